using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class HotspotsTool
{
    private static readonly TextParameter Path = new("path", "Rank only this folder.");

    public static AgentTool Tool { get; } = new(
        "hotspots",
        "Hotspots",
        "Files ranked by a score from 0 to 100 for being both complex and often changed of late: where a change is "
            + "riskiest, and where tests or refactoring pay most.",
        [Path, .. Answer.Paging],
        Ask);

    private static Answer Ask(Question question)
    {
        var area = Areas.Find(question.Scan, question.Arguments[Path]);
        var ranked = area.Files.Where(file => file.Hotspot > 0)
            .OrderByDescending(file => (file.Hotspot, file.Lines)).ToList();
        return new Answer(question)
            .List(
                "Files by hotspot score",
                question.Scan.Manifest.Files.Any(file => file.Hotspot is not null) ? ranked : null,
                ["File", "Score", "Commits in the last year", "Complexity", "Lines", "Covered"],
                file =>
                [
                    Phrase.Code(file.Path) + (file.Test == true ? " (test)" : ""),
                    $"{file.Hotspot:0.#}",
                    $"{file.Recent?.Year ?? 0:N0}",
                    file.Complexity is { } complexity ? $"{complexity:N0}" : "unknown",
                    $"{file.Lines:N0}",
                    file.Coverage?.Share is { } share ? Figures.Percent(share) : "",
                ])
            .Caveats(GapSubject.History, GapSubject.Code);
    }
}
