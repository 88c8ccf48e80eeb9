namespace CodeCity.Manifests;

public sealed record ManifestDirectory
{
    /// <summary>Empty for the scanned directory.</summary>
    public required string Path { get; init; }

    /// <summary>
    /// The files at any depth that the truck factor is about: its source that has a main author, or if it has none, its
    /// other such files that are neither generated nor vendored.
    /// </summary>
    public required int Files { get; init; }

    /// <summary>
    /// How many people must leave before over half of those files have no author, by the degree of authorship of
    /// Avelino et al. (2016).
    /// </summary>
    public required int TruckFactor { get; init; }

    /// <summary>Those people in the order of their leaving, at most 10, as indices into authors.</summary>
    public required IReadOnlyList<int> KeyAuthors { get; init; }

    /// <summary>How many of the people in the truck factor are still active.</summary>
    public required int ActiveKeyAuthors { get; init; }
}
