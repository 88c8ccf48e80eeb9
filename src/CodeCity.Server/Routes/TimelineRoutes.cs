using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using CodeCity.Timeline;

namespace CodeCity.Server.Routes;

internal static class TimelineRoutes
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan BetweenSizes = TimeSpan.FromSeconds(1);

    private static IResult Replaced => Problem.Of(StatusCodes.Status404NotFound, "The history has changed.");

    public static void MapTimeline(this IEndpointRouteBuilder routes, CitySession session, CancellationToken stopping)
    {
        var current = new CurrentTimeline();
        stopping.Register(current.Dispose);
        routes.MapGet("/api/internal/timeline", async (HttpContext context, CancellationToken aborted) =>
        {
            var scan = (await session.AnyAsync(aborted)).Scan;
            var timeline = await Workers.Start(() => current.Of(scan));
            return await Task.WhenAny(timeline.Ready, Task.Delay(BetweenReports, aborted)) == timeline.Ready
                ? Packed(context, await timeline.DescribeAsync(), TimelineJson.Default.Annals)
                : Results.Json(
                    timeline.Progress, TimelineJson.Default.Preparation, statusCode: StatusCodes.Status202Accepted);
        });

        routes.MapGet("/api/internal/timeline/sizes", async (HttpContext context, string? run, int? known, int? at) =>
        {
            if (current.Find(run) is not { } timeline)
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
}
