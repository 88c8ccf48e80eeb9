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
    private TreeWatch? _watch;

    /// <summary>Hears of the first scan only.</summary>
    public Action<ScanProgress>? OnProgress { get; init; }

    /// <summary>Also gets cities that are not whole: the first before its history, and any before its imports.</summary>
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
        try
        {
            for (var (patience, isFirst) = (TimeSpan.Zero, true); ; isFirst = false)
            {
                WaitForWork(patience);
                var started = Stopwatch.GetTimestamp();
                var succeeded = Update(scans, isFirst);
                // What made a scan fail may end without an event, as when the folder comes back.
                var polls = Following == Following.Polling || (Following == Following.Watching && !succeeded);
                var rest = isFirst ? TimeSpan.Zero : PollRest * Stopwatch.GetElapsedTime(started);
                patience = !polls ? Timeout.InfiniteTimeSpan : rest > ShortestPoll ? rest : ShortestPoll;
            }
        }
        finally
        {
            _watch?.Dispose();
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

    private bool Update(Rescans scans, bool isFirst)
    {
        TaskCompletionSource<ScanResult>? asked;
        lock (_lock)
        {
            (asked, _asked) = (_asked, null);
        }

        try
        {
            if (isFirst)
            {
                StartWatching();
            }

            var changes = TreeChanges.Anything;
            WithWatch(watch => changes = watch.Take(scans.Knows, mustBeComplete: asked is not null));
            var before = scans.Latest;
            var city = isFirst ? scans.First(OnProgress, OnCity) : scans.Next(changes, mustBeWhole: asked is not null);
            if (!ReferenceEquals(city, before))
            {
                OnCity?.Invoke(city);
            }

            asked?.SetResult(city);
            if (changes.NeedsListing)
            {
                WithWatch(watch => watch.Cover(scans.ListedPaths));
            }

            return true;
        }
        catch (Exception error)
        {
            stopping.ThrowIfCancellationRequested();
            // Ctrl-C may reach git first, and that is no failure.
            if (error is not OperationCanceledException)
            {
                OnFailure?.Invoke(error);
            }

            asked?.TrySetException(error);
            return false;
        }
    }

    /// <summary>Before the first scan looks at any file, so that no change falls between the two.</summary>
    private void StartWatching()
    {
        target.Prepare(options, OnProgress ?? (_ => { }), stopping);
        if (watching is null || target.IsRemote || target.Saved is not null
            || target.SourceFor(options, stopping).Revision is not null)
        {
            return;
        }

        try
        {
            _watch = new TreeWatch(target.Root, options, watching, _bell.Ring, stopping);
            Follow(Following.Watching, null);
        }
        catch (CannotWatchException failure)
        {
            Follow(Following.Polling, failure.Message);
        }
    }

    private void WithWatch(Action<TreeWatch> use)
    {
        try
        {
            if (_watch is not null)
            {
                use(_watch);
            }
        }
        catch (CannotWatchException failure)
        {
            // Half a watch is worth nothing here, and the user's editor may need the rest.
            _watch!.Dispose();
            _watch = null;
            Follow(Following.Polling, failure.Message);
        }
    }

    private void Follow(Following how, string? cause)
    {
        Following = how;
        OnFollowing?.Invoke(how, cause);
    }
}
