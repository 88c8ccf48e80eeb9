using System.ComponentModel;

namespace CodeCity.Manifests;

internal sealed record Author
{
    public required string Name { get; init; }

    [Description("True for a program, which is never an owner. Absent otherwise.")]
    public bool? Bot { get; init; }

    [Description("True for a person whom only Co-authored-by lines name. They come last, and only if referred to.")]
    public bool? CoauthorOnly { get; init; }

    [Description("The commits that they wrote or co-wrote, among those that count for the manifest's files.")]
    public int? Commits { get; init; }

    [Description("The latest author date of a commit that they wrote or co-wrote, anywhere in the repository.")]
    public DateTime? LastCommit { get; init; }

    [Description("Whether their last commit is in the year before the newest. Absent for a bot.")]
    public bool? Active { get; init; }

    [Description("The files whose main author they are, generated and vendored ones aside. Absent if there are none.")]
    public int? OwnedFiles { get; init; }

    [Description("The lines of those files.")]
    public long? OwnedLines { get; init; }
}
