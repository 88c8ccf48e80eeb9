namespace CodeCity.Live.Watching;

/// <summary>The full paths that a watcher has named, each once, until they are taken.</summary>
/// <param name="wake">Called on the watcher's thread.</param>
internal sealed class Inbox(int capacity, Action wake)
{
    private readonly Lock _lock = new();
    private HashSet<string>? _paths = [];

    public void Add(string path)
    {
        lock (_lock)
        {
            _paths?.Add(path);
            _paths = _paths?.Count > capacity ? null : _paths;
        }

        wake();
    }

    public void Overflow()
    {
        lock (_lock)
        {
            _paths = null;
        }

        wake();
    }

    /// <summary>Null if some were lost, so that anything may have changed.</summary>
    public HashSet<string>? Take()
    {
        lock (_lock)
        {
            var taken = _paths;
            _paths = [];
            return taken;
        }
    }
}
