using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>Holds a manifest from outside to what a scan guarantees, so that nothing later need doubt it.</summary>
internal static class Soundness
{
    public const int MaxFolders = 256;
    public const int MaxFiles = 1_000_000;

    public static string DepthLimit => $"The limit is {MaxFolders} folders.";

    public static CodeCityException TooManyFiles(UserFile file) => file.Failure(
        $"it has more than the limit of {MaxFiles:N0} files. Make it again with less, as --depth and --exclude do.");

    /// <summary>Refuses what contradicts itself, and sorts the files.</summary>
    public static Manifest Ensure(Manifest manifest, UserFile file)
    {
        if (manifest.Files.Count > MaxFiles)
        {
            throw TooManyFiles(file);
        }

        var paths = new HashSet<string>();
        bool IsNoAuthor(int author) => author >= manifest.Authors.Count;
        var noAuthor = $"names an author beyond the {manifest.Authors.Count:N0} that are listed.";
        foreach (var (index, entry) in manifest.Files.Index())
        {
            var flaw = FlawOf(entry.Path) ?? (!paths.Add(entry.Path) ? "is listed twice."
                : IsNoAuthor(entry.MainAuthor ?? -1) || entry.Authors?.Any(each => IsNoAuthor(each.Author)) == true
                    ? noAuthor
                : null);
            if (flaw is not null)
            {
                throw file.Failure($"files[{index}], {Wording.Quote(entry.Path)}, {flaw}");
            }
        }

        if (AlsoFolders(paths).FirstOrDefault() is { } both)
        {
            throw file.Failure($"{Wording.Quote(both)} is both a file and a folder.");
        }

        if (manifest.Directories?.FirstOrDefault(each => each.KeyAuthors.Any(IsNoAuthor)) is { } directory)
        {
            throw file.Failure($"in directories, {Wording.Quote(directory.Path)} {noAuthor}");
        }

        var used = manifest.Files.SelectMany(entry => entry.Metrics?.Keys ?? []).Distinct();
        var metrics = (manifest.Metrics ?? []).Concat(used.Select(name => new CustomMetric { Name = name }))
            .DistinctBy(metric => metric.Name).ToList();
        return manifest with
        {
            Files = [.. manifest.Files.OrderBy(entry => entry.Path, Utf8Order.Comparer)],
            Metrics = metrics is [] ? null : metrics,
        };
    }

    /// <summary>The paths that others lie below.</summary>
    public static HashSet<string> AlsoFolders(HashSet<string> paths)
    {
        var found = new HashSet<string>();
        var lookup = paths.GetAlternateLookup<ReadOnlySpan<char>>();
        var previous = "";
        foreach (var path in paths)
        {
            // The folders that it shares with the path before it have been looked up.
            var shared = path.AsSpan().CommonPrefixLength(previous);
            for (var slash = path.IndexOf('/', shared); slash >= 0; slash = path.IndexOf('/', slash + 1))
            {
                if (lookup.TryGetValue(path.AsSpan(0, slash), out var folder))
                {
                    found.Add(folder);
                }
            }

            previous = path;
        }

        return found;
    }

    private static string? FlawOf(string path)
    {
        if (path.AsSpan().Count('/') > MaxFolders)
        {
            return $"lies too deep. {DepthLimit}";
        }

        foreach (var name in path.AsSpan().Split('/'))
        {
            if (path.AsSpan(name) is "" or "." or ".." || path.AsSpan(name).Contains('\0'))
            {
                return "is no relative path with a name between each two slashes.";
            }
        }

        return null;
    }
}
