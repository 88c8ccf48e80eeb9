using Microsoft.Net.Http.Headers;

namespace CodeCity.Server.Routes;

internal static class ManifestRoutes
{
    public static void MapManifest(this IEndpointRouteBuilder routes, CitySession session)
    {
        routes.MapMethods("/api/manifest", [HttpMethods.Get, HttpMethods.Head], async (CancellationToken aborted) =>
            Send(await session.FreshAsync().WaitAsync(aborted)));

        routes.MapGet("/api/internal/city", () => session.Current is { } city
            ? Send(city)
            : Problem.Of(StatusCodes.Status404NotFound, "The files are still being measured."));
    }

    private static IResult Send(City city) =>
        Results.Bytes(city.Json, "application/json; charset=utf-8", entityTag: new EntityTagHeaderValue(city.ETag));
}
