using System.ComponentModel;

namespace CodeCity.Manifests;

internal sealed record ManifestDirectory
{
    [Description("Empty for the scanned directory.")]
    public required string Path { get; init; }

    [Description("The files at any depth that the truck factor is about: its source that has a main author, or if it "
        + "has none, its other such files that are neither generated nor vendored.")]
    public required int Files { get; init; }

    [Description("How many people must leave before over half of those files have no author, by the degree of "
        + "authorship of Avelino et al. (2016).")]
    public required int TruckFactor { get; init; }

    [Description("Those people in the order of their leaving, at most 10, as indices into authors.")]
    public required IReadOnlyList<int> KeyAuthors { get; init; }

    [Description("How many of the people in the truck factor are still active.")]
    public required int ActiveKeyAuthors { get; init; }
}
