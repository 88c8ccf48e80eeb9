using System.Globalization;
using Microsoft.Net.Http.Headers;

namespace CodeCity.Server.Routes;

internal static class ManifestRoutes
{
    private const string Json = "application/json; charset=utf-8";

    public static void MapManifest(this IEndpointRouteBuilder routes, CitySession session)
    {
        routes.MapMethods("/api/manifest", [HttpMethods.Get, HttpMethods.Head], async (CancellationToken aborted) =>
            Send(await session.FreshAsync().WaitAsync(aborted)));

        routes.MapGet("/api/internal/city", (HttpResponse response) =>
        {
            if (session.Current is not { } city)
            {
                return Problem.Of(StatusCodes.Status404NotFound, "The files are still being measured.");
            }

            response.Headers["City-Number"] = city.Number.ToString(CultureInfo.InvariantCulture);
            return Send(city);
        });

        routes.MapGet("/api/internal/patches", (int? since) => Results.Bytes(session.Patches.Since(since ?? 0), Json));
    }

    private static IResult Send(City city) =>
        Results.Bytes(city.Json, Json, entityTag: new EntityTagHeaderValue(city.ETag));
}
