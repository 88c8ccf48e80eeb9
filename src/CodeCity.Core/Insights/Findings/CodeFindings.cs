using CodeCity.Manifests;
using static CodeCity.Text.Wording;

namespace CodeCity.Insights.Findings;

/// <summary>The findings that come from imports.</summary>
internal static class CodeFindings
{
    /// <summary>
    /// A cycle among tests or examples is often there on purpose, and one among a crate's modules is how Rust is
    /// written.
    /// </summary>
    public static bool MindsCycles(ManifestFile file) =>
        file.Role == FileRole.Source && !Roles.Conventions["languagesAtEaseWithCycles"].Contains(file.Language!);

    /// <summary>Cycles that share files are one problem, so the shortest speaks for the others.</summary>
    public static IEnumerable<Candidate> Cycles(Facts facts)
    {
        var cycles = (facts.Built.Findings ?? [])
            .Where(each => each.Kind == FindingKinds.Cycle && each.Paths.Any(path => Roles.IsOwn(facts[path].Role)))
            .ToList();
        foreach (var tangle in Tangles.Of(cycles, cycle => cycle.Paths))
        {
            var lead = tangle.Find(cycle => cycle.Paths.Any(path => MindsCycles(facts[path])));
            var first = lead ?? tangle[0];
            var files = tangle.SelectMany(each => each.Paths).Distinct().Count();
            var severity = lead is null ? Severity.Low : Severity.Medium;
            yield return new(severity, tangle.Count, first.Paths, () => tangle.Count == 1
                ? first.Message
                : $"{first.Message} Their tangle has {Count(files, "file")} and {Count(tangle.Count, "cycle")}.");
            foreach (var cycle in tangle.Where(cycle => cycle != first))
            {
                yield return new(Severity.Low, 0, cycle.Paths, () => cycle.Message) { IsRepeat = true };
            }
        }
    }

    public static IEnumerable<Candidate> Orphans(Facts facts) => facts.Source
        .Where(file => file.Orphan is true)
        .Select(file => new Candidate(Severity.Low, file.Lines ?? 0, [file.Path], () =>
            $"Nothing imports its {Count(file.Lines ?? 0, "line")}, no build file names it, "
            + "and it is no entry point."));
}
