using CodeCity.Configs;
using CodeCity.Git;
using CodeCity.History;
using CodeCity.Manifests;

namespace CodeCity.Server.Routes;

/// <param name="Root">
/// Absolute, for links to an editor. That is why none of this is in the manifest. Null at a revision, where an editor
/// would open other content than the page shows.
/// </param>
internal sealed record Workspace(
    string Version, string? Root, IReadOnlyList<Forge> Forges, ShownRevision? Revision, string? Compare)
{
    /// <summary>The name of the file, if PATH is one.</summary>
    public string? Saved { get; init; }

    /// <summary>What the page must not offer: "source", "symbols" or "git".</summary>
    public IReadOnlyList<string>? Absent { get; init; }

    /// <summary>The page is one file, with no server behind it.</summary>
    public bool? Exported { get; init; }

    /// <summary>The files whose content an export with source has no room for.</summary>
    public IReadOnlyList<string>? LeftOut { get; init; }

    public ShownConfig? Config { get; init; }

    public static Workspace Of(ScanTarget target, ScanResult? scan, string? compare)
    {
        var forges = scan?.Repositories.Select(each => Forge.Of(each.Key, each.Value)) ?? [];
        var revision = scan?.Source.Revision is { } at
            ? new ShownRevision(at.Name, at.Commit.ToString(), at.Date, at.Subject)
            : null;
        var root = revision is null ? target.Root.TrimEnd('/') : null;
        var workspace = new Workspace(Product.Version, root, [.. forges.OfType<Forge>()], revision, compare)
        {
            Config = scan is null ? null : ShownConfig.Of(scan.Options),
        };
        return target.Saved is { } saved
            ? workspace with { Root = null, Saved = saved.FileName, Absent = ["source", "symbols", "git"] }
            : workspace;
    }
}

internal sealed record ShownRevision(string Name, string Id, DateTime? Date, string Subject);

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
