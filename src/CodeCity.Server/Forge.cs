using CodeCity.Git;
using CodeCity.Remotes;

namespace CodeCity.Server;

/// <summary>Templates for links to where a repository is hosted. The page only ever shows them as links.</summary>
/// <param name="Path">The repository's folder in the city.</param>
internal sealed record Forge(string Path, string Name, string File, string Line, string Commit)
{
    /// <summary>A host is known by a word in its name, which finds most self-hosted ones too.</summary>
    private static readonly Kind[] Kinds =
    [
        new("github", "GitHub", "blob", "#L{line}", "commit"),
        new("gitlab", "GitLab", "-/blob", "#L{line}", "-/commit"),
        new("bitbucket.org", "Bitbucket", "src", "#lines-{line}", "commits"),
        new("codeberg", "Codeberg", "src/commit", "#L{line}", "commit"),
        new("forgejo", "Forgejo", "src/commit", "#L{line}", "commit"),
        new("gitea", "Gitea", "src/commit", "#L{line}", "commit"),
        new("git.sr.ht", "SourceHut", "tree", "#L{line}", "commit"),
    ];

    public static Forge? Of(string folder, RepositoryInfo repository)
    {
        if (repository is not { RemoteUrl: { } url, Head: { } head } || RemoteAddress.FromUrl(url) is not { } remote
            || Array.Find(Kinds, kind => remote.Host.Contains(kind.Word, StringComparison.OrdinalIgnoreCase))
                is not { } kind)
        {
            return null;
        }

        var home = $"https://{remote.Host}/{Escape(remote.Path)}";
        return new Forge(
            folder.TrimEnd('/'),
            kind.Name,
            $"{home}/{kind.FileRoute}/{head}/{Escape(repository.Prefix)}{{path}}",
            kind.Line,
            $"{home}/{kind.CommitRoute}/{{id}}");
    }

    private static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    private sealed record Kind(string Word, string Name, string FileRoute, string Line, string CommitRoute);
}
