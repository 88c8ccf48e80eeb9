using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Changes;

internal sealed record RevisionChoice(string Name, string? Subject = null);

/// <summary>What there is to compare with. Each list starts with the newest, and local branches come first.</summary>
/// <param name="Served">The revision that is being shown in place of a working tree.</param>
internal sealed record RevisionChoices(
    string? Served,
    IReadOnlyList<RevisionChoice> Branches,
    IReadOnlyList<RevisionChoice> Tags,
    IReadOnlyList<RevisionChoice> Commits)
{
    private const int MaxCommits = 100;

    /// <summary>Each costs a read. Any other can be typed.</summary>
    private const int MaxRefsOfAKind = 2000;

    public static RevisionChoices Of(IFileSource source, CancellationToken cancellation) =>
        Comparisons.WithRepository(source, repository =>
        {
            using var reader = repository.OpenReader();
            var refs = repository.ListRefs();
            IEnumerable<RevisionChoice> Newest(RefKind kind) => refs.Where(each => each.Kind == kind)
                .TakeLast(MaxRefsOfAKind)
                .OrderByDescending(each => new CommitObject(reader.Read(each.Commit)).ToHeader(each.Commit).Time)
                .Select(each => new RevisionChoice(each.Name));

            var commits = repository.Info.Head is { } head ? repository.FirstParents(head).Take(MaxCommits) : [];
            return new RevisionChoices(
                source.Revision?.Name,
                [.. Newest(RefKind.Branch), .. Newest(RefKind.RemoteBranch)],
                [.. Newest(RefKind.Tag)],
                [.. commits.Select(each =>
                    new RevisionChoice(each.Id.ToString(), new CommitObject(reader.Read(each.Id)).Subject))]);
        }, cancellation);
}
