using CodeCity.Git;

namespace CodeCity.Files;

internal static class Submodules
{
    /// <summary>
    /// The repositories that may hold a submodule's objects: the one checked out in its place, and the one that git
    /// keeps under its name, which outlasts moving and removing it.
    /// </summary>
    public static IEnumerable<string> PlacesOf(CommitTree outer, string path)
    {
        var info = outer.Store.Repository.Info;
        var inPlace = $"{info.WorkTree}{path}/";
        if (Path.Exists(inPlace + ".git") && Disk.FolderPath(inPlace) == inPlace)
        {
            yield return inPlace;
        }

        // A name comes from the commit, and must not lead out of git's folder.
        var modules = Disk.FolderPath(info.CommonDirectory + "modules");
        if (Disk.FolderPath(modules + (NameOf(outer.ReadLines(".gitmodules"), path) ?? path)) is var kept
            && kept.StartsWith(modules, StringComparison.Ordinal) && GitRepositories.IsBare(kept))
        {
            yield return kept;
        }
    }

    private static string? NameOf(string[] gitmodules, string path)
    {
        string? name = null;
        foreach (var line in gitmodules.Select(each => each.Trim()).Where(each => !each.Contains('\0')))
        {
            if (line.StartsWith('['))
            {
                name = line.Split('"') is ["[submodule ", var quoted, _] ? quoted : null;
            }
            else if (line.Split('=', 2, StringSplitOptions.TrimEntries) is ["path", var value]
                && value.Trim('"') == path)
            {
                return name;
            }
        }

        return null;
    }
}
