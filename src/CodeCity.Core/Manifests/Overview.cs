using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

/// <summary>The directory as a whole. Absent while a scan is running.</summary>
public sealed record Overview
{
    public required Totals Totals { get; init; }

    /// <summary>
    /// Most lines first. Generated and vendored files do not count, nor do examples and data if there is source.
    /// </summary>
    public required IReadOnlyList<LanguageShare> Languages { get; init; }

    /// <summary>Absent without history.</summary>
    public Activity? Activity { get; init; }

    /// <summary>The frameworks and tools that project files name.</summary>
    public required IReadOnlyList<StackItem> Stack { get; init; }

    /// <summary>
    /// At most 20 source files that are entry points: those named like main or index first, then those with most
    /// imports within two steps. One that other source imports is left out, unless it has such a name.
    /// </summary>
    public required IReadOnlyList<string> EntryPoints { get; init; }

    /// <summary>
    /// For each kind that was found, how many there were before the cap. The search for cycles stops at 500.
    /// </summary>
    public required IReadOnlyList<FindingCount> FindingCounts { get; init; }

    /// <summary>Why facts are missing or cut short.</summary>
    public required IReadOnlyList<Gap> Gaps { get; init; }

    /// <summary>The sums over all files that have coverage. Absent without --coverage.</summary>
    public FileCoverage? Coverage { get; init; }
}

public sealed record Totals
{
    public required int Files { get; init; }

    /// <summary>Folders at any depth, without the scanned one.</summary>
    public required int Directories { get; init; }

    public required long Bytes { get; init; }

    public required long Lines { get; init; }

    /// <summary>The files that were parsed.</summary>
    public required int Parsed { get; init; }

    /// <summary>The commits that count for any file. Absent without history, like all below.</summary>
    public int? Commits { get; init; }

    /// <summary>The people who wrote or co-wrote them.</summary>
    public int? People { get; init; }

    /// <summary>Those who have a commit in the year before the newest.</summary>
    public int? ActivePeople { get; init; }

    /// <summary>That of the scanned directory.</summary>
    public int? TruckFactor { get; init; }
}

public sealed record LanguageShare
{
    public required string Name { get; init; }

    public required int Files { get; init; }

    public required long Lines { get; init; }

    /// <summary>0 to 1: its lines ÷ the lines of all these languages.</summary>
    public required double Share { get; init; }
}

public sealed record StackItem
{
    public required string Name { get; init; }

    /// <summary>
    /// platform, framework, library, data, build, test, quality or deployment. The list is in this order.
    /// </summary>
    public required string Category { get; init; }

    /// <summary>The file nearest the root that shows it.</summary>
    public required string Path { get; init; }
}

public sealed record FindingCount
{
    public required string Kind { get; init; }

    public required int Count { get; init; }
}

public sealed record Gap
{
    public required GapSubject Subject { get; init; }

    /// <summary>True if there is no such fact at all, and false if some are missing or cut short.</summary>
    public required bool Total { get; init; }

    /// <summary>A sentence with the cause, and the remedy if there is one.</summary>
    public required string Message { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<GapSubject>))]
public enum GapSubject
{
    History,
    Code,
    People,
}
