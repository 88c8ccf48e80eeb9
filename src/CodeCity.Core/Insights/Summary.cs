using CodeCity.Manifests;

namespace CodeCity.Insights;

internal static class Summary
{
    private const int MaxEntryPoints = 20;

    public static Overview Of(Facts facts, List<StackItem> stack, List<FindingCount> counts, List<Gap> gaps) => new()
    {
        Totals = TotalsOf(facts),
        Languages = LanguagesOf(facts),
        Activity = facts.History?.Activity,
        Stack = stack,
        EntryPoints = EntryPointsOf(facts),
        FindingCounts = counts,
        Gaps = gaps,
    };

    public static double Share(long part, long whole) => whole == 0 ? 0 : Math.Round((double)part / whole, 3);

    private static Totals TotalsOf(Facts facts)
    {
        var (folders, parsed, bytes, lines, previous) = (0, 0, 0L, 0L, "");
        foreach (var file in facts.Files)
        {
            // Paths are sorted, so each slash after the part that two neighbours share ends a new folder.
            folders += file.Path.AsSpan(file.Path.AsSpan().CommonPrefixLength(previous)).Count('/');
            parsed += file.Imports is null ? 0 : 1;
            (bytes, lines, previous) = (bytes + (file.Bytes ?? 0), lines + (file.Lines ?? 0), file.Path);
        }

        return new Totals
        {
            Files = facts.Files.Length,
            Directories = folders,
            Bytes = bytes,
            Lines = lines,
            Parsed = parsed,
            Commits = facts.History?.Commits,
            People = facts.History?.People,
            ActivePeople = facts.History?.ActivePeople,
            TruckFactor = facts.History?.Directories is [var root, ..] ? root.TruckFactor : null,
        };
    }

    /// <summary>One sample schema, or the translations, can have more lines than all the code.</summary>
    private static List<LanguageShare> LanguagesOf(Facts facts)
    {
        var sums = new Dictionary<string, Sum>();
        var total = 0L;
        foreach (var file in facts.Files)
        {
            if (file is { Language: { } language, Lines: { } lines } && Roles.IsOwn(file.Role)
                && !(facts.HasSource && file.Role is (FileRole.Example or FileRole.Data)))
            {
                var sum = sums.GetValueOrDefault(language) ?? (sums[language] = new Sum(language));
                (sum.Files, sum.Lines, total) = (sum.Files + 1, sum.Lines + lines, total + lines);
            }
        }

        List<Sum> sorted = [.. sums.Values];
        sorted.Sort((a, b) => a.Lines == b.Lines ? Utf8Order.Compare(a.Name, b.Name) : b.Lines.CompareTo(a.Lines));
        return sorted.ConvertAll(sum => new LanguageShare
        {
            Name = sum.Name,
            Files = sum.Files,
            Lines = sum.Lines,
            Share = Share(sum.Lines, total),
        });
    }

    /// <summary>A program's main file often imports one module that does the rest, so two steps are counted.</summary>
    private static List<string> EntryPointsOf(Facts facts) =>
    [
        .. facts.Source
            .Where(file => file.Entry is true && !file.Path.EndsWith(".d.ts", StringComparison.Ordinal))
            .Where(file => Roles.IsNamedAsEntry(file.Path) || !IsLibrary(facts, file))
            .OrderByDescending(file => Roles.IsNamedAsEntry(file.Path) ? 1 : 0)
            .ThenByDescending(file => file.Imports?.Sum(edge => 1 + (facts[edge.Path].FanOut ?? 0)) ?? 0)
            .Take(MaxEntryPoints)
            .Select(file => file.Path),
    ];

    /// <summary>Other source uses it, itself or through its header, so its main is a demo or a self-test.</summary>
    private static bool IsLibrary(Facts facts, ManifestFile file)
    {
        var header = file.Imports?.Select(edge => edge.Path).FirstOrDefault(path =>
            Couplings.IsHeader(path) && Couplings.StemOf(path).SequenceEqual(Couplings.StemOf(file.Path)));
        return facts.SourceImporters(file.Path) > 0 || (header is not null && facts.SourceImporters(header) > 1);
    }

    private sealed class Sum(string name)
    {
        public string Name { get; } = name;

        public int Files { get; set; }

        public long Lines { get; set; }
    }
}
