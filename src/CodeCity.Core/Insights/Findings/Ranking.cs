using CodeCity.Manifests;

namespace CodeCity.Insights.Findings;

/// <summary>A finding whose words are written only if it makes the cap.</summary>
/// <param name="Weight">Orders those of one kind and severity, highest first. Ties stay as they were found.</param>
internal sealed record Candidate(Severity Severity, double Weight, IReadOnlyList<string> Paths, Func<string> Message)
{
    public int Found { get; set; }

    /// <summary>An earlier finding has told of the same files, so it comes last in its severity.</summary>
    public bool IsRepeat { get; init; }
}

internal static class Ranking
{
    /// <summary>
    /// By severity. Within one, the kind that has had fewest turns goes next, so that none crowds the others out of the
    /// top.
    /// </summary>
    public static (List<Finding> Findings, List<FindingCount> Counts) Of(Facts facts)
    {
        var counts = new List<FindingCount>();
        var ranked = new List<Ranked>();
        foreach (var kind in FindingKinds.All)
        {
            var candidates = Sorted(CandidatesOf(kind, facts, ranked));
            for (var index = 0; index < Math.Min(candidates.Count, facts.Thresholds.FindingsOfAKind); index++)
            {
                var each = candidates[index];
                ranked.Add(new Ranked(each.IsRepeat, Turn: index, counts.Count, new Finding
                {
                    Kind = kind,
                    Severity = each.Severity,
                    Paths = each.Paths,
                    Message = each.Message(),
                }));
            }

            if (candidates.Count > 0)
            {
                counts.Add(new FindingCount { Kind = kind, Count = candidates.Count });
            }
        }

        ranked.Sort((a, b) => a.Finding.Severity != b.Finding.Severity ? b.Finding.Severity - a.Finding.Severity
            : a.IsRepeat != b.IsRepeat ? a.IsRepeat.CompareTo(b.IsRepeat)
            : a.Turn != b.Turn ? a.Turn - b.Turn
            : a.Kind - b.Kind);
        return (ranked.ConvertAll(each => each.Finding), counts);
    }

    private static IEnumerable<Candidate> CandidatesOf(string kind, Facts facts, List<Ranked> earlier) => kind switch
    {
        FindingKinds.Hotspot => HistoryFindings.Hotspots(facts),
        FindingKinds.HiddenCoupling => HistoryFindings.HiddenCouplings(facts),
        FindingKinds.KnowledgeIsland => HistoryFindings.Islands(facts),
        FindingKinds.Cycle => CodeFindings.Cycles(facts),
        FindingKinds.Orphan => CodeFindings.Orphans(facts),
        FindingKinds.LargeFile => BehindHotspots(TreeFindings.LargeFiles(facts), earlier),
        FindingKinds.DuplicateName => TreeFindings.DuplicateNames(facts),
        FindingKinds.DeepNesting => TreeFindings.DeepFolders(facts),
        FindingKinds.CrowdedRoot => TreeFindings.CrowdedRoot(facts),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    private static IEnumerable<Candidate> BehindHotspots(IEnumerable<Candidate> candidates, List<Ranked> earlier)
    {
        var hot = earlier.ConvertAll(each => each.Finding).FindAll(finding => finding.Kind == FindingKinds.Hotspot);
        return candidates.Select(each => each with
        {
            IsRepeat = hot.Exists(spot => spot.Paths[0] == each.Paths[0] && spot.Severity >= each.Severity),
        });
    }

    private static List<Candidate> Sorted(IEnumerable<Candidate> candidates)
    {
        var sorted = new List<Candidate>();
        foreach (var candidate in candidates)
        {
            candidate.Found = sorted.Count;
            sorted.Add(candidate);
        }

        sorted.Sort((a, b) => a.Severity != b.Severity ? b.Severity - a.Severity
            : a.IsRepeat != b.IsRepeat ? a.IsRepeat.CompareTo(b.IsRepeat)
            : a.Weight != b.Weight ? b.Weight.CompareTo(a.Weight)
            : a.Found - b.Found);
        return sorted;
    }

    private sealed record Ranked(bool IsRepeat, int Turn, int Kind, Finding Finding);
}
