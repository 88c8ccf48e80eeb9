using System.Text.Json;

namespace CodeCity.Server.Routes;

internal static class EventRoutes
{
    /// <summary>A scan reports thousands of times a second, and a page needs only the newest.</summary>
    private static readonly TimeSpan BetweenEvents = TimeSpan.FromMilliseconds(50);

    public static void MapEvents(this IEndpointRouteBuilder routes, CitySession session, CancellationToken stopping) =>
        routes.MapGet("/api/internal/events", async (HttpResponse response, CancellationToken aborted) =>
        {
            using var ended = CancellationTokenSource.CreateLinkedTokenSource(stopping, aborted);
            response.ContentType = "text/event-stream";
            session.RefreshIfOld();
            while (!ended.IsCancellationRequested)
            {
                var changed = await SendStateAsync(response, session);
                await Task.WhenAll(changed, Task.Delay(BetweenEvents, ended.Token)).WaitAsync(ended.Token)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            // A first scan that fails stops the server, and the page should still learn why.
            await SendStateAsync(response, session);
        });

    private static async Task<Task> SendStateAsync(HttpResponse response, CitySession session)
    {
        var (state, changed) = session.Watch();
        var json = JsonSerializer.Serialize(state, PageJson.Default.SessionState);
        await response.WriteAsync($"retry: 1000\nevent: state\ndata: {json}\n\n");
        return changed;
    }
}
