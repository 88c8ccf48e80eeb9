using System.ComponentModel;
using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

internal sealed record Finding
{
    [Description("cycle or orphan.")]
    public required string Kind { get; init; }

    public required Severity Severity { get; init; }

    [Description("In a cycle, each imports the next, and the last imports the first.")]
    public required IReadOnlyList<string> Paths { get; init; }

    public required string Message { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<Severity>))]
internal enum Severity
{
    Low,
    Medium,
    High,
}
