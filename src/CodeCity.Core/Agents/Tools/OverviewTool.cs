using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class OverviewTool
{
    public static AgentTool Tool { get; } = new(
        "overview",
        "Overview of the repository",
        "Start here. The repository's size, stack, entry points, languages, activity, main authors, largest folders "
            + "and counts of findings, and what the scan could not learn.",
        Answer.Paging,
        Ask);

    private static Answer Ask(Question question)
    {
        var manifest = question.Scan.Manifest;
        var counts = FindingKinds.All.Select(kind => (Kind: kind, Count: Check.CountOf(manifest, kind)))
            .Where(each => each.Count > 0).Select(each => $"{each.Kind} {each.Count:N0}").DefaultIfEmpty("none");
        var answer = new Answer(question, Answer.ShortList)
            .Add(CityReport.Title(manifest))
            .Add(OverviewSections.Totals(manifest).Where(block => block is not Heading))
            .Say($"Findings: {(manifest.Findings is null ? "unknown" : string.Join(", ", counts))}")
            .Add(OverviewSections.Languages(manifest))
            .Add(OverviewSections.Activity(manifest))
            .Add(OverviewSections.Coverage(manifest))
            .Add(OverviewSections.Metrics(manifest));
        var root = new Area("", manifest.Files);
        return DescribeTool.Owners(DescribeTool.Contents(answer, root), manifest, root)
            .Add(OverviewSections.Notes(manifest));
    }
}
