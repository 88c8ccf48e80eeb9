using System.Threading.Channels;
using CodeCity.Live;
using CodeCity.Live.Watching;

namespace CodeCity.Tests;

/// <summary>A live city over a test's folder, whose first scan is done.</summary>
internal sealed class Followed : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly Channel<ScanResult> _cities = Channel.CreateUnbounded<ScanResult>();
    private readonly TestFolder _folder;
    private readonly ScanOptions _options;
    private readonly ScanTarget _target;
    private ScanResult? _latest;

    public Followed(TestFolder folder, ScanOptions? options = null, WatchOptions? watching = null)
    {
        (_folder, _options, _target) = (folder, options ?? new ScanOptions(), ScanTarget.Parse(folder.Path));
        City = new LiveCity(_target, _options, watching ?? new WatchOptions(), _stop.Token)
        {
            OnCity = city => _cities.Writer.TryWrite(city),
            OnFollowing = (_, cause) => PollingBecause = cause,
        };
        Now();
    }

    public LiveCity City { get; }

    public string? PollingBecause { get; private set; }

    public ScanResult Now() => City.FreshAsync().WaitAsync(Processes.Patience).GetAwaiter().GetResult();

    public void AssertIsFresh() => Assert.Equal(FreshScan(), Now().Manifest.Json());

    /// <summary>Asks for nothing, so only an event or a poll can bring the city there.</summary>
    public void AssertCatchesUp()
    {
        var wanted = FreshScan();
        while (_cities.Reader.Count > 0 || _latest?.Manifest.Json() != wanted)
        {
            _latest = _cities.Reader.ReadAsync().AsTask().WaitAsync(Processes.Patience).Result;
        }
    }

    public void Dispose()
    {
        _stop.Cancel();
        City.WaitUntilIdle();
        _target.Dispose();
        _stop.Dispose();
    }

    private string FreshScan() => _folder.Scan(options: _options).Json();
}
