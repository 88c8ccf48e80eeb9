using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>One number that a file may have.</summary>
/// <param name="Name">As a column, after the manifest's field.</param>
/// <param name="Attribute">In a cc.json. Where CodeCharta has a name for it, that one.</param>
/// <param name="IsSummed">Whether a folder's value is the sum of its files'.</param>
internal sealed record FileNumber(string Name, string Attribute, Func<ManifestFile, double?> Of, bool IsSummed = true)
{
    public static IReadOnlyList<FileNumber> BuiltIn { get; } =
    [
        new("bytes", "bytes", file => file.Bytes),
        new("lines", "loc", file => file.Lines),
        new("codeLines", "rloc", file => file.CodeLines),
        new("commentLines", "comment_lines", file => file.CommentLines),
        new("functions", "number_of_functions", file => file.Functions),
        new("complexity", "complexity", file => file.Complexity),
        new("fanIn", "fan_in", file => file.FanIn),
        new("fanOut", "fan_out", file => file.FanOut),
        new("commits", "number_of_commits", file => file.Commits),
        new("commitsYear", "commits_last_year", file => file.Recent?.Year ?? (file.Authors is null ? null : 0)),
        new("authors", "number_of_authors", file => file.Authors?.Count, IsSummed: false),
        new("churn", "churn", file => file.Churn),
        new("hotspot", "hotspot", file => file.Hotspot, IsSummed: false),
        new("mainShare", "main_author_share", file => file.MainShare, IsSummed: false),
        new("knowledgeRisk", "knowledge_risk", file => file.KnowledgeRisk, IsSummed: false),
        new("coveredLines", "covered_lines", file => file.Coverage?.Covered),
        new("coverableLines", "coverable_lines", file => file.Coverage?.Coverable),
        new("coveragePercent", "line_coverage", file => InPercent(file.Coverage?.Share), IsSummed: false),
    ];

    /// <summary>The manifest's further metrics, with a prefix on any name that is taken.</summary>
    public static IEnumerable<FileNumber> Further(Manifest manifest, IEnumerable<string> taken)
    {
        var names = taken.ToHashSet();
        foreach (var metric in manifest.Metrics ?? [])
        {
            var name = metric.Name;
            while (!names.Add(name))
            {
                name = "metrics." + name;
            }

            yield return new(
                name, name, file => file.Metrics?.TryGetValue(metric.Name, out var value) == true ? value : null);
        }
    }

    public static double? InPercent(double? share) =>
        share is { } known ? Math.Round(Math.Clamp(known, 0, 1) * 100, 2) : null;
}
