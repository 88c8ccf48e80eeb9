using System.ComponentModel;
using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

// This folder's records are the one source of the format: the JSON Schema and the page's types come from them.

[Description("The facts about one directory. A value that is unknown is absent.")]
internal sealed record Manifest
{
    public const int CurrentFormat = 1;

    public required int FormatVersion { get; init; }

    [Description("The name of the scanned directory or repository.")]
    public required string Name { get; init; }

    public required IReadOnlyList<ManifestRepository> Repositories { get; init; }

    [Description("One for each name after .mailmap. An index holds within this manifest only.")]
    public required IReadOnlyList<Author> Authors { get; init; }

    [Description("Sorted by the UTF-8 bytes of their paths.")]
    public required IReadOnlyList<ManifestFile> Files { get; init; }

    [Description("Sorted by path. A folder that holds just one folder is left out: it has that one's facts.")]
    public IReadOnlyList<ManifestDirectory>? Directories { get; init; }

    [Description("Over commits that touch at most 30 files, the pairs with at least 5 shared commits and a degree of "
        + "at least 0.3, highest degree first. Absent without history.")]
    public IReadOnlyList<CoupledPair>? Coupling { get; init; }

    public Overview? Overview { get; init; }

    [Description("The most important first, and at most 500 of a kind.")]
    public IReadOnlyList<Finding>? Findings { get; init; }

    [Description("The further metrics that files have, from --metrics or an imported map.")]
    public IReadOnlyList<CustomMetric>? Metrics { get; init; }

    [Description("The edges of an imported map, which are neither imports nor coupling.")]
    public IReadOnlyList<CustomEdge>? Edges { get; init; }

    public required IReadOnlyList<SkippedItem> Skipped { get; init; }

    public required IReadOnlyList<ScanWarning> Warnings { get; init; }
}

internal sealed record ManifestRepository
{
    [Description("Its folder. Empty for the repository that holds the scanned directory.")]
    public required string Path { get; init; }

    [Description("The full id of HEAD. Absent before the first commit.")]
    public string? Head { get; init; }

    [Description("Absent when HEAD is detached.")]
    public string? Branch { get; init; }

    public required HistoryExtent History { get; init; }
}

internal sealed record SkippedItem
{
    public required string Path { get; init; }

    public required SkipReason Reason { get; init; }
}

internal sealed record ScanWarning
{
    public required string Code { get; init; }

    public string? Path { get; init; }

    public required string Message { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<HistoryExtent>))]
internal enum HistoryExtent
{
    Complete,
    Shallow,
    Partial,
    None,
}

[JsonConverter(typeof(CamelCaseEnumConverter<SkipReason>))]
internal enum SkipReason
{
    Symlink,
    Special,
    Unreadable,
}
