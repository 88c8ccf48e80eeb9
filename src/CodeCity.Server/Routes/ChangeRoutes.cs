using CodeCity.Changes;
using CodeCity.Manifests;

namespace CodeCity.Server.Routes;

/// <summary>`from` is the base. Without `to`, the target is the city that is being served.</summary>
internal static class ChangeRoutes
{
    public static void MapChanges(this IEndpointRouteBuilder routes, CitySession session)
    {
        var comparisons = new Comparisons(session.Target, session.Options);
        void Map(string route, Func<Compared, string?, CancellationToken, IResult> answer) =>
            routes.MapGet(route, async (string? from, string? to, string? path, CancellationToken aborted) =>
            {
                var scan = await WholeScanAsync(session, aborted);
                return await Workers.Start(() => Refusing(() =>
                    answer(comparisons.Compare(scan, from ?? "", to, cancellation: aborted), path, aborted)));
            });

        Map("/api/internal/comparison", (compared, _, _) =>
            Results.Json(compared.Comparison, ComparisonJson.Default.Comparison));

        Map("/api/internal/comparison/city", (compared, _, _) =>
            Results.Bytes(ManifestJson.ToBytes(compared.After.Manifest), "application/json; charset=utf-8"));

        Map("/api/internal/comparison/diff", (compared, path, aborted) =>
            FileDiffs.Of(compared, path ?? "", aborted) is { } diff
                ? Results.Json(diff, ComparisonJson.Default.FileDiff)
                : FileRoutes.NotListed);

        routes.MapGet("/api/internal/revisions", async (CancellationToken aborted) =>
        {
            var source = (await session.AnyAsync(aborted)).Scan.Source;
            return await Workers.Start(() => Refusing(() =>
                Results.Json(RevisionChoices.Of(source, aborted), ComparisonJson.Default.RevisionChoices)));
        });
    }

    /// <summary>A revision that cannot be had is the asker's to mend, and no failure of the server.</summary>
    private static IResult Refusing(Func<IResult> answer)
    {
        try
        {
            return answer();
        }
        catch (CodeCityException error)
        {
            return Problem.Of(StatusCodes.Status422UnprocessableEntity, error.Message);
        }
    }

    /// <summary>Without its history and imports, a city would seem to have lost them since the base.</summary>
    private static async Task<ScanResult> WholeScanAsync(CitySession session, CancellationToken aborted) =>
        (await session.AnyAsync(aborted)).Scan is { Pending: null } whole
            ? whole
            : (await session.FreshAsync().WaitAsync(aborted)).Scan;
}
