using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using CodeCity.Timeline;

namespace CodeCity.Server.Routes;

/// <summary>Nothing is read until the page asks. One timeline is kept, that of the commit last asked about.</summary>
internal sealed class TimelineRoutes(CitySession session)
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan BetweenSizes = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private CityTimeline? _timeline;
    private bool _hasStopped;

    private static IResult Replaced => Problem.Of(StatusCodes.Status404NotFound, "The history has changed.");

    public void Map(IEndpointRouteBuilder routes, CancellationToken stopping)
    {
        stopping.Register(Stop);
        routes.MapGet("/api/internal/timeline", async (HttpContext context, CancellationToken aborted) =>
        {
            var scan = (await session.AnyAsync(aborted)).Scan;
            var timeline = await Workers.Start(() => TimelineOf(scan));
            return await Task.WhenAny(timeline.Ready, Task.Delay(BetweenReports, aborted)) == timeline.Ready
                ? Packed(context, await timeline.DescribeAsync(), TimelineJson.Default.Annals)
                : Results.Json(
                    timeline.Progress, TimelineJson.Default.Preparation, statusCode: StatusCodes.Status202Accepted);
        });

        routes.MapGet("/api/internal/timeline/sizes", async (HttpContext context, string? run, int? known, int? at) =>
        {
            if (_timeline is not { } timeline || timeline.Run != run)
            {
                return Replaced;
            }

            try
            {
                var wait = known > 0 && at is null ? BetweenSizes : TimeSpan.Zero;
                return Packed(context, await timeline.SizesAsync(known ?? 0, at, wait), TimelineJson.Default.Sizes);
            }
            catch (OperationCanceledException)
            {
                return Replaced;
            }
        });
    }

    /// <summary>A long history is some megabytes, and the page may be at the far end of an SSH tunnel.</summary>
    private static IResult Packed<T>(HttpContext context, T value, JsonTypeInfo<T> shape)
    {
        if (!context.Request.GetTypedHeaders().AcceptEncoding.Any(coding => coding.Value == "gzip"))
        {
            return Results.Json(value, shape);
        }

        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            JsonSerializer.Serialize(zip, value, shape);
        }

        context.Response.Headers.ContentEncoding = "gzip";
        return Results.Bytes(packed.ToArray(), "application/json; charset=utf-8");
    }

    private CityTimeline TimelineOf(ScanResult scan)
    {
        var head = CityTimeline.HeadOf(scan, session.Options);
        lock (_lock)
        {
            ObjectDisposedException.ThrowIf(_hasStopped, this);
            // A failure is told once, and the next request tries again.
            if (_timeline is null || _timeline.Head != head || _timeline.HasToldOfFailure)
            {
                _timeline?.Dispose();
                _timeline = new CityTimeline(scan, session.Options);
            }

            return _timeline;
        }
    }

    private void Stop()
    {
        lock (_lock)
        {
            _hasStopped = true;
            _timeline?.Dispose();
        }
    }
}
