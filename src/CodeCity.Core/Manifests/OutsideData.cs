using System.ComponentModel;

namespace CodeCity.Manifests;

internal sealed record FileCoverage
{
    [Description("The lines that ran.")]
    public required int Covered { get; init; }

    [Description("The lines that could have run.")]
    public required int Coverable { get; init; }

    [Description("0 to 1: covered ÷ coverable. Absent if no line could have run.")]
    public double? Share { get; init; }

    [Description("Complexity × (1 − share): the complexity that no test reaches. Absent if either is unknown.")]
    public double? Risk { get; init; }
}

internal sealed record CustomMetric
{
    [Description("Its key in a file's metrics.")]
    public required string Name { get; init; }

    public string? Description { get; init; }
}

internal sealed record CustomEdge
{
    public required string From { get; init; }

    public required string To { get; init; }

    [Description("The edge's own values, by name. Absent if it has none.")]
    public IReadOnlyDictionary<string, double>? Metrics { get; init; }
}
