using CodeCity.Manifests;

namespace CodeCity.Insights.Findings;

/// <summary>The findings that come from imports.</summary>
internal static class CodeFindings
{
    /// <summary>
    /// A cycle among tests or examples is often there on purpose, one among a crate's modules is how Rust is written,
    /// and one in a copy is not ours.
    /// </summary>
    public static IEnumerable<Candidate> Cycles(Facts facts)
    {
        foreach (var cycle in facts.Built.Findings ?? [])
        {
            if (cycle.Kind == FindingKinds.Cycle && cycle.Paths.Any(path => Roles.IsOwn(facts[path].Role)))
            {
                var matters = cycle.Paths.Any(path => facts[path] is { Role: FileRole.Source } file
                    && !Roles.Conventions["languagesAtEaseWithCycles"].Contains(file.Language!));
                yield return new(matters ? Severity.Medium : Severity.Low, 0, cycle.Paths, () => cycle.Message);
            }
        }
    }

    /// <summary>An index or a main that nothing imports is started by a bundler or a script.</summary>
    public static IEnumerable<Candidate> Orphans(Facts facts) => facts.Source
        .Where(file => file.Orphan is true && !Roles.IsNamedAsEntry(file.Path))
        .Select(file => new Candidate(Severity.Low, file.Lines ?? 0, [file.Path], () =>
            $"Nothing imports its {Wording.Count(file.Lines ?? 0, "line")}, "
            + "and it is no entry point, test or config."));
}
