using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

public sealed record Finding
{
    /// <summary>
    /// hotspot, cycle, orphan, hidden-coupling, knowledge-island, large-file, deep-nesting, duplicate-name or
    /// crowded-root.
    /// </summary>
    public required string Kind { get; init; }

    public required Severity Severity { get; init; }

    /// <summary>
    /// Files of the manifest, at least one. In a cycle, each imports the next, and the last the first.
    /// </summary>
    public required IReadOnlyList<string> Paths { get; init; }

    public required string Message { get; init; }
}

internal static class FindingKinds
{
    public const string Hotspot = "hotspot";
    public const string Cycle = "cycle";
    public const string Orphan = "orphan";
    public const string HiddenCoupling = "hidden-coupling";
    public const string KnowledgeIsland = "knowledge-island";
    public const string LargeFile = "large-file";
    public const string DeepNesting = "deep-nesting";
    public const string DuplicateName = "duplicate-name";
    public const string CrowdedRoot = "crowded-root";

    /// <summary>Among findings of equal rank, an earlier kind comes first.</summary>
    public static IReadOnlyList<string> All { get; } =
        [Hotspot, Cycle, HiddenCoupling, KnowledgeIsland, LargeFile, Orphan, DuplicateName, DeepNesting, CrowdedRoot];
}

[JsonConverter(typeof(CamelCaseEnumConverter<Severity>))]
public enum Severity
{
    Low,
    Medium,
    High,
}
