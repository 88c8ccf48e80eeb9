using CodeCity.Manifests;

namespace CodeCity.Reports;

/// <summary>The parts of a report that describe a repository. A part with nothing to say is empty.</summary>
internal static class OverviewSections
{
    private const int MaxRows = 8;
    private const int MaxFiles = 5;

    public static IEnumerable<Block> Totals(Manifest manifest)
    {
        var totals = manifest.Overview?.Totals;
        string?[] size =
        [
            Wording.Count(manifest.Files.Count, "file")
                + (totals?.Directories > 0 ? $" in {Wording.Count(totals.Directories, "folder")}" : ""),
            totals?.Lines > 0 ? Wording.Count(totals.Lines, "line") : null,
            totals?.Bytes > 0 ? Figures.Bytes(totals.Bytes) : null,
        ];
        List<(string, Phrase)> facts = [("Size", string.Join(", ", size.OfType<string>()))];
        if (totals?.Commits is { } commits && manifest.Overview?.Activity is { } activity)
        {
            var (first, newest) = (Figures.Date(activity.First), Figures.Date(activity.Newest));
            var span = first == newest ? $"on {newest}" : $"{first} to {newest}";
            var extent = IsShallow(manifest) ? " of a shallow clone" : "";
            facts.Add(("History", $"{Wording.Count(commits, "commit")}{extent}, {span}"));
        }

        if (totals is { People: { } people, ActivePeople: { } active } && !IsShallow(manifest))
        {
            facts.Add(("People", $"{people:N0}, with {active:N0} active in the last year"));
        }

        if (manifest.Directories?.FirstOrDefault(each => each.Path == "") is { } root && !IsShallow(manifest))
        {
            var names = string.Join(", ", root.KeyAuthors.Select(index => manifest.Authors[index].Name));
            var rest = root.TruckFactor > root.KeyAuthors.Count ? " and others" : "";
            facts.Add(("Truck factor", $"{root.TruckFactor:N0}" + (names == "" ? "" : $" ({names}{rest})")));
        }

        if (manifest.Overview?.Coverage is { Share: { } share } coverage)
        {
            facts.Add(("Coverage", Figures.Coverage(share, coverage)));
        }

        if (manifest.Overview?.Stack is [_, ..] stack)
        {
            facts.Add(("Stack", string.Join(", ", stack.Select(item => item.Name))));
        }

        if (manifest.Overview?.EntryPoints is [_, ..] entries)
        {
            var more = entries.Count > MaxFiles ? " and others" : "";
            facts.Add(("Entry points", Phrase.Join(", ", entries.Take(MaxFiles).Select(Phrase.Code)) + more));
        }

        return [new Heading("Overview"), new Facts(facts)];
    }

    public static IEnumerable<Block> Languages(Manifest manifest)
    {
        var all = manifest.Overview?.Languages ?? [];
        var shown = all.Take(all.Count > MaxRows ? MaxRows - 1 : MaxRows).ToList();
        if (all.Skip(shown.Count).ToList() is [_, ..] rest)
        {
            shown.Add(new LanguageShare
            {
                Name = $"{rest.Count} others",
                Files = rest.Sum(each => each.Files),
                Lines = rest.Sum(each => each.Lines),
                Share = rest.Sum(each => each.Share),
            });
        }

        return Section(
            "Languages",
            [new("Language"), Number("Files"), Number("Lines"), Number("Share"), new("", ColumnKind.Bar)],
            shown,
            each =>
            [
                each.Name, $"{each.Files:N0}", $"{each.Lines:N0}", Figures.Percent(each.Share), Phrase.Bar(each.Share),
            ]);
    }

