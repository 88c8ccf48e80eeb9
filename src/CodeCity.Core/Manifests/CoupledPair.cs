using System.ComponentModel;

namespace CodeCity.Manifests;

internal sealed record CoupledPair
{
    [Description("The path that sorts first.")]
    public required string A { get; init; }

    public required string B { get; init; }

    [Description("The commits of at most 30 files that touch both.")]
    public required int Shared { get; init; }

    [Description("shared ÷ the mean of the two files' commits of at most 30 files.")]
    public required double Degree { get; init; }

    [Description("Whether one imports the other. Absent if that is unknown, because one was not parsed.")]
    public bool? Imported { get; init; }

    [Description("True for two source files that no import joins, and that no convention pairs, as a header and its "
        + "source. Absent otherwise.")]
    public bool? Hidden { get; init; }
}
