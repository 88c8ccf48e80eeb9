using CodeCity.Git;
using CodeCity.History;
using CodeCity.Manifests;

namespace CodeCity.Server.Routes;

internal sealed record RecentCommit(string Id, string Author, DateTime? Date, string Subject);

internal static class WorkspaceRoutes
{
    private const int RecentCommits = 20;

    public static void MapWorkspace(this IEndpointRouteBuilder routes, CitySession session, string? compare)
    {
        routes.MapGet("/api/internal/workspace", () =>
            Results.Json(Workspace.Of(session.Target, session.Current?.Scan, compare), PageJson.Default.Workspace));

        routes.MapGet("/api/internal/commits", async (string? path, CancellationToken aborted) =>
        {
            var scan = (await session.AnyAsync(aborted)).Scan;
            return scan.IndexOf(path ?? "") is { } index
                ? Results.Json(
                    await Workers.Start(() => Recent(scan, index, aborted)),
                    PageJson.Default.RecentCommitArray)
                : FileRoutes.NotListed;
        });
    }

    /// <summary>A scan keeps no subjects, so those of these few commits are read now.</summary>
    private static RecentCommit[] Recent(ScanResult scan, int index, CancellationToken cancellation)
    {
        if (scan.Commits[index] is not [_, ..] commits)
        {
            return [];
        }

        var path = scan.Manifest.Files[index].Path;
        var folder = scan.Repositories.Keys.Where(each => path.StartsWith(each, StringComparison.Ordinal))
            .MaxBy(each => each.Length);
        try
        {
            using var repository = scan.Source.OpenRepository(folder ?? "", cancellation);
            using var reader = repository?.OpenReader();
            return [.. commits.Take(RecentCommits).Select(commit => Describe(commit, reader?.Read(commit.Id)))];
        }
        catch (Exception error) when (GitException.From(error) is { } failure)
        {
            throw new CodeCityException($"The commits could not be read: {failure.Message}", error);
        }
    }

    private static RecentCommit Describe(CommitSummary commit, byte[]? raw) => new(
        commit.Id.ToString(), ManifestBuilder.PublicName(commit.Author), commit.Date, new CommitObject(raw).Subject);
}
