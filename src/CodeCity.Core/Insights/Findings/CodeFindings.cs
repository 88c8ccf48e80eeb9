using CodeCity.Manifests;

namespace CodeCity.Insights.Findings;

/// <summary>The findings that come from imports.</summary>
internal static class CodeFindings
{
    /// <summary>A cycle among tests or examples is often there on purpose, and one in a copy is not ours.</summary>
    public static IEnumerable<Candidate> Cycles(Facts facts)
    {
        foreach (var cycle in facts.Built.Findings ?? [])
        {
            if (cycle.Kind == FindingKinds.Cycle && cycle.Paths.Any(path => Roles.IsOwn(facts[path].Role)))
            {
                var isInSource = cycle.Paths.Any(path => facts[path].Role == FileRole.Source);
                yield return new(isInSource ? Severity.Medium : Severity.Low, 0, cycle.Paths, () => cycle.Message);
            }
        }
    }

    public static IEnumerable<Candidate> Orphans(Facts facts) => facts.Source
        .Where(file => file.Orphan is true)
        .Select(file => new Candidate(Severity.Low, file.Lines ?? 0, [file.Path], () =>
            $"Nothing imports its {Wording.Count(file.Lines ?? 0, "line")}, and it is no entry point, test or config."));
}
