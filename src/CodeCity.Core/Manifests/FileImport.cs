using System.ComponentModel;
using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

internal sealed record FileImport
{
    public required string Path { get; init; }

    [Description("The first line that makes an edge of this kind.")]
    public required int Line { get; init; }

    [Description("Where a file is imported in several ways, value wins over dynamic, and dynamic over type.")]
    public required ImportKind Kind { get; init; }
}

internal sealed record ExternalImport
{
    public required string Name { get; init; }

    public required int Line { get; init; }
}

internal sealed record UnresolvedImport
{
    [Description("As written, and cut off after 120 characters.")]
    public required string Specifier { get; init; }

    public required int Line { get; init; }
}

/// <summary>The strongest comes first.</summary>
[JsonConverter(typeof(CamelCaseEnumConverter<ImportKind>))]
internal enum ImportKind
{
    Value,
    Dynamic,
    Type,
}
