using CodeCity.Code.Navigation;

namespace CodeCity.Server.Routes;

/// <summary>The first answer may link a whole language, so each is worked out off the pool's threads.</summary>
internal static class CodeRoutes
{
    private const int DefaultResults = 50;

    private static IResult NotParsed => Problem.Of(StatusCodes.Status404NotFound, "This file has not been parsed.");

    public static void MapCode(this IEndpointRouteBuilder routes, CitySession session)
    {
        routes.MapGet("/api/internal/symbols", async (string? path, CancellationToken aborted) =>
        {
            var scan = (await session.AnyAsync(aborted)).Scan;
            return scan.IndexOf(path ?? "") is null ? FileRoutes.NotListed
                : await Workers.Start(() => scan.Code?.Describe(path!)) is { } detail
                    ? Results.Json(detail, PageJson.Default.FileDetail)
                : NotParsed;
        });

        routes.MapGet("/api/internal/callers", async (string? path, int? symbol, CancellationToken aborted) =>
        {
            var scan = (await session.AnyAsync(aborted)).Scan;
            return await Workers.Start(() => scan.Code?.CallersOf(path ?? "", symbol ?? -1, aborted)) is { } callers
                ? Results.Json(callers, PageJson.Default.SomeCaller)
                : Problem.Of(StatusCodes.Status404NotFound, "The city has no such symbol.");
        });

        routes.MapGet("/api/internal/search", async (string? q, int? limit, CancellationToken aborted) =>
        {
            if (q?.Length > SymbolSearch.MaxQueryLength)
            {
                return Problem.Of(
                    StatusCodes.Status400BadRequest, $"A search has at most {SymbolSearch.MaxQueryLength} characters.");
            }

            var code = (await session.AnyAsync(aborted)).Scan.Code;
            var found = await Workers.Start(() => code?.Search(q ?? "", limit ?? DefaultResults, aborted));
            return Results.Json(found ?? new Some<Target>([], 0), PageJson.Default.SomeTarget);
        });
    }
}
