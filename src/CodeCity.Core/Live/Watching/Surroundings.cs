using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Live.Watching;

/// <summary>
/// Follows the few files outside the city that a scan depends on: git's own, and rules in the folders above. An event
/// among them only wakes the city. Whether one has changed is told by what the file system says of it.
/// </summary>
/// <param name="inputs">More files to follow, such as that of --coverage.</param>
internal sealed class Surroundings(string root, string[] inputs, WatchedFolders folders, IFolderWatcher watcher)
{
    private HashSet<string> _watched = [];
    private HashSet<(string, DiskEntry)> _rules = [];
    private HashSet<(string, DiskEntry)> _state = [];

    public (bool RulesChanged, bool StateChanged) Look()
    {
        var (watchedBefore, rulesBefore, stateBefore) = (_watched, _rules, _state);
        _watched = [];
        // The root may have been replaced, or have come to lie in a repository.
        var (identity, top) = (Disk.Stat(root), GitRepositories.TopOf(root));
        _rules =
        [
            (top ?? "", new DiskEntry(identity.Kind, Inode: identity.Inode)),
            .. FolderWalk.StepsDown(top ?? root, root)
                .SelectMany(step => TreeWatch.RuleFiles.Select(name => step.Above + name)).Select(Watch),
        ];
        _state =
            [.. folders.Repositories.SelectMany(each => each.State().Concat(each.Rules)).Concat(inputs).Select(Watch)];
        foreach (var folder in watchedBefore.Except(_watched).Where(folder => !IsInCity(folder)))
        {
            watcher.Remove(folder);
        }

        var isOutdated = folders.Repositories.Any(repository => repository.IsOutdated);
        return (isOutdated || !_rules.SetEquals(rulesBefore), !_state.SetEquals(stateBefore));
    }

    private bool IsInCity(string folder) =>
        folder.StartsWith(root, StringComparison.Ordinal) && folders.Has(folder[root.Length..]);

    private (string, DiskEntry) Watch(string path)
    {
        WatchFolder(WatchedFolders.ParentOf(path));
        return (path, Disk.Stat(path));
    }

    /// <summary>For a folder that does not exist yet, the one above will tell when it does.</summary>
    private void WatchFolder(string folder)
    {
        if (folder != "" && !Directory.Exists(folder))
        {
            WatchFolder(WatchedFolders.ParentOf(folder));
        }

        if (Directory.Exists(folder) && !IsInCity(folder) && _watched.Add(folder))
        {
            watcher.Add(folder);
        }
    }
}
