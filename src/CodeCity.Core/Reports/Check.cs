using CodeCity.Manifests;

namespace CodeCity.Reports;

internal enum Verdict
{
    Passed,
    Failed,
    Unchecked,
}

/// <summary>What --fail-on learns about one kind of finding.</summary>
/// <param name="Count">All that were found, also those that the manifest has no room for.</param>
/// <param name="Caveat">Why it could not be checked, or only in part.</param>
internal sealed record Check(string Kind, Verdict Verdict, int Count, string? Caveat)
{
    /// <summary>Each of <paramref name="typed"/> holds one kind, or several between commas.</summary>
    public static string[] ParseKinds(IEnumerable<string> typed) =>
    [
        .. typed.SelectMany(list =>
                list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) is [_, ..] kinds ? kinds : [list])
            .Select(KindNamed)
            .Distinct(),
    ];

    public static Check Of(Manifest manifest, string kind)
    {
        var count = CountOf(manifest, kind);
        var (isBlind, caveat) = CaveatOf(manifest, kind);
        var verdict = count > 0 ? Verdict.Failed : isBlind ? Verdict.Unchecked : Verdict.Passed;
        return new Check(kind, verdict, count, caveat);
    }

    public static int CountOf(Manifest manifest, string kind) => Math.Max(
        manifest.Overview?.FindingCounts.FirstOrDefault(each => each.Kind == kind)?.Count ?? 0,
        manifest.Findings?.Count(finding => finding.Kind == kind) ?? 0);

    private static string KindNamed(string typed) =>
        FindingKinds.All.FirstOrDefault(known => known.Equals(typed, StringComparison.OrdinalIgnoreCase))
        ?? throw new CodeCityException(
            $"--fail-on knows no kind '{typed}'. The kinds are {string.Join(", ", FindingKinds.All)}.");

    private static (bool IsBlind, string? Caveat) CaveatOf(Manifest manifest, string kind)
    {
        if (manifest is not { Overview: { } overview, Findings: not null })
        {
            return (true, manifest.Findings is null
                ? "This file holds no findings. Run the report on the folder itself."
                : "These are not known to be all findings of a scan. Run the report on the folder itself.");
        }

        GapSubject[] needs = kind switch
        {
            FindingKinds.Cycle or FindingKinds.Orphan => [GapSubject.Code],
            FindingKinds.Hotspot or FindingKinds.KnowledgeIsland => [GapSubject.History],
            FindingKinds.HiddenCoupling => [GapSubject.History, GapSubject.Code],
            _ => [],
        };

        // CI checks out one commit unless told otherwise, and one commit shows no pattern.
        var isShallow = OverviewSections.IsShallow(manifest);
        bool Blinds(Gap gap) => gap.Total || (gap.Subject == GapSubject.History && isShallow);
        var gaps = overview.Gaps.Where(gap => needs.Contains(gap.Subject)).ToList();
        return manifest.Files.Count == 0 ? (true, "There are no files.")
            : gaps.Find(Blinds) is { } blinding ? (true, blinding.Message)
            : (false, gaps.FirstOrDefault()?.Message);
    }
}
