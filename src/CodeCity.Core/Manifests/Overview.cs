using System.ComponentModel;
using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

[Description("The directory as a whole. Absent while a scan is running.")]
internal sealed record Overview
{
    public required Totals Totals { get; init; }

    [Description("Most lines first. Generated and vendored files do not count.")]
    public required IReadOnlyList<LanguageShare> Languages { get; init; }

    [Description("Absent without history.")]
    public Activity? Activity { get; init; }

    [Description("The frameworks and tools that project files name.")]
    public required IReadOnlyList<StackItem> Stack { get; init; }

    [Description("At most 20 source files that are entry points: those named like main or index first, then "
        + "those with most imports within two steps.")]
    public required IReadOnlyList<string> EntryPoints { get; init; }

    [Description("For each kind that was found, how many there were before the cap. The search for cycles "
        + "stops at 500.")]
    public required IReadOnlyList<FindingCount> FindingCounts { get; init; }

    [Description("Why facts are missing or cut short.")]
    public required IReadOnlyList<Gap> Gaps { get; init; }

    [Description("The sums over all files that have coverage. Absent without --coverage.")]
    public FileCoverage? Coverage { get; init; }
}

internal sealed record Totals
{
    public required int Files { get; init; }

    [Description("Folders at any depth, without the scanned one.")]
    public required int Directories { get; init; }

    public required long Bytes { get; init; }

    public required long Lines { get; init; }

    [Description("The files that were parsed.")]
    public required int Parsed { get; init; }

    [Description("The commits that count for any file. Absent without history, like all below.")]
    public int? Commits { get; init; }

    [Description("The people who wrote or co-wrote them.")]
    public int? People { get; init; }

    [Description("Those who have a commit in the year before the newest.")]
    public int? ActivePeople { get; init; }

    [Description("That of the scanned directory.")]
    public int? TruckFactor { get; init; }
}

internal sealed record LanguageShare
{
    public required string Name { get; init; }

    public required int Files { get; init; }

    public required long Lines { get; init; }

    [Description("0 to 1: its lines ÷ the lines of all these languages.")]
    public required double Share { get; init; }
}

internal sealed record StackItem
{
    public required string Name { get; init; }

    [Description("platform, framework, library, data, build, test, quality or deployment. The list is in this order.")]
    public required string Category { get; init; }

    [Description("The file nearest the root that shows it.")]
    public required string Path { get; init; }
}

internal sealed record FindingCount
{
    public required string Kind { get; init; }

    public required int Count { get; init; }
}

internal sealed record Gap
{
    public required GapSubject Subject { get; init; }

    [Description("True if there is no such fact at all, and false if some are missing or cut short.")]
    public required bool Total { get; init; }

    [Description("A sentence with the cause, and the remedy if there is one.")]
    public required string Message { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<GapSubject>))]
internal enum GapSubject
{
    History,
    Code,
    People,
}