    public static IEnumerable<Block> Activity(Manifest manifest)
    {
        if (manifest.Overview?.Activity is not { } activity)
        {
            yield break;
        }

        static Phrase[] Row(string label, Windows counts) =>
            [label, $"{counts.Week:N0}", $"{counts.Month:N0}", $"{counts.Quarter:N0}", $"{counts.Year:N0}"];
        yield return new Heading("Activity");
        if (activity.Periods.Count > 2)
        {
            yield return new Trend(
                [.. activity.Periods.Select(period => period.Commits)],
                Figures.Date(activity.First),
                Figures.Date(activity.Newest));
        }

        yield return new Table(
            [new("In the last"), Number("Week"), Number("Month"), Number("Quarter"), Number("Year")],
            [Row("Commits", activity.Commits), Row("Files", activity.Files)]);
    }

    public static IEnumerable<Block> Owners(Manifest manifest) => Section(
        "Main authors",
        [new("Person"), Number("Files"), Number("Lines"), Number("Last commit")],
        manifest.Authors.Where(author => author.OwnedFiles > 0 && !IsShallow(manifest))
            .OrderByDescending(author => author.OwnedLines).Take(MaxFiles),
        author =>
        [
            author.Name + Phrase.Of(author.Active == false ? " (inactive)" : "", Tone.Muted),
            $"{author.OwnedFiles:N0}",
            $"{author.OwnedLines:N0}",
            author.LastCommit is { } last ? Figures.Date(last) : "",
        ]);

    /// <summary>By the complexity that no test reaches, or where that is unknown, by the lines.</summary>
    public static IEnumerable<ManifestFile> LeastCovered(Manifest manifest) => manifest.Files
        .Where(file => file is { Generated: not true, Vendored: not true, Test: not true, Coverage.Share: < 1 })
        .OrderByDescending(file => (file.Coverage!.Risk ?? 0, file.Coverage.Coverable - file.Coverage.Covered));

    public static IEnumerable<Block> Coverage(Manifest manifest) => Section(
        "Most complexity that no test reaches",
        [new("File"), Number("Complexity"), Number("Lines missed"), Number("Covered")],
        LeastCovered(manifest).Take(MaxRows),
        file =>
        [
            Phrase.Code(file.Path),
            $"{file.Complexity:N0}",
            $"{file.Coverage!.Coverable - file.Coverage.Covered:N0}",
            Figures.Percent(file.Coverage.Share!.Value),
        ]);

    public static IEnumerable<Block> Metrics(Manifest manifest) => Section(
        "Further metrics",
        [new("Metric"), Number("Files"), Number("Lowest"), Number("Highest"), new("Highest in")],
        MetricRange.Of(manifest),
        each =>
        [
            each.Name, $"{each.Files:N0}", Figures.Number(each.Lowest), Figures.Number(each.Highest),
            Phrase.Code(each.HighestIn),
        ]);

    /// <summary>What a reader must know to trust the rest.</summary>
    public static IEnumerable<Block> Notes(Manifest manifest)
    {
        var gaps = manifest.Overview?.Gaps ?? [];
        string[] toldByGaps = gaps is [] ? [] : ["shallow-history", "partial-history", "no-commits", "parsing-failed"];
        var warnings = manifest.Warnings.Where(each => each.Path is null && !toldByGaps.Contains(each.Code));
        Phrase[] notes = [.. gaps.Select(gap => gap.Message).Union(warnings.Select(each => each.Message))];
        return notes is [] ? [] : [new Heading("Notes"), new Bullets(notes)];
    }

    /// <summary>Its oldest commit seems to have written everything, so it tells nothing of people.</summary>
    public static bool IsShallow(Manifest manifest) =>
        manifest.Repositories.Any(each => each is { Path: "", History: HistoryExtent.Shallow });

    private static Column Number(string title) => new(title, ColumnKind.Number);

    private static Block[] Section<T>(string title, Column[] columns, IEnumerable<T> items, Func<T, Phrase[]> row) =>
        items.Select(row).ToList() is [_, ..] rows ? [new Heading(title), new Table(columns, rows)] : [];
}
