using System.Diagnostics;
using CodeCity.Live.Watching;

namespace CodeCity.Live;

internal enum Following
{
    No,
    Watching,
    Polling,
}

/// <summary>
/// The newest scan of a folder, kept up with the files on a thread of its own. The listeners are called on that thread.
/// </summary>
/// <param name="watching">Null looks at the files only when asked to.</param>
internal sealed class LiveCity(
    ScanTarget target, ScanOptions options, WatchOptions? watching, CancellationToken stopping)
{
    /// <summary>One save is several events, and may take the file away for a moment.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan LongestWaitForQuiet = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan ShortestPoll = TimeSpan.FromMilliseconds(600);

    /// <summary>Polling rests this many times as long as it works.</summary>
    private const int PollRest = 4;

    private readonly Lock _lock = new();
    private readonly Doorbell _bell = new();
    private TaskCompletionSource<ScanResult>? _asked;
    private Task? _running;

    /// <summary>Hears of the first scan only.</summary>
    public Action<ScanProgress>? OnProgress { get; init; }

    /// <summary>Also gets unfinished cities: the first before its history, and any before its imports.</summary>
    public Action<ScanResult>? OnCity { get; init; }

    public Action<Exception>? OnFailure { get; init; }

    /// <summary>With <see cref="Following.Polling"/> comes its cause.</summary>
    public Action<Following, string?>? OnFollowing { get; init; }

    public Following Following { get; private set; }

    /// <summary>A whole city, with every change made before this call. The first call starts the work.</summary>
    public Task<ScanResult> FreshAsync()
    {
        lock (_lock)
        {
            _asked ??= new(TaskCreationOptions.RunContinuationsAsynchronously);
            _running ??= Workers.Start(Run);
            _bell.Ring();
            return _asked.Task.WaitAsync(stopping);
        }
    }

    /// <summary>After <c>stopping</c> is cancelled, waits until no scan and no git process is left.</summary>
    public void WaitUntilIdle() => _running?.WaitQuietly();

    private void Run()
    {
        using var scans = new Rescans(target, options, _bell.Ring, stopping);
        using var lookout = new Lookout(Follow);
        for (var patience = TimeSpan.Zero; ;)
        {
            WaitForWork(patience);
            var (started, isFirst) = (Stopwatch.GetTimestamp(), scans.Latest is null);
            var succeeded = Update(scans, lookout);
            // What made a scan fail may end without an event, as when the folder comes back.
            var polls = Following == Following.Polling || (Following == Following.Watching && !succeeded);
            var rest = isFirst && succeeded ? TimeSpan.Zero : PollRest * Stopwatch.GetElapsedTime(started);
            patience = !polls ? Timeout.InfiniteTimeSpan : rest > ShortestPoll ? rest : ShortestPoll;
        }
    }

    private void WaitForWork(TimeSpan patience)
    {
        var rang = _bell.Wait(patience, stopping);
        var since = Stopwatch.GetTimestamp();
        while (rang && Volatile.Read(ref _asked) is null && Stopwatch.GetElapsedTime(since) < LongestWaitForQuiet)
        {
            rang = _bell.Wait(Quiet, stopping);
        }
    }

    private bool Update(Rescans scans, Lookout lookout)
    {
        TaskCompletionSource<ScanResult>? asked;
        lock (_lock)
        {
            (asked, _asked) = (_asked, null);
        }

        // The end of linking rings too, and that is no reason to look at files that are not followed.
        if (asked is null && Following == Following.No)
        {
            return true;
        }

        try
        {
            var before = scans.Latest;
            target.Prepare(options, OnProgress ?? (_ => { }), stopping);
            if (scans.ReadConfig() || (before is null && Following == Following.No))
            {
                StartWatching(lookout, scans.Options);
            }

            var changes = lookout.Take(scans.Knows, mustBeComplete: asked is not null);
            var city = before is null
                ? scans.First(OnProgress, OnCity)
                : scans.Next(changes, mustBeWhole: asked is not null);
            if (!ReferenceEquals(city, before))
            {
                OnCity?.Invoke(city);
            }

            asked?.SetResult(city);
            if (changes.NeedsListing)
            {
                lookout.Cover(scans.ListedPaths);
            }

            return true;
        }
        catch (Exception error)
        {
            stopping.ThrowIfCancellationRequested();
            lookout.LoseTrack();
            // Ctrl-C may reach git first, and that is no failure.
            if (error is not OperationCanceledException)
            {
                OnFailure?.Invoke(error);
            }

            asked?.TrySetException(error);
            return false;
        }
    }

    /// <summary>Before a whole scan looks at any file, so that no change falls between the two.</summary>
    private void StartWatching(Lookout lookout, ScanOptions configured)
    {
        if (watching is not null && !target.IsRemote && target.Saved is null
            && target.SourceFor(options, stopping).Revision is null)
        {
            lookout.Start(target.Root, configured with { Config = options.Config }, watching, _bell.Ring, stopping);
            if (options.Config is not null)
            {
                // It was read before this watch began, so it is looked at once more.
                _bell.Ring();
            }
        }
    }

    private void Follow(Following how, string? cause)
    {
        Following = how;
        OnFollowing?.Invoke(how, cause);
    }
}
