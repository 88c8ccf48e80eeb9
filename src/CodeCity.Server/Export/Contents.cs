using System.Text.Json;
using CodeCity.Changes;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity.Server.Export;

/// <summary>The answers that the server would give, for a page that has none. `file-server.ts` reads them.</summary>
/// <param name="Warnings">What the limits left out.</param>
internal sealed record Contents(
    string Name, bool HasSource, IReadOnlyList<Block> Blocks, IReadOnlyList<ScanWarning> Warnings)
{
    public static Contents Of(
        ScanResult scan, Workspace workspace, Compared? compared, bool withSource, CancellationToken cancellation)
    {
        var parts = new Parts();
        var sources = withSource ? new Sources(scan, parts, cancellation) : null;
        sources?.AddFiles(compared?.Comparison);
        if (compared is not null)
        {
            sources?.AddDiffs(compared);
        }

        var warnings = sources?.Warnings ?? [];
        var manifest = scan.Manifest with
        {
            Files = withSource ? scan.Manifest.Files : [.. scan.Manifest.Files.Select(WithoutExpressions)],
            Warnings = [.. warnings, .. scan.Manifest.Warnings],
        };
        workspace = workspace with
        {
            Root = null,
            Saved = null,
            Exported = true,
            Absent = withSource ? ["git"] : ["source", "symbols", "git"],
            LeftOut = sources?.LeftOut,
            Config = workspace.Config?.OnlyForThePage(),
        };
        var redaction = RedactionFor(scan, compared);
        void Add(string name, byte[] json) => parts.Add(name, redaction.OfJson(json));

        Add("manifest", ManifestJson.ToBytes(manifest));
        Add("workspace", JsonSerializer.SerializeToUtf8Bytes(workspace, PageJson.Default.Workspace));
        if (compared?.Comparison is { } comparison)
        {
            Add("comparison", JsonSerializer.SerializeToUtf8Bytes(comparison, ComparisonJson.Default.Comparison));
        }

        return new Contents(redaction.Of(manifest.Name), withSource, parts.Finish(), warnings);
    }

    /// <summary>An import whose name is computed is listed by its expression, and that is source text.</summary>
    private static ManifestFile WithoutExpressions(ManifestFile file)
    {
        static UnresolvedImport Plain(UnresolvedImport import) => import.Specifier.AsSpan().ContainsAny("\"'`( ")
            ? import with { Specifier = "(computed)" }
            : import;

        return file.Unresolved is { } imports
            ? file with { Unresolved = [.. imports.Select(Plain).DistinctBy(import => import.Specifier)] }
            : file;
    }

    private static Redaction RedactionFor(ScanResult scan, Compared? compared) => new(
        scan.Manifest.Files.Concat(compared?.Before.Manifest.Files ?? []).Select(file => file.Path),
        [scan.Root, UserDirectories.Home, UserDirectories.Cache]);
}
