using System.IO.Enumeration;
using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Live.Watching;

/// <summary>
/// Keeps a watch on each folder that could hold a file of the city. Folders are relative to the root: empty, or ending
/// in a slash.
/// </summary>
internal sealed class WatchedFolders(
    string root, ScanOptions options, IFolderWatcher watcher, CancellationToken cancellation)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0 };

    private readonly PathFilter _filter = new(options);
    private readonly Dictionary<string, Watched> _watched = [];
    private readonly Dictionary<string, RepositoryFiles> _repositories = [];

    /// <summary>Those with listed files below them. Git lists a tracked file even in an ignored folder.</summary>
    private HashSet<string> _inhabited = [];
    private string _top = "";
    private Folders? _kept;

    public IEnumerable<RepositoryFiles> Repositories => _repositories.Values;

    private Folders Kept => _kept ??= new Folders(_top, new WorkTreeSource(root, options.GitExecutable), _filter);

    public static string ParentOf(string path) => path[..(path.AsSpan().TrimEnd('/').LastIndexOf('/') + 1)];

    public bool Has(string folder) => _watched.ContainsKey(folder);

    /// <summary>Whether a scan would list a new file of this name.</summary>
    public bool WouldList(string path) =>
        _watched.TryGetValue(ParentOf(path), out var parent) && !parent.Ignores(root + path, isDirectory: false)
        && Kept.Holding(path) is not null;

    /// <summary>Looks afresh at a folder and all below it. False if it had no watch, and needs none.</summary>
    public bool Renew(string folder)
    {
        _kept = null;
        var before = new List<string>();
        Forget(folder, before);
        if (folder == "")
        {
            Walk("", AboveRoot());
        }
        else if (_watched.TryGetValue(ParentOf(folder), out var parent))
        {
            Enter(folder, parent);
        }

        before.FindAll(each => !Has(each)).ForEach(each => watcher.Remove(root + each));
        return before.Count > 0 || Has(folder);
    }

    /// <summary>Sees that these files are watched. True if some were not, and so may have changed unseen.</summary>
    public bool Cover(IEnumerable<string> files)
    {
        _inhabited = [""];
        var known = _inhabited.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var file in files)
        {
            var folder = file.AsSpan(0, file.LastIndexOf('/') + 1);
            while (known.Add(folder))
            {
                folder = folder[..(folder[..^1].LastIndexOf('/') + 1)];
            }
        }

        // A folder that has just become ignored was still inhabited when the new rule was heeded.
        _watched.Where(each => each.Value.IsIgnored && !_inhabited.Contains(each.Key)).ToList()
            .ForEach(deserted => Renew(deserted.Key));
        var lacking = _inhabited.Where(folder => !Has(folder) && Has(ParentOf(folder))).ToList();
        return lacking.FindAll(Renew).Count > 0;
    }

    private void Forget(string folder, List<string> forgotten)
    {
        if (_watched.Remove(folder, out var watched))
        {
            forgotten.Add(folder);
            _repositories.Remove(folder);
            _watched.GetValueOrDefault(ParentOf(folder))?.Children.Remove(folder);
            foreach (var child in watched.Children)
            {
                Forget(child, forgotten);
            }
        }
    }

    private Watched AboveRoot()
    {
        var top = GitRepositories.TopOf(root);
        _top = top ?? root;
        var rules = top is null ? new IgnoreRules() : (_repositories[""] = new RepositoryFiles(top)).Excludes;
        var isIgnored = false;
        foreach (var (above, below) in FolderWalk.StepsDown(_top, root))
        {
            rules = rules.With(above, above + ".gitignore");
            isIgnored |= rules.Hides(below[..^1], isDirectory: true);
        }

        return options.UseGitignore ? new Watched(rules, isIgnored) : new Watched(null, IsIgnored: false);
    }

    private void Enter(string folder, Watched parent)
    {
        var fullPath = root + folder[..^1];
        var isIgnored = parent.Ignores(fullPath, isDirectory: true);
        if ((!isIgnored || _inhabited.Contains(folder)) && Kept.At(folder.AsSpan(..^1)) is not null
            && Disk.Stat(fullPath).Kind == EntryKind.Directory)
        {
            parent.Children.Add(folder);
            Walk(folder, new Watched(parent.Rules, isIgnored));
        }
    }

    /// <summary>The watch comes before any look into the folder, so that nothing can slip between the two.</summary>
    private void Walk(string folder, Watched outer)
    {
        cancellation.ThrowIfCancellationRequested();
        var fullPath = root + folder;
        watcher.Add(fullPath);
        var (rules, isIgnored) = outer;
        var names = NamesToHeed(fullPath);
        if (names.Remove(".git") && folder != "")
        {
            _repositories[folder] = new RepositoryFiles(fullPath);
            (rules, isIgnored) = (options.UseGitignore ? _repositories[folder].Excludes : null, false);
        }

        var watched = _watched[folder] = new Watched(rules?.With(fullPath, fullPath + ".gitignore"), isIgnored);
        names.ForEach(name => Enter($"{folder}{name}/", watched));
    }

    private static List<string> NamesToHeed(string fullPath)
    {
        try
        {
            return
            [
                .. new FileSystemEnumerable<string>(fullPath, (ref entry) => entry.FileName.ToString(), Everything)
                {
                    ShouldIncludePredicate = (ref entry) => entry.IsDirectory || entry.FileName is ".git",
                },
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <param name="Rules">Null ignores nothing.</param>
    private sealed record Watched(IgnoreRules? Rules, bool IsIgnored)
    {
        public HashSet<string> Children { get; } = [];

        public bool Ignores(string fullPath, bool isDirectory) =>
            IsIgnored || Rules?.Hides(fullPath, isDirectory) == true;
    }
}
