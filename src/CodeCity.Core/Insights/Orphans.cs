using System.Text.RegularExpressions;
using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Insights;

/// <summary>
/// Most files that nothing imports are in use all the same: a bundler starts them, a workflow runs them, or the
/// compiler finds them on its include path. This tells which are left.
/// </summary>
internal sealed partial class Orphans
{
    /// <summary>Those nearest the root are read.</summary>
    private const int MaxBuildFiles = 300;

    /// <summary>The names in each build file that has been read.</summary>
    private readonly Dictionary<string, string[]> _names = [];

    /// <summary>For a file that has changed or gone.</summary>
    public void Forget(string path) => _names.Remove(path);

    /// <summary>The paths of the orphans among the files that parsing has marked.</summary>
    public HashSet<string> Among(IReadOnlyList<ManifestFile> files, Func<string, string?> read)
    {
        var orphans = new HashSet<string>();
        foreach (var file in files)
        {
            if (file.Orphan is true && Roles.Of(file) == FileRole.Source && !IsStartedByConvention(file.Path))
            {
                orphans.Add(file.Path);
            }
        }

        if (orphans.Count > 0)
        {
            var named = NamesIn(files, read).GetAlternateLookup<ReadOnlySpan<char>>();
            orphans.RemoveWhere(path => named.Contains(Folders.NameOf(path)) || named.Contains(Tail(path)));
        }

        return orphans;
    }

    private static bool IsStartedByConvention(string path)
    {
        var folder = path.AsSpan(0, Math.Max(0, path.LastIndexOf('/')));
        return Roles.IsNamedAsEntry(path)
            || Roles.Conventions["scriptFolders"].Has(folder[(folder.LastIndexOf('/') + 1)..]);
    }

    /// <summary>A list of files to ignore or to compile names the dead ones too.</summary>
    private static bool IsBuildFile(ManifestFile file) => Roles.Of(file) switch
    {
        FileRole.Config => file.Language is not (null or "Ignore List" or "Git Attributes" or "MSBuild"),
        FileRole.Source => Roles.Conventions["scriptLanguages"].Contains(file.Language!),
        _ => false,
    };

    /// <summary>A name with its folder alone, since nobody knows where a build file's paths start.</summary>
    private static ReadOnlySpan<char> Tail(ReadOnlySpan<char> path) =>
        path[(path[..Math.Max(0, path.LastIndexOf('/'))].LastIndexOf('/') + 1)..];

    /// <summary>Without a folder that says nothing, as in ./a.js or $dir/a.js.</summary>
    private static string NameOf(string written)
    {
        var tail = Tail(written.Replace('\\', '/'));
        var slash = tail.IndexOf('/');
        return tail[(slash >= 0 && tail[..slash] is "" or "." or ".." or ['$', ..] ? slash + 1 : 0)..].ToString();
    }

    private HashSet<string> NamesIn(IReadOnlyList<ManifestFile> files, Func<string, string?> read)
    {
        var names = new HashSet<string>();
        var buildFiles = files.Where(IsBuildFile).OrderBy(file => file.Path.AsSpan().Count('/'));
        foreach (var file in buildFiles.Take(MaxBuildFiles))
        {
            names.UnionWith(_names.GetValueOrDefault(file.Path) ?? (_names[file.Path] =
            [
                .. Word().Matches(read(file.Path) ?? "").Select(word => word.Value.TrimEnd('.'))
                    .Where(word => word.Contains('.')).Select(NameOf),
            ]));
        }

        // <dirent.h> is taken for the system's, but the build may put the project's own in its place.
        names.UnionWith(files.SelectMany(file => file.External ?? []).Select(package => package.Name)
            .Where(Couplings.IsHeader).Select(NameOf));
        return names;
    }

    [GeneratedRegex(@"[\w$./\\+-]+")]
    private static partial Regex Word();
}
