using CodeCity.Files;

namespace CodeCity.Live.Watching;

/// <summary>What may have changed since the last look.</summary>
/// <param name="Files">Files that the last scan knows, and that were touched.</param>
/// <param name="NeedsListing">There may be more: other files, other rules, another index or another HEAD.</param>
internal sealed record TreeChanges(IReadOnlySet<string> Files, bool NeedsListing)
{
    public static TreeChanges Anything { get; } = new(new HashSet<string>(), NeedsListing: true);
}

/// <summary>Turns a watcher's events into what a scan must look at. One thread uses it, between scans.</summary>
internal sealed class TreeWatch : IDisposable
{
    public static readonly string[] RuleFiles = [".gitignore", ".codecityignore", ".gitattributes"];

    /// <summary>File systems that other machines write to, which the kernel does not hear of.</summary>
    private static readonly string[] SharedFormats = ["v9fs", "9p", "virtiofs", "vboxsf", "fuse.sshfs"];

    private readonly string _root;
    private readonly Action _wake;
    private readonly Inbox _inbox;
    private readonly IFolderWatcher _watcher;
    private readonly WatchedFolders _folders;
    private readonly Surroundings _surroundings;
    private bool _hasBlindSpot;
    private bool _hasLostTrack;

    /// <summary>Watches nothing until the first <see cref="Take"/>. Any member may find that it cannot watch.</summary>
    /// <param name="wake">Hears, on another thread, that there may be something to take.</param>
    /// <exception cref="CannotWatchException"/>
    public TreeWatch(string root, ScanOptions scan, WatchOptions options, Action wake, CancellationToken cancellation)
    {
        if (options.UseInotify && IsShared(root))
        {
            throw new CannotWatchException("This folder is on a shared file system, which does not report changes.");
        }

        (_root, _wake) = (root, wake);
        _inbox = new Inbox(options.MaxPendingPaths, wake);
        _watcher = options.UseInotify
            ? new Inotify(_inbox, options.MaxWatches)
            : new SystemWatcher(root, _inbox, options.MaxWatches);
        _folders = new WatchedFolders(root, scan, _watcher, cancellation);
        var inputs = (scan.Outside?.FullPaths ?? []).Concat(scan.Config?.FullPaths ?? [])
            .Select(path => Disk.FolderPath(path)[..^1]);
        _surroundings = new Surroundings(root, [.. inputs], _folders, _watcher);
    }

    /// <param name="isKnown">Whether the last scan depends on a path.</param>
    /// <param name="mustBeComplete">Changes whose events are still on their way count too.</param>
    public TreeChanges Take(Func<string, bool> isKnown, bool mustBeComplete)
    {
        var needsListing = (!_watcher.Flush() && mustBeComplete) || _hasBlindSpot;
        _hasBlindSpot = false;
        var paths = _inbox.Take();
        var isLost = paths is null || _hasLostTrack;
        _hasLostTrack = false;
        var (rulesChanged, stateChanged) = _surroundings.Look();
        var files = new HashSet<string>();
        var renewed = new HashSet<string>();
        if (isLost || rulesChanged || paths!.Contains(_root[..^1]))
        {
            needsListing |= Renew("", renewed);
        }

        // A folder sorts before what is in it.
        foreach (var fullPath in (paths ?? []).Order(StringComparer.Ordinal))
        {
            if (fullPath.StartsWith(_root, StringComparison.Ordinal))
            {
                var path = fullPath[_root.Length..];
                var isFile = isKnown(path) && files.Add(path);
                needsListing |= Heed(path, isFile, renewed);
            }
        }

        // A repository may have turned up, whose own files need watching before they are read.
        if (renewed.Count > 0 && _surroundings.Look().RulesChanged)
        {
            _inbox.Overflow();
        }

        return new TreeChanges(files, needsListing || stateChanged);
    }

    /// <summary>After a listing, for the tracked files in ignored folders.</summary>
    public void Cover(IEnumerable<string> files)
    {
        if (_hasBlindSpot = _folders.Cover(files))
        {
            _wake();
        }
    }

    /// <summary>After a failure: what was taken may not have been acted on, so all is looked at next time.</summary>
    public void LoseTrack() => _hasLostTrack = true;

    public void Dispose() => _watcher.Dispose();

    private static bool IsShared(string root)
    {
        try
        {
            var drive = new DriveInfo(root);
            return drive.DriveType == DriveType.Network || SharedFormats.Contains(drive.DriveFormat);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Keeps the watches in step with a changed entry. True if the files must be listed again.</summary>
    private bool Heed(string path, bool isKnown, HashSet<string> renewed)
    {
        var folder = WatchedFolders.ParentOf(path);
        var name = path[folder.Length..];
        if (!_folders.Has(folder))
        {
            return false;
        }

        if (name == ".git" || RuleFiles.Contains(name))
        {
            return Renew(folder, renewed);
        }

        var kind = Disk.Stat(_root + path).Kind;
        if ((kind == EntryKind.Directory || _folders.Has(path + "/")) && Renew(path + "/", renewed))
        {
            return true;
        }

        // A name that is not UTF-8 cannot be spelled again, and so seems to be missing.
        var isFile = kind is not (EntryKind.Missing or EntryKind.Directory) || name.Contains('\uFFFD');
        return isFile && !isKnown && _folders.WouldList(path);
    }

    private bool Renew(string folder, HashSet<string> renewed)
    {
        for (var above = folder; !renewed.Contains(above); above = WatchedFolders.ParentOf(above))
        {
            if (above == "")
            {
                return _folders.Renew(folder) && renewed.Add(folder);
            }
        }

        return true;
    }
}
