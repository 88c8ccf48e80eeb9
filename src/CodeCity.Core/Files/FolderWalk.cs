using System.IO.Enumeration;

namespace CodeCity.Files;

/// <summary>What lies below a folder. Paths are relative to it.</summary>
internal sealed class Listing
{
    /// <summary>Everything but directories. Measuring tells files from links and special entries.</summary>
    public List<string> Files { get; } = [];

    /// <summary>Folders that seem to be repositories of their own. They were not entered.</summary>
    public List<string> Repositories { get; } = [];

    public List<string> Unreadable { get; } = [];
}

/// <summary>Lists a folder as `git ls-files --others` would, for where git cannot.</summary>
internal static class FolderWalk
{
    private const string GitFolder = ".git";

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <param name="top">Where the .gitignore files start to count: <paramref name="root"/> or a folder above.</param>
    /// <param name="rules">The rules from outside .gitignore files. Null ignores nothing.</param>
    public static Listing Run(
        string top, string root, IgnoreRules? rules, Func<string, bool> enters, CancellationToken cancellation)
    {
        var listing = new Listing();
        foreach (var (above, below) in StepsDown(top, root))
        {
            rules = rules?.With(above, above + ".gitignore");
            if (rules?.Hides(below[..^1], isDirectory: true) == true)
            {
                return listing;
            }
        }

        var pending = new Stack<(string Folder, IgnoreRules? Rules)>([("", rules)]);
        while (pending.TryPop(out var next))
        {
            cancellation.ThrowIfCancellationRequested();
            var (folder, outerRules) = next;
            var entries = Entries(root + folder);
            if (entries is null)
            {
                listing.Unreadable.Add(folder.TrimEnd('/'));
                continue;
            }

            if (folder.Length > 0 && entries.Exists(entry => entry.Name == GitFolder))
            {
                listing.Repositories.Add(folder[..^1]);
                continue;
            }

            var inner = outerRules?.With(root + folder, root + folder + ".gitignore");
            foreach (var (name, isDirectory) in entries)
            {
                var path = folder + name;
                if (name == GitFolder || inner?.Hides(root + path, isDirectory) == true)
                {
                    continue;
                }

                if (!isDirectory)
                {
                    listing.Files.Add(path);
                }
                else if (enters(path))
                {
                    pending.Push((path + "/", inner));
                }
            }
        }

        return listing;
    }

    /// <summary>Each folder from <paramref name="top"/> down to the parent of <paramref name="root"/>.</summary>
    public static IEnumerable<(string Above, string Below)> StepsDown(string top, string root)
    {
        for (var at = top.Length; at < root.Length; at = root.IndexOf('/', at) + 1)
        {
            yield return (root[..at], root[..(root.IndexOf('/', at) + 1)]);
        }
    }

    /// <summary>Null if the folder cannot be read, and empty if it has vanished.</summary>
    private static List<Entry>? Entries(string folder)
    {
        try
        {
            return [.. new FileSystemEnumerable<Entry>(folder, Describe, Everything)];
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static Entry Describe(ref FileSystemEntry entry) => new(
        entry.FileName.ToString(), entry.IsDirectory && Disk.Stat(entry.ToFullPath()).Kind == EntryKind.Directory);

    private sealed record Entry(string Name, bool IsDirectory);
}
