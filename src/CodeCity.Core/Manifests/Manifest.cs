using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

// This folder's records are the one source of the format: the JSON Schema and the page's types come from them.

/// <summary>The facts about one directory. A value that is unknown is absent.</summary>
public sealed partial record Manifest
{
    internal const int CurrentFormat = 1;

    public required int FormatVersion { get; init; }

    /// <summary>The name of the scanned directory or repository.</summary>
    public required string Name { get; init; }

    public required IReadOnlyList<ManifestRepository> Repositories { get; init; }

    /// <summary>One for each name after .mailmap. An index holds within this manifest only.</summary>
    public required IReadOnlyList<Author> Authors { get; init; }

    /// <summary>Sorted by the UTF-8 bytes of their paths.</summary>
    public required IReadOnlyList<ManifestFile> Files { get; init; }

    /// <summary>Sorted by path. A folder that holds just one folder is left out: it has that one's facts.</summary>
    public IReadOnlyList<ManifestDirectory>? Directories { get; init; }

    /// <summary>
    /// Over commits that touch at most 30 files, the pairs with at least 5 shared commits and a degree of at least 0.3,
    /// highest degree first. Absent without history.
    /// </summary>
    public IReadOnlyList<CoupledPair>? Coupling { get; init; }

    public Overview? Overview { get; init; }

    /// <summary>The most important first, and at most 500 of a kind.</summary>
    public IReadOnlyList<Finding>? Findings { get; init; }

    /// <summary>The further metrics that files have, from --metrics or an imported map.</summary>
    public IReadOnlyList<CustomMetric>? Metrics { get; init; }

    /// <summary>The edges of an imported map, which are neither imports nor coupling.</summary>
    public IReadOnlyList<CustomEdge>? Edges { get; init; }

    public required IReadOnlyList<SkippedItem> Skipped { get; init; }

    public required IReadOnlyList<ScanWarning> Warnings { get; init; }
}

public sealed record ManifestRepository
{
    /// <summary>Its folder. Empty for the repository that holds the scanned directory.</summary>
    public required string Path { get; init; }

    /// <summary>The full id of HEAD. Absent before the first commit.</summary>
    public string? Head { get; init; }

    /// <summary>Absent when HEAD is detached.</summary>
    public string? Branch { get; init; }

    public required HistoryExtent History { get; init; }
}

public sealed record SkippedItem
{
    public required string Path { get; init; }

    public required SkipReason Reason { get; init; }
}

public sealed record ScanWarning
{
    public required string Code { get; init; }

    public string? Path { get; init; }

    public required string Message { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<HistoryExtent>))]
public enum HistoryExtent
{
    Complete,
    Shallow,
    Partial,
    None,
}

[JsonConverter(typeof(CamelCaseEnumConverter<SkipReason>))]
public enum SkipReason
{
    Symlink,
    Special,
    Unreadable,
}
