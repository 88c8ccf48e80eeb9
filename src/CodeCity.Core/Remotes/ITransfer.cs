using CodeCity.Git;

namespace CodeCity.Remotes;

/// <summary>The only code that reaches the network. Failures are <see cref="GitException"/>.</summary>
internal interface ITransfer
{
    static readonly string[] AllRefs = ["+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"];

    void Clone(RemoteAddress remote, string folder);

    /// <summary>Makes the checkout that of the remote's default branch, even if its history was rewritten.</summary>
    void Update(RemoteAddress remote, string folder);

    /// <summary>Mirrors the branches as `origin/…` and the tags, and drops former default branches.</summary>
    void FetchAll(RemoteAddress remote, string folder);
}
