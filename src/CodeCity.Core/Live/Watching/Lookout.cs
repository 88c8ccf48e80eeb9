namespace CodeCity.Live.Watching;

/// <summary>A watch on a folder for as long as one can be had. Without one, anything may have changed.</summary>
/// <param name="follow">Hears how the files are followed from now on. With polling comes its cause.</param>
internal sealed class Lookout(Action<Following, string?> follow) : IDisposable
{
    private TreeWatch? _watch;

    public void Start(
        string root, ScanOptions scan, WatchOptions options, Action wake, CancellationToken cancellation) =>
        OrPoll(() =>
        {
            Dispose();
            _watch = new TreeWatch(root, scan, options, wake, cancellation);
            follow(Following.Watching, null);
        });

    /// <inheritdoc cref="TreeWatch.Take"/>
    public TreeChanges Take(Func<string, bool> isKnown, bool mustBeComplete)
    {
        TreeChanges? changes = null;
        OrPoll(() => changes = _watch?.Take(isKnown, mustBeComplete));
        return changes ?? TreeChanges.Anything;
    }

    /// <inheritdoc cref="TreeWatch.Cover"/>
    public void Cover(IEnumerable<string> files) => OrPoll(() => _watch?.Cover(files));

    /// <inheritdoc cref="TreeWatch.LoseTrack"/>
    public void LoseTrack() => _watch?.LoseTrack();

    public void Dispose()
    {
        _watch?.Dispose();
        _watch = null;
    }

    private void OrPoll(Action step)
    {
        try
        {
            step();
        }
        catch (CannotWatchException failure)
        {
            // Half a watch is worth nothing here, and the user's editor may need the rest.
            Dispose();
            follow(Following.Polling, failure.Message);
        }
    }
}
