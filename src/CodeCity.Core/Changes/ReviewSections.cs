using CodeCity.Manifests;
using CodeCity.Reports;
using static CodeCity.Changes.ChangeReport;

namespace CodeCity.Changes;

/// <summary>The review in a report: a table for each list that holds something, and a line for each other.</summary>
internal sealed class ReviewSections
{
    private readonly List<Block> _tables = [];
    private readonly List<Phrase> _lines = [];

    /// <param name="failed">The kinds of finding that the checks have listed already.</param>
    public static List<Block> Of(Review review, List<string> failed)
    {
        var sections = new ReviewSections();
        var findings = review.NewFindings.Where(finding => !failed.Contains(finding.Kind))
            .ToLookup(finding => finding.Kind == FindingKinds.Cycle);
        if (!failed.Contains(FindingKinds.Cycle))
        {
            var cycles = review.Dependents is null ? null : findings[true].ToList();
            sections.Add("New cycles", cycles, "No new cycle.", rows => FindingSections.Table(rows, hasKind: false));
        }

        var none = review.NewFindings is [] ? "No new finding." : "No other new finding.";
        sections.Add("New findings", findings[false].ToList(), none, rows => FindingSections.Table(rows));
        sections.Add("Hotspots touched", review.Hotspots, "No hotspot touched.", Hotspots);
        sections.Add("Usually change too, and did not", review.Companions, "No usual companion left out.", Companions);
        var dependents = review.Dependents;
        sections.Add(
            "Depend on the change", dependents?.Nearest, "No other file depends on the change.", Dependents,
            dependents?.Total, $", {dependents?.Direct:N0} directly");

        var (tables, lines) = (sections._tables, sections._lines);
        return lines is []
            ? tables
            : [.. tables, new Heading(tables is [] ? "Review" : "Otherwise"), new Bullets(lines)];
    }

    public static Table Hotspots(IEnumerable<TouchedHotspot> rows) => new(
        [Number("Rank"), new("File"), Number("Commits"), Number("Complexity")],
        [
            .. rows.Select(each => (Phrase[])
            [
                $"{each.Rank:N0}",
                Phrase.Code(each.Path),
                $"{each.Commits:N0}",
                $"{each.ComplexityChange:+#,0;−#,0;±0}",
            ]),
        ]);

    public static Table Companions(IEnumerable<Companion> rows) => new(
        [new("Unchanged file"), new("Changes with"), Number("Commits"), Number("Degree")],
        [
            .. rows.Select(each => (Phrase[])
                [Phrase.Code(each.Path), Phrase.Code(each.With), $"{each.Shared:N0}", $"{each.Degree * 100:0}%"]),
        ]);

    public static Table Dependents(IEnumerable<Dependent> rows) => new(
        [new("File"), new("Imports"), Number("Steps")],
        [
            .. rows.Select(each => (Phrase[])
            [
                Phrase.Code(each.Path),
                Phrase.Code(each.Via) + Phrase.Of(each.ViaIsGone ? ", which is gone" : "", Tone.Warning),
                $"{each.Steps:N0}",
            ]),
        ]);

    /// <param name="items">Null where the facts for them are lacking.</param>
    private void Add<T>(
        string title, IReadOnlyList<T>? items, string none, Func<IEnumerable<T>, Table> table,
        int? total = null, string remark = "")
    {
        if (items is null or [])
        {
            _lines.Add(items is null ? Phrase.Of($"{title}: unknown.", Tone.Muted) : none);
            return;
        }

        var count = total ?? items.Count;
        _tables.AddRange([new Heading($"{title} ({count:N0}{remark})"), table(items.Take(MaxRows))]);
        _tables.AddRange(More(count - MaxRows));
    }
}
