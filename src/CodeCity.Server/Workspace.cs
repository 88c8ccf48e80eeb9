using CodeCity.Configs;

namespace CodeCity.Server;

/// <summary>What a page is told of its surroundings, whether it is served or exported.</summary>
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
