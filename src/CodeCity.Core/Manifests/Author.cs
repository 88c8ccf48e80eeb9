namespace CodeCity.Manifests;

public sealed record Author
{
    public required string Name { get; init; }

    /// <summary>True for a program, which is never an owner. Absent otherwise.</summary>
    public bool? Bot { get; init; }

    /// <summary>
    /// True for a person whom only Co-authored-by lines name. They come last, and only if referred to.
    /// </summary>
    public bool? CoauthorOnly { get; init; }

    /// <summary>The commits that they wrote or co-wrote, among those that count for the manifest's files.</summary>
    public int? Commits { get; init; }

    /// <summary>The latest author date of a commit that they wrote or co-wrote, anywhere in the repository.</summary>
    public DateTime? LastCommit { get; init; }

    /// <summary>Whether their last commit is in the year before the newest. Absent for a bot.</summary>
    public bool? Active { get; init; }

    /// <summary>
    /// The files whose main author they are, generated and vendored ones aside. Absent if there are none.
    /// </summary>
    public int? OwnedFiles { get; init; }

    /// <summary>The lines of those files.</summary>
    public long? OwnedLines { get; init; }
}
