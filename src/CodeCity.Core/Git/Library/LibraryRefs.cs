using LibGit2Sharp;

namespace CodeCity.Git.Library;

/// <summary>Names and ancestry, through libgit2.</summary>
internal static class LibraryRefs
{
    public static ObjectId? FindCommit(Repository repository, string revision)
    {
        try
        {
            return ObjectId.TryParse(repository.Lookup(revision + "^{commit}")?.Sha);
        }
        catch (AmbiguousSpecificationException)
        {
            throw Revisions.AmbiguousId(revision);
        }
        catch (LibGit2SharpException)
        {
            return null;
        }
    }

    public static List<GitRef> List(Repository repository) =>
    [
        .. repository.Refs.OfType<DirectReference>()
            .OrderBy(reference => reference.CanonicalName, StringComparer.Ordinal)
            .Select(reference => FindCommit(repository, reference.TargetIdentifier) is { } commit
                ? GitRef.From(reference.CanonicalName, commit)
                : null)
            .OfType<GitRef>(),
    ];

    public static ObjectId? MergeBase(Repository repository, ObjectId a, ObjectId b) =>
        ObjectId.TryParse(repository.ObjectDatabase.FindMergeBase(Read(repository, a), Read(repository, b))?.Sha);

    public static IEnumerable<(ObjectId Id, long Time)> FirstParents(
        string gitDirectory, ObjectId head, IReadOnlySet<ObjectId> shallow, CancellationToken cancellation)
    {
        using var repository = LibraryRepository.Translating(() => new Repository(gitDirectory));
        for (ObjectId? next = head; next is { } id;)
        {
            cancellation.ThrowIfCancellationRequested();
            var commit = LibraryRepository.Translating(() => Read(repository, id));
            yield return (id, LibraryRepository.Translating(() => commit.Committer.When.ToUnixTimeSeconds()));
            next = shallow.Contains(id)
                ? null
                : LibraryRepository.Translating(() => ObjectId.TryParse(commit.Parents.FirstOrDefault()?.Sha));
        }
    }

    private static Commit Read(Repository repository, ObjectId id) =>
        repository.Lookup<Commit>($"{id}") ?? throw new GitException($"commit {id} is missing");
}
