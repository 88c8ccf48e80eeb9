namespace CodeCity.Git;

internal enum RefKind
{
    Branch,
    RemoteBranch,
    Tag,
}

/// <param name="Name">As people write it: `main`, `origin/main` or `v1.0`.</param>
/// <param name="Commit">For an annotated tag, the commit that it leads to.</param>
internal sealed record GitRef(RefKind Kind, string Name, ObjectId Commit)
{
    /// <summary>Null for any other kind of ref, such as a note or the stash.</summary>
    public static GitRef? From(string fullName, ObjectId commit) => fullName.Split('/', 3) switch
    {
        ["refs", "heads", var name] => new(RefKind.Branch, name, commit),
        ["refs", "remotes", var name] => new(RefKind.RemoteBranch, name, commit),
        ["refs", "tags", var name] => new(RefKind.Tag, name, commit),
        _ => null,
    };
}
