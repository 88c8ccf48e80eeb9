using CodeCity.Git;

namespace CodeCity.Timeline;

/// <summary>Keeps one timeline, that of the commit last asked about. Nothing is read before that.</summary>
internal sealed class CurrentTimeline : IDisposable
{
    private readonly Lock _lock = new();
    private volatile CityTimeline? _timeline;
    private ScanOptions? _options;
    private IReadOnlySet<ObjectId>? _cutAt;
    private bool _isDisposed;

    /// <summary>Null if another has taken its place.</summary>
    public CityTimeline? Find(string? run) => _timeline is { } timeline && timeline.Run == run ? timeline : null;

    public CityTimeline Of(ScanResult scan)
    {
        var head = CityTimeline.HeadOf(scan);
        var cutAt = scan.Repositories[""].ShallowCommits;
        lock (_lock)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            // A failure is told once, and the next request tries again.
            if (_timeline is null || _timeline.Head != head || _timeline.HasToldOfFailure
                || !scan.Options.HasConfigOf(_options!) || !cutAt.SetEquals(_cutAt!))
            {
                _timeline?.Dispose();
                (_timeline, _options, _cutAt) = (new CityTimeline(scan), scan.Options, cutAt);
            }

            return _timeline;
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            _isDisposed = true;
            _timeline?.Dispose();
            _timeline = null;
        }
    }
}
