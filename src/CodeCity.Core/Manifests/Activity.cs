using System.ComponentModel;
using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

[Description("The commits that count for the manifest's files, each once.")]
internal sealed record Activity
{
    public required DateTime First { get; init; }

    [Description("The date that windows count back from: the newest author date that is not wildly in the future.")]
    public required DateTime Newest { get; init; }

    [Description("The commits in each window.")]
    public required Windows Commits { get; init; }

    [Description("The files that those commits touch.")]
    public required Windows Files { get; init; }

    [Description("The length of a period, in UTC. Weeks start on Monday.")]
    public required PeriodLength Step { get; init; }

    [Description("Oldest first, with no gaps, and at most 120.")]
    public required IReadOnlyList<Period> Periods { get; init; }
}

[Description("Counts for the 7, 30, 91 and 365 days up to the newest commit.")]
internal sealed record Windows
{
    public required int Week { get; init; }

    public required int Month { get; init; }

    public required int Quarter { get; init; }

    public required int Year { get; init; }
}

internal sealed record Period
{
    public required DateTime Start { get; init; }

    public required int Commits { get; init; }

    [Description("The people who wrote or co-wrote them.")]
    public required int People { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<PeriodLength>))]
internal enum PeriodLength
{
    Day,
    Week,
    Month,
    Quarter,
    Year,
}
