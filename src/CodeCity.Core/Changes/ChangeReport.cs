using System.Text.Json;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Changes;

/// <summary>The content of `codecity report --compare`. Its caps keep it within a comment on a pull request.</summary>
internal static class ChangeReport
{
    public const int MaxRows = 15;

    private const int MaxFiles = 60;

    /// <summary>The target's manifest with only its new findings, which are all that --fail-on counts.</summary>
    public static Manifest WithNewFindings(Manifest target, Comparison comparison) => target with
    {
        Findings = comparison.Review.NewFindings,
        Overview = target.Overview is { } overview ? overview with { FindingCounts = [] } : null,
    };

    /// <param name="manifest">From <see cref="WithNewFindings"/>.</param>
    public static Document Of(Manifest manifest, Comparison comparison, IReadOnlyList<Check> checks)
    {
        var failed = checks.Where(check => check.Verdict == Verdict.Failed).Select(check => check.Kind).ToList();
        Block[] details = comparison.Files is [] ? [] :
        [
            .. ReviewSections.Of(comparison.Review, failed),
            .. Streets(comparison.Streets),
            Files(comparison.Files),
        ];
        Block[] blocks =
        [
            new Heading($"Changes in {manifest.Name}", Level: 1),
            new Paragraph(States(comparison)),
            new Paragraph(Totals(comparison.Totals)),
            .. FindingSections.Checks(manifest, checks),
            .. details,
            .. OverviewSections.Notes(manifest),
        ];
        var city = new ReportData(
            Manifest.CurrentFormat, manifest.Name, manifest.Repositories, checks is [] ? null : checks,
            Overview: null, Metrics: null, Findings: null, manifest.Warnings);
        var data = JsonSerializer.SerializeToNode(city, ReportJson.Default.ReportData)!.AsObject();
        data["comparison"] = JsonSerializer.SerializeToNode(comparison, ComparisonJson.Default.Comparison);
        return new Document(blocks, data);
    }

    public static Phrase States(Comparison comparison)
    {
        static Phrase Name(ComparedState state) =>
            state.Commit.StartsWith(state.Name!, StringComparison.Ordinal) ? Id(state)
            : Phrase.Code(state.Name!) + (state.MergeBase ? " (merge base " : " (") + Id(state) + ")";

        static Phrase Id(ComparedState state) => Phrase.Code(Wording.ShortId(state.Commit));

        var target = comparison.Target;
        return "From " + Name(comparison.Base) + " to "
            + (target.Name is null ? "the working tree (on " + Id(target) + ")" : Name(target)) + ".";
    }

    public static Phrase Totals(ChangeTotals totals)
    {
        (int Count, string Kind)[] kinds =
        [
            (totals.Added, "added"), (totals.Grown, "grown"), (totals.Edited, "edited"), (totals.Shrunk, "shrunk"),
            (totals.Removed, "removed"), (totals.Renamed, "renamed"),
        ];
        var shares = kinds.Where(each => each.Count > 0).Select(each => $"{each.Count:N0} {each.Kind}");
        return totals.Files == 0 ? "Nothing has changed."
            : Phrase.Of(Wording.Count(totals.Files, "file") + " changed", Tone.Strong) + ", "
                + Phrase.Of($"+{totals.LinesAdded:N0}", Tone.Good) + " "
                + Phrase.Of($"−{totals.LinesRemoved:N0}", Tone.Bad) + $" lines: {string.Join(", ", shares)}.";
    }

    private static Block[] Streets(IReadOnlyList<ChangedStreet> streets)
    {
        var rows = streets.Where(street => street.Own is not null)
            .Select(street => (street.Path, Own: street.Own!, Lines: street.Own!.LinesAdded + street.Own.LinesRemoved))
            .OrderByDescending(street => street.Lines).ToList();
        return
        [
            new Heading($"Streets ({rows.Count:N0})"),
            new Table(
                [new("Folder"), Number("Files"), Number("Added"), Number("Removed"), new("", ColumnKind.Bar)],
                [
                    .. rows.Take(MaxRows).Select(street => (Phrase[])
                    [
                        Phrase.Code(street.Path == "" ? "." : street.Path),
                        $"{street.Own.Files:N0}",
                        .. Lines(street.Own.LinesAdded, street.Own.LinesRemoved),
                        Phrase.Bar(street.Lines / (double)Math.Max(1, rows[0].Lines)),
                    ]),
                ]),
            .. More(rows.Count - MaxRows),
        ];
    }

    /// <summary>Where not all have room, those with the most lines do.</summary>
    private static Details Files(IReadOnlyList<ChangedFile> files) => new(
        $"Changed files ({files.Count:N0})",
        [
            FileTable(files.OrderByDescending(file => file.LinesAdded + file.LinesRemoved).Take(MaxFiles)
                .OrderBy(file => file.Path, Utf8Order.Comparer)),
            .. More(files.Count - MaxFiles),
        ]);

    public static Table FileTable(IEnumerable<ChangedFile> files) => new(
        [new("Change"), new("File"), Number("Added"), Number("Removed"), new("", ColumnKind.Prose)],
        [
            .. files.Select(file => (Phrase[])
            [
                file.Kind.ToString().ToLowerInvariant(),
                Phrase.Code(file.Path),
                .. Lines(file.LinesAdded, file.LinesRemoved),
                file.From is { } from ? "was " + Phrase.Code(from)
                : file.LinesAdded is null ? Phrase.Of("lines not counted", Tone.Muted)
                : "",
            ]),
        ]);

    public static Column Number(string title) => new(title, ColumnKind.Number);

    private static Phrase[] Lines(long? added, long? removed) =>
    [
        Phrase.Of(added > 0 ? $"+{added:N0}" : "", Tone.Good),
        Phrase.Of(removed > 0 ? $"−{removed:N0}" : "", Tone.Bad),
    ];

    public static Block[] More(int count) =>
        count > 0 ? [new Paragraph(Phrase.Of($"And {count:N0} more.", Tone.Muted))] : [];
}
