namespace CodeCity.Manifests;

public sealed record CoupledPair
{
    /// <summary>The path that sorts first.</summary>
    public required string A { get; init; }

    public required string B { get; init; }

    /// <summary>The commits of at most 30 files that touch both.</summary>
    public required int Shared { get; init; }

    /// <summary>shared ÷ the mean of the two files' commits of at most 30 files.</summary>
    public required double Degree { get; init; }

    /// <summary>Whether one imports the other. Absent if that is unknown, because one was not parsed.</summary>
    public bool? Imported { get; init; }

    /// <summary>
    /// True for two source files that no import joins, and that no convention pairs, as a header and its source. Absent
    /// otherwise.
    /// </summary>
    public bool? Hidden { get; init; }
}
