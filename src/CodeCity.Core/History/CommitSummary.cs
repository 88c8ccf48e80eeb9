using CodeCity.Git;

namespace CodeCity.History;

/// <param name="Author">The name after .mailmap.</param>
internal sealed record CommitSummary(ObjectId Id, string Author, DateTime? Date)
{
    /// <summary>Its author and then its co-authors, without bots.</summary>
    public required Person[] People { get; init; }

    /// <summary>Its date in Unix seconds, or 0 if that is missing or cannot be believed.</summary>
    public required long SoundTime { get; init; }

    /// <summary>How many files it touches, in the whole repository. The most possible for a merge.</summary>
    public required int Size { get; init; }
}
