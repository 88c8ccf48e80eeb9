using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

/// <summary>The commits that count for the manifest's files, each once.</summary>
public sealed record Activity
{
    public required DateTime First { get; init; }

    /// <summary>
    /// The date that windows count back from: the newest author date that is not wildly in the future.
    /// </summary>
    public required DateTime Newest { get; init; }

    /// <summary>The commits in each window.</summary>
    public required Windows Commits { get; init; }

    /// <summary>The files that those commits touch.</summary>
    public required Windows Files { get; init; }

    /// <summary>The length of a period, in UTC. Weeks start on Monday.</summary>
    public required PeriodLength Step { get; init; }

    /// <summary>Oldest first, with no gaps, and at most 120.</summary>
    public required IReadOnlyList<Period> Periods { get; init; }
}

/// <summary>Counts for the 7, 30, 91 and 365 days up to the newest commit.</summary>
public sealed record Windows
{
    public required int Week { get; init; }

    public required int Month { get; init; }

    public required int Quarter { get; init; }

    public required int Year { get; init; }
}

public sealed record Period
{
    public required DateTime Start { get; init; }

    public required int Commits { get; init; }

    /// <summary>The people who wrote or co-wrote them.</summary>
    public required int People { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<PeriodLength>))]
public enum PeriodLength
{
    Day,
    Week,
    Month,
    Quarter,
    Year,
}
