using System.Text.Json;
using System.Text.Json.Serialization;
using CodeCity.Manifests;

namespace CodeCity.Reports;

/// <summary>The content of `codecity report`.</summary>
internal static class CityReport
{
    public static Document Of(Manifest manifest, IReadOnlyList<Check> checks)
    {
        var failed = checks.Where(check => check.Verdict == Verdict.Failed).Select(check => check.Kind).ToList();
        Block[] tables =
        [
            .. OverviewSections.Languages(manifest),
            .. OverviewSections.Activity(manifest),
            .. OverviewSections.Owners(manifest),
        ];
        Block[] blocks =
        [
            .. Title(manifest),
            .. FindingSections.Checks(manifest, checks),
            .. OverviewSections.Totals(manifest),
            .. tables is [] ? [] : new Block[] { new Details("Languages, activity and people", tables) },
            .. OverviewSections.Coverage(manifest),
            .. OverviewSections.Metrics(manifest),
            .. FindingSections.Top(manifest, failed),
            .. OverviewSections.Notes(manifest),
        ];
        var data = new ReportData(
            Manifest.CurrentFormat,
            manifest.Name,
            manifest.Repositories,
            checks is [] ? null : checks,
            manifest.Overview,
            manifest.Metrics is null ? null : [.. MetricRange.Of(manifest)],
            manifest.Findings,
            manifest.Warnings);
        return new Document(blocks, JsonSerializer.SerializeToNode(data, ReportJson.Default.ReportData)!.AsObject());
    }

    public static IEnumerable<Block> Title(Manifest manifest)
    {
        yield return new Heading(manifest.Name, Level: 1);
        if (manifest.Repositories.FirstOrDefault(each => each.Path == "") is { Head: { } head } repository)
        {
            var branch = repository.Branch is { } name ? Phrase.Code(name) + " at " : "At ";
            yield return new Paragraph(branch + Phrase.Code(Wording.ShortId(head)));
        }
    }
}

internal sealed record ReportData(
    int FormatVersion,
    string Name,
    IReadOnlyList<ManifestRepository> Repositories,
    IReadOnlyList<Check>? Checks,
    Overview? Overview,
    IReadOnlyList<MetricRange>? Metrics,
    IReadOnlyList<Finding>? Findings,
    IReadOnlyList<ScanWarning> Warnings);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Converters = [typeof(CamelCaseEnumConverter<Verdict>)])]
[JsonSerializable(typeof(ReportData))]
internal sealed partial class ReportJson : JsonSerializerContext;
