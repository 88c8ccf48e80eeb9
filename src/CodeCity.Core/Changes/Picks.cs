using CodeCity.Git;

namespace CodeCity.Changes;

/// <summary>The two states of a comparison, resolved.</summary>
internal sealed record Picks(ObjectId BaseCommit, ComparedState Base, ObjectId TargetCommit, ComparedState Target)
{
    /// <param name="target">Null for the working tree.</param>
    /// <param name="scannedHead">What the working tree stood on when it was scanned. HEAD may have moved since.</param>
    public static Picks Resolve(IGitRepository repository, string typed, Revision? target, ObjectId? scannedHead)
    {
        var head = target?.Commit ?? scannedHead
            ?? throw new CodeCityException("This repository has no commit to compare with yet. Commit first.");
        var picked = Revisions.Resolve(repository, typed);
        var isBranch = IsBranch(repository, picked);
        var commit = !isBranch ? picked.Commit
            : repository.MergeBase(picked.Commit, head) ?? throw NoMergeBase(repository, picked, target);
        using var reader = repository.OpenReader();
        ComparedState Describe(string? name, ObjectId id) =>
            new(name, id.ToString(), new CommitObject(reader.Read(id)).Subject);

        return new Picks(
            commit, Describe(typed, commit) with { MergeBase = isBranch }, head, Describe(target?.Name, head));
    }

    private static bool IsBranch(IGitRepository repository, Revision picked)
    {
        string[] prefixes = ["refs/heads/", "refs/remotes/", "heads/", "remotes/"];
        string[] suffixes = ["/HEAD", "@{u}", "@{upstream}", "@{push}"];
        var name = picked.Name;
        return name != "HEAD" && (picked.Branch is not null
            || Array.Exists(prefixes, prefix => name.StartsWith(prefix, StringComparison.Ordinal) && IsTip())
            || Array.Exists(suffixes, suffix => name.EndsWith(suffix, StringComparison.Ordinal))
            || Branches().Any(each => each.Name == name || (each.Name == "origin/" + name && !IsTag())));

        IEnumerable<GitRef> Branches() =>
            repository.ListRefs().Where(each => each.Kind != RefKind.Tag && each.Commit == picked.Commit);

        bool IsTip() => Branches().Any();

        bool IsTag() => repository.ListTags().Any(tag => tag.Name == name);
    }

    private static CodeCityException NoMergeBase(IGitRepository repository, Revision branch, Revision? target) =>
        new(repository.Info.ShallowCommits.Count > 0
            ? $"This clone is shallow, and ends before its merge base with '{branch.Name}'.\n"
                + "Run git fetch --unshallow. In GitHub Actions, give actions/checkout fetch-depth: 0."
            : $"'{branch.Name}' and {target?.Name ?? "HEAD"} have no commit in common, so there is no merge base.\n"
                + $"To compare with the branch's last commit itself, give {branch.Name}~0.");
}
