using System.Diagnostics;
using System.IO.Hashing;
using CodeCity.Manifests;

namespace CodeCity.Server;

/// <summary>A scan's result, with its manifest ready to be sent.</summary>
internal sealed class City
{
    public City(ScanResult scan)
    {
        Scan = scan;
        Json = ManifestJson.ToBytes(scan.Manifest);
        ETag = $"\"{Convert.ToHexStringLower(XxHash128.Hash(Json))}\"";
    }

    public ScanResult Scan { get; }

    public byte[] Json { get; }

    public string ETag { get; }
}

/// <param name="City">0 until there is a city. It rises whenever the city changes.</param>
internal sealed record SessionState(
    string Name, string Phase, int City, int? Done = null, int? Total = null, string? Error = null);

/// <summary>The scans of one server, one at a time, and the newest city.</summary>
/// <param name="report">Hears of the first scan's progress.</param>
internal sealed class CitySession(
    ScanTarget target, ScanOptions options, Action<ScanProgress> report, CancellationToken stopping)
{
    private static readonly TimeSpan Recent = TimeSpan.FromSeconds(2);

    private readonly Lock _lock = new();
    private readonly TaskCompletionSource _firstCity = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private SessionState _state = new(target.Name, "listing", City: 0);
    private Task<City>? _last;
    private bool _lastHasStarted;
    private long _endedAt;

    public ScanTarget Target => target;

    public ScanOptions Options => options;

    /// <summary>Null until the files are first measured.</summary>
    public City? Current { get; private set; }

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

    /// <summary>The city from a scan that starts after this call. Callers that wait together share one.</summary>
    public Task<City> FreshAsync()
    {
        lock (_lock)
        {
            if (_last is null || _lastHasStarted)
            {
                var previous = _last;
                _lastHasStarted = false;
                _last = Workers.Start(() => ScanAfter(previous));
            }

            return _last;
        }
    }

    /// <summary>Lets a reload of the page show edits.</summary>
    public void RefreshIfOld()
    {
        lock (_lock)
        {
            if (_last is { IsCompleted: true } && Stopwatch.GetElapsedTime(_endedAt) > Recent)
            {
                _ = FreshAsync();
            }
        }
    }

    /// <summary>After <c>stopping</c> is cancelled, waits until no scan and no git process is left.</summary>
    public void WaitUntilIdle() => _last?.WaitQuietly();

    private City ScanAfter(Task? previous)
    {
        previous?.WaitQuietly();
        lock (_lock)
        {
            _lastHasStarted = true;
        }

        try
        {
            // Later scans are quiet, and replace the city only when they are whole.
            var scan = previous is null
                ? Scan.Run(target, options, Report, early => Publish(new City(early)), stopping)
                : Scan.Run(target, options, cancellation: stopping);
            var city = new City(scan);
            Publish(city);
            return city;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            Change(state => new SessionState(state.Name, "failed", state.City, Error: error.Message));
            throw;
        }
        finally
        {
            _endedAt = Stopwatch.GetTimestamp();
        }
    }

    private void Report(ScanProgress progress)
    {
        report(progress);
        var phase = progress.Phase.ToString().ToLowerInvariant();
        Change(state => new SessionState(state.Name, phase, state.City, progress.Done, progress.Total));
    }

    private void Publish(City city)
    {
        var phase = city.Scan.Pending?.ToString().ToLowerInvariant() ?? "done";
        var isNew = city.ETag != Current?.ETag;
        Current = city;
        Change(state => new SessionState(state.Name, phase, isNew ? state.City + 1 : state.City));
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
