namespace CodeCity.Manifests;

public sealed record FileCoverage
{
    /// <summary>The lines that ran.</summary>
    public required int Covered { get; init; }

    /// <summary>The lines that could have run.</summary>
    public required int Coverable { get; init; }

    /// <summary>0 to 1: covered ÷ coverable. Absent if no line could have run.</summary>
    public double? Share { get; init; }

    /// <summary>Complexity × (1 − share): the complexity that no test reaches. Absent if either is unknown.</summary>
    public double? Risk { get; init; }
}

public sealed record CustomMetric
{
    /// <summary>Its key in a file's metrics.</summary>
    public required string Name { get; init; }

    public string? Description { get; init; }
}

public sealed record CustomEdge
{
    public required string From { get; init; }

    public required string To { get; init; }

    /// <summary>The edge's own values, by name. Absent if it has none.</summary>
    public IReadOnlyDictionary<string, double>? Metrics { get; init; }
}
