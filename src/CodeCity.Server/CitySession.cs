using System.Diagnostics;
using System.IO.Hashing;
using CodeCity.Live;
using CodeCity.Live.Watching;
using CodeCity.Manifests;

namespace CodeCity.Server;

/// <summary>A scan's result. Its manifest is written out when someone first asks for all of it.</summary>
internal sealed class City(ScanResult scan, int number)
{
    private readonly Lazy<byte[]> _json = new(() => ManifestJson.ToBytes(scan.Manifest));

    public ScanResult Scan => scan;

    /// <summary>As in <see cref="SessionState.City"/>.</summary>
    public int Number => number;

    public byte[] Json => _json.Value;

    public string ETag => field ??= $"\"{Convert.ToHexStringLower(XxHash128.Hash(Json))}\"";
}

/// <param name="City">0 until there is a city. It rises whenever the city changes.</param>
internal sealed record SessionState(
    string Name, string Phase, int City, int? Done = null, int? Total = null, string? Error = null)
{
    /// <summary>"watching" or "polling". Null if the files are not followed.</summary>
    public string? Live { get; init; }

    public string? PollingBecause { get; init; }
}

/// <summary>The live city of one server, as its pages see it.</summary>
internal sealed class CitySession
{
    /// <summary>A patch may always hold this many files, and beyond that half of the city.</summary>
    private const int FilesInAnyPatch = 1000;

    private static readonly TimeSpan Recent = TimeSpan.FromSeconds(2);

    private readonly Lock _lock = new();
    private readonly LiveCity _live;
    private readonly TaskCompletionSource _firstCity = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private SessionState _state;
    private long _scannedAt;

    /// <param name="watching">Null scans only when asked to.</param>
    /// <param name="report">Hears of the first scan's progress.</param>
    /// <param name="say">Gets a line for the terminal.</param>
    public CitySession(
        ScanTarget target,
        ScanOptions options,
        WatchOptions? watching,
        Action<ScanProgress> report,
        Action<string> say,
        CancellationToken stopping)
    {
        (Target, Options) = (target, options);
        _state = new SessionState(target.Name, "listing", City: 0);
        _live = new LiveCity(target, options, watching, stopping)
        {
            OnProgress = report + Report,
            OnCity = Publish,
            OnFailure = Fail,
            OnFollowing = (how, cause) =>
            {
                Change(state => state with { Live = NameOf(how), PollingBecause = cause });
                if (cause is not null)
                {
                    say($"Polling for changes, so they may show late. {cause}");
                }
            },
        };
    }

    public ScanTarget Target { get; }

    public ScanOptions Options { get; }

    /// <summary>Null until the files are first measured.</summary>
    public City? Current { get; private set; }

    public PatchLog Patches { get; } = new();

    /// <summary>The state now, and a task that ends when it changes.</summary>
    public (SessionState State, Task Changed) Watch()
    {
        lock (_lock)
        {
            return (_state, _changed.Task);
        }
    }

    /// <summary>The newest city, with or without history and code. It waits only for the first.</summary>
    public async Task<City> AnyAsync(CancellationToken cancellation)
    {
        await _firstCity.Task.WaitAsync(cancellation);
        return Current!;
    }

    /// <summary>A whole city, with every change made before this call.</summary>
    public async Task<City> FreshAsync()
    {
        var scan = await _live.FreshAsync();
        return Current is { } current && ReferenceEquals(current.Scan, scan) ? current : new City(scan, number: 0);
    }

    /// <summary>Where the files are not followed, lets a reload of the page show edits.</summary>
    public void RefreshIfOld()
    {
        if (_live.Following == Following.No && _scannedAt != 0 && Stopwatch.GetElapsedTime(_scannedAt) > Recent)
        {
            _ = _live.FreshAsync();
        }
    }

    /// <summary>After <c>stopping</c> is cancelled, waits until no scan and no git process is left.</summary>
    public void WaitUntilIdle() => _live.WaitUntilIdle();

    private static string NameOf(Enum value) => value.ToString().ToLowerInvariant();

    private void Report(ScanProgress progress) => Change(state =>
        state with { Phase = NameOf(progress.Phase), Done = progress.Done, Total = progress.Total });

    private void Fail(Exception error)
    {
        _scannedAt = Stopwatch.GetTimestamp();
        Change(state => state with { Phase = "failed", Done = null, Total = null, Error = error.Message });
    }

    private void Publish(ScanResult scan)
    {
        var before = Current;
        // Without a patch a page loads the whole city, and the team's settings with it.
        var patch = before is { Scan.Pending: null } && before.Scan.Options.HasConfigOf(scan.Options)
            ? new ManifestPatch(before.Scan, scan)
            : null;
        var number = before?.Number ?? 0;
        // Symbols may have moved though the manifest is the same, and a page then asks for them again.
        if (patch is not { IsEmpty: true } || scan.Code != before!.Scan.Code)
        {
            number++;
            var isShort = patch?.FileCount <= Math.Max(FilesInAnyPatch, scan.Manifest.Files.Count / 2);
            Patches.Add(number, isShort ? patch!.ToJson(number) : null);
        }

        Current = new City(scan, number);
        _scannedAt = scan.Pending is null ? Stopwatch.GetTimestamp() : 0;
        var phase = scan.Pending is { } pending ? NameOf(pending) : "done";
        Change(state => state with { Phase = phase, City = number, Done = null, Total = null, Error = null });
        _firstCity.TrySetResult();
    }

    private void Change(Func<SessionState, SessionState> change)
    {
        lock (_lock)
        {
            var next = change(_state);
            if (next != _state)
            {
                _state = next;
                _changed.SetResult();
                _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
            }
        }
    }
}
