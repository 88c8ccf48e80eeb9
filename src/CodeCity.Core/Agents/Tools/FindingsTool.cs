using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class FindingsTool
{
    private const int MaxPaths = 30;

    private static readonly TextParameter Kind = new("kind", "The default is all.") { Choices = FindingKinds.All };
    private static readonly TextParameter Path =
        new("path", "Only findings that name this file, or one in this folder.");

    public static AgentTool Tool { get; } = new(
        "findings",
        "Findings",
        "Problems of structure and history, most important first: import cycles, files that nothing imports, files "
            + "that change together with no import, code that one person alone knows, and more.",
        [Kind, Path, .. Answer.Paging],
        Ask);

    public static Table Table(IEnumerable<Finding> findings) => FindingSections.Table(findings, maxPaths: MaxPaths);

    private static Answer Ask(Question question)
    {
        var (manifest, kind) = (question.Scan.Manifest, question.Arguments[Kind]);
        var area = Areas.Find(question.Scan, question.Arguments[Path]);
        var checks = (kind is null ? FindingKinds.All : [kind]).Select(each => Check.Of(manifest, each)).ToList();
        var kept = manifest.Findings?.Where(finding => kind is null || finding.Kind == kind).ToList();
        var found = kept?.FindAll(finding => finding.Paths.Any(area.Holds));
        var total = Math.Max(checks.Sum(check => check.Count), kept?.Count ?? 0);
        var answer = new Answer(question, Answer.ShortList).List(
            "Findings",
            found is [] && checks.TrueForAll(check => check.Verdict == Verdict.Unchecked) ? null : found,
            Table,
            area.Path == "" ? total : null);
        if (area.Path != "" && total > kept?.Count)
        {
            answer.Say($"Note: only the first {kept.Count:N0} of the repository's {total:N0} findings were searched.");
        }

        foreach (var cause in checks.Where(check => check.Caveat is not null).GroupBy(check => check.Caveat))
        {
            answer.Say($"Note on {string.Join(", ", cause.Select(check => check.Kind))}: {cause.Key}");
        }

        return answer.Caveats();
    }
}
