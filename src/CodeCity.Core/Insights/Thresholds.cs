namespace CodeCity.Insights;

/// <summary>Where a fact becomes a finding. docs/metrics.md says how each is used.</summary>
internal sealed record Thresholds
{
    public long LargeFileBytes { get; init; } = 50_000;

    public long HugeFileBytes { get; init; } = 150_000;

    /// <summary>The most folders that a source file may lie in.</summary>
    public int NestingDepth { get; init; } = 5;

    public int RootFiles { get; init; } = 12;

    /// <summary>The fewest commits of a hotspot in the last year.</summary>
    public int HotspotCommits { get; init; } = 5;

    public int HotspotComplexity { get; init; } = 10;

    /// <summary>The share of a file's commits that one person made alone, from which it is an island.</summary>
    public double IslandShare { get; init; } = 0.9;

    public int IslandCommits { get; init; } = 3;

    public int IslandLines { get; init; } = 50;

    /// <summary>The degree from which a hidden coupling is more than a low finding.</summary>
    public double StrongCoupling { get; init; } = 0.5;

    public int FindingsOfAKind { get; init; } = 500;
}
