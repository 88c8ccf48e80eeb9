using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

public sealed record FileImport
{
    public required string Path { get; init; }

    /// <summary>The first line that makes an edge of this kind.</summary>
    public required int Line { get; init; }

    /// <summary>Where a file is imported in several ways, value wins over dynamic, and dynamic over type.</summary>
    public required ImportKind Kind { get; init; }
}

public sealed record ExternalImport
{
    public required string Name { get; init; }

    public required int Line { get; init; }
}

public sealed record UnresolvedImport
{
    /// <summary>As written, and cut off after 120 characters.</summary>
    public required string Specifier { get; init; }

    public required int Line { get; init; }
}

/// <summary>The strongest comes first.</summary>
[JsonConverter(typeof(CamelCaseEnumConverter<ImportKind>))]
public enum ImportKind
{
    Value,
    Dynamic,
    Type,
}
