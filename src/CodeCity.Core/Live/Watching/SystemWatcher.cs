using System.Collections.Concurrent;

namespace CodeCity.Live.Watching;

/// <summary>
/// For Windows and macOS, which watch a whole tree at the price of one folder. What they say of folders that were not
/// asked for is dropped at once.
/// </summary>
internal sealed class SystemWatcher(string root, Inbox inbox, int maxWatches) : IFolderWatcher
{
    /// <summary>The most that Windows allows over a network.</summary>
    private const int BufferSize = 64 << 10;

    private readonly ConcurrentDictionary<string, bool> _folders = [];
    private readonly Dictionary<string, FileSystemWatcher> _watchers = [];

    public void Add(string folder)
    {
        if (_folders.TryAdd(folder, true) && _folders.Count > maxWatches)
        {
            throw WatchOptions.OverLimit(maxWatches);
        }

        var watched = folder.StartsWith(root, StringComparison.Ordinal) ? root : folder;
        if (!_watchers.ContainsKey(watched) && Directory.Exists(watched))
        {
            Start(watched);
        }
    }

    public void Remove(string folder)
    {
        _folders.TryRemove(folder, out _);
        if (_watchers.Remove(folder, out var watcher))
        {
            watcher.Dispose();
        }
    }

    public bool Flush() => false;

    public void Dispose()
    {
        foreach (var watcher in _watchers.Values)
        {
            watcher.Dispose();
        }
    }

    private void Start(string folder)
    {
        try
        {
            var watcher = _watchers[folder] = new FileSystemWatcher(Path.GetFullPath(folder))
            {
                IncludeSubdirectories = folder == root,
                InternalBufferSize = BufferSize,
                NotifyFilter = NotifyFilters.FileName | NotifyFilters.DirectoryName | NotifyFilters.LastWrite
                    | NotifyFilters.Size | NotifyFilters.Attributes | NotifyFilters.Security,
            };
            watcher.Created += Hear;
            watcher.Deleted += Hear;
            watcher.Changed += Hear;
            watcher.Renamed += Hear;
            watcher.Error += (_, _) => inbox.Overflow();
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            throw new CannotWatchException($"This folder cannot be watched: {error.Message}");
        }
    }

    private void Hear(object sender, FileSystemEventArgs change)
    {
        // Windows says that a folder has changed whenever something in it has.
        if (change.ChangeType == WatcherChangeTypes.Changed && Directory.Exists(change.FullPath))
        {
            return;
        }

        Deliver(change.FullPath);
        if (change is RenamedEventArgs renamed)
        {
            Deliver(renamed.OldFullPath);
        }
    }

    private void Deliver(string fullPath)
    {
        var path = fullPath.Replace(Path.DirectorySeparatorChar, '/');
        if (_folders.ContainsKey(path[..(path.LastIndexOf('/') + 1)]))
        {
            inbox.Add(path);
        }
    }
}
