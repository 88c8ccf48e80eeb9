using System.Globalization;
using CodeCity.Insights.Past;
using CodeCity.Manifests;
using static CodeCity.Text.Wording;

namespace CodeCity.Insights.Findings;

/// <summary>The findings that come from commits.</summary>
internal static class HistoryFindings
{
    private const int MaxHotspots = 10;
    private const int MaxHighHotspots = 3;
    private const double MinShareOfHottest = 1 / 3.0;
    private const int HighHotspotCommits = 12;
    private const int HighHotspotComplexity = 50;
    private const int LiveCouplingCommits = 3;
    private const int LargeTerritoryLines = 1000;

    public static IEnumerable<Candidate> Hotspots(Facts facts)
    {
        var limits = facts.Thresholds;
        var hot = Array.FindAll(facts.HasSource ? facts.Source : facts.Files, file => file.Hotspot > 0
            && file.Recent?.Year >= limits.HotspotCommits
            && Insights.Hotspots.ComplexityOf(file) >= limits.HotspotComplexity);
        Array.Sort(hot, (a, b) =>
            a.Hotspot == b.Hotspot ? Utf8Order.Compare(a.Path, b.Path) : b.Hotspot > a.Hotspot ? 1 : -1);
        for (var rank = 0; rank < Math.Min(hot.Length, MaxHotspots); rank++)
        {
            var file = hot[rank];
            if (file.Hotspot < hot[0].Hotspot * MinShareOfHottest)
            {
                yield break;
            }

            var isHigh = rank < MaxHighHotspots && file.Recent!.Year >= HighHotspotCommits
                && Insights.Hotspots.ComplexityOf(file) >= HighHotspotComplexity;
            var lines = Count(file.Lines ?? 0, "line");
            yield return new(isHigh ? Severity.High : Severity.Medium, -rank, [file.Path], () =>
                $"It changed {Count(file.Recent!.Year, "time")} in the last year, and has "
                + (file.Complexity is { } points ? $"a complexity of {Number(points)} in {lines}." : $"{lines}."));
        }
    }

    /// <summary>Twenty files that change as one are 190 pairs, so the strongest speaks for its group.</summary>
    public static IEnumerable<Candidate> HiddenCouplings(Facts facts)
    {
        var pairs = HiddenPairs(facts).ToLookup(pair => pair.Severity == Severity.Medium);
        var told = pairs[false].ToList();
        foreach (var group in Tangles.Of([.. pairs[true]], pair => pair.Paths))
        {
            var lead = group.MaxBy(pair => pair.Weight)!;
            var files = group.SelectMany(pair => pair.Paths).Distinct().Count();
            var others = group.Count == 1
                ? ""
                : $" Theirs is the strongest of {Count(group.Count, "such pair")} among {Count(files, "file")}.";
            told.Add(lead with { Message = () => lead.Message() + others });
            told.AddRange(group.Where(pair => pair != lead)
                .Select(pair => pair with { Severity = Severity.Low, IsRepeat = true }));
        }

        return told;
    }

    /// <summary>A pair is low if it is weak, has nearly stopped, or is joined through a third file.</summary>
    private static IEnumerable<Candidate> HiddenPairs(Facts facts)
    {
        bool Reaches(ManifestFile from, ManifestFile to) =>
            from.Imports!.Any(edge => Couplings.Imports(facts[edge.Path], to.Path));

        foreach (var (a, b, change, _) in facts.Coupled.Where(each => each is { Pair.Hidden: true, IsLive: true }))
        {
            var matters = change.Degree >= facts.Thresholds.StrongCoupling
                && change.SharedLastYear >= LiveCouplingCommits && !Reaches(a, b) && !Reaches(b, a);
            var weight = change.Degree * Math.Sqrt(change.Shared) * (1 + change.SharedLastYear);
            yield return new(matters ? Severity.Medium : Severity.Low, weight, [a.Path, b.Path], () =>
                $"They changed together in {Count(change.Shared, "commit")} ({Percent(change.Degree)} of theirs, "
                + $"{Number(change.SharedLastYear)} in the last year), but neither imports the other.");
        }
    }

    /// <summary>
    /// A project of one person knows that it is one, and a shallow clone credits everything to its oldest commit. The
    /// largest island of each person speaks for their others, which stay low.
    /// </summary>
    public static IEnumerable<Candidate> Islands(Facts facts)
    {
        if (facts.History is not { People: > 1 })
        {
            return [];
        }

        var limits = facts.Thresholds;
        var shallow = facts.Built.Repositories.Where(each => each.History == HistoryExtent.Shallow)
            .Select(each => each.Path == "" ? "" : each.Path + "/").ToList();
        var islands = new List<Island>();
        for (var index = 0; index < facts.Files.Length; index++)
        {
            if (facts.Files[index] is { Role: FileRole.Source } file && facts.Pasts[index]?.Ownership is { } owners
                && owners.IsIsland(limits) && owners.Commits >= limits.IslandCommits && file.Lines >= limits.IslandLines
                && !TreeFindings.IsMostlyData(file) && !IsInAny(file.Path, shallow))
            {
                islands.Add(new Island(file, owners));
            }
        }

        return islands.GroupBy(island => island.Owners.Main).SelectMany(territory => Describe([.. territory]));
    }

    private static string Percent(double share) => Number((long)Math.Round(share * 100)) + "%";

    private static string Month(long time) => UnixTime.ToDate(time).ToString("MMMM yyyy", CultureInfo.InvariantCulture);

    private static bool IsInAny(string path, List<string> folders) =>
        folders.Exists(folder => path.StartsWith(folder, StringComparison.Ordinal));

    private static IEnumerable<Candidate> Describe(List<Island> territory)
    {
        var person = territory[0].Owners.Main;
        var lines = territory.Sum(island => island.Lines);
        var largest = territory.Aggregate((best, island) => island.Lines > best.Lines ? island : best);
        string Message(Island island)
        {
            var (alone, all) = (island.Owners.AloneCommits, island.Owners.Commits);
            var gone = person.IsActive || person.LastCommit == 0
                ? ""
                : $", and has not committed since {Month(person.LastCommit)}";
            var others = island == largest && territory.Count > 1
                ? $" It is the largest of {Number(territory.Count)} such files of theirs, with {Count(lines, "line")}."
                : "";
            return $"{ManifestBuilder.PublicName(person.Name)} alone made {(alone == all ? "all" : Number(alone))} of "
                + $"its {Count(all, "commit")}{gone}.{others}";
        }

        return territory.Select(island => new Candidate(
            island == largest && lines >= LargeTerritoryLines ? Severity.Medium : Severity.Low,
            (island == largest ? lines : island.Lines) * (person.IsActive ? 1 : 2),
            [island.File.Path],
            () => Message(island)));
    }

    private sealed class Island(ManifestFile file, Ownership owners)
    {
        public ManifestFile File { get; } = file;

        public Ownership Owners { get; } = owners;

        public long Lines => File.Lines ?? 0;
    }
}
