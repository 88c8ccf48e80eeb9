using CodeCity.Files;

namespace CodeCity.Git;

/// <summary>
/// A checkout, opened at one of its folders, and read by the git executable or by libgit2. Neither fetches, writes in
/// the repository, or runs a program that its configuration names. Failures are <see cref="GitException"/>.
/// </summary>
internal interface IGitRepository : IDisposable
{
    RepositoryInfo Info { get; }

    /// <summary>What lies below the opened folder. <paramref name="enters"/> is a hint that can save work.</summary>
    WorkTreeFiles ListFiles(bool useGitignore, Func<string, bool> enters);

    WorkTreeChanges ListChanges();

    /// <summary>As <see cref="WorkTreeChanges.Unstaged"/>, but it need not look at any file but these few.</summary>
    IReadOnlySet<string> ListUnstaged(IEnumerable<string> paths) => ListChanges().Unstaged;

    /// <summary>The size that each path had on disk when it was staged, modulo 2³².</summary>
    IReadOnlyDictionary<string, uint> StagedSizes(IReadOnlySet<string> paths);

    /// <summary>The commits reachable from <paramref name="head"/>, in any order. Known ones may be left out.</summary>
    IEnumerable<CommitHeader> ListCommits(ObjectId head, KnownCommits known);

    /// <summary>The lines of a file such as .mailmap, by its path from the top of the work tree.</summary>
    string[] ReadLines(string path) => Disk.ReadLines(Info.WorkTree + path);

    /// <summary>Null if it names no commit. What a user typed goes through <see cref="Revisions"/>.</summary>
    ObjectId? FindCommit(string revision);

    /// <summary>The branches and tags that lead to a commit, in the order of their full names.</summary>
    IReadOnlyList<GitRef> ListRefs();

    /// <summary>Null if they have no common ancestor at hand.</summary>
    ObjectId? MergeBase(ObjectId a, ObjectId b);

    /// <summary>Newest first, each with its committer date in Unix seconds.</summary>
    IEnumerable<(ObjectId Id, long Time)> FirstParents(ObjectId head);

    /// <summary>A reader serves one thread.</summary>
    IObjectReader OpenReader();
}

internal interface IObjectReader : IDisposable
{
    bool Contains(ObjectId id);

    /// <summary>Null if the object is missing.</summary>
    byte[]? Read(ObjectId id);

    /// <summary>Forward only, and null if it is missing. Dispose of it before the reader is used again.</summary>
    Stream? OpenBlob(ObjectId id);

    /// <summary>The changes of each pair in turn. It stops short at the first pair that lacks an object.</summary>
    IReadOnlyList<FileChange[]> Diff(IReadOnlyList<CommitPair> pairs, Renames renames);
}

/// <summary>Folders are in the form of <see cref="Disk.FolderPath"/>.</summary>
/// <param name="Source">Which of the two reads it. They may differ on inexact renames.</param>
/// <param name="Prefix">The opened folder within <paramref name="WorkTree"/>: empty, or ending in a slash.</param>
/// <param name="CommonDirectory">Where the objects are. Linked worktrees share it.</param>
internal sealed record RepositoryInfo(
    string Source,
    string WorkTree,
    string Prefix,
    string CommonDirectory,
    ObjectId? Head,
    string? Branch,
    string? RemoteUrl)
{
    /// <summary>The commits at which a shallow clone is cut off.</summary>
    public IReadOnlySet<ObjectId> ShallowCommits { get; } = ReadIds(Disk.ReadLines(CommonDirectory + "shallow"));

    /// <summary>Whether <see cref="Head"/> is a revision that was asked for, and not what is checked out.</summary>
    public bool IsRevision { get; init; }

    /// <summary>Reads a file that has an id on each line, and comments after `#`.</summary>
    public static HashSet<ObjectId> ReadIds(string[] lines)
    {
        var ids = new HashSet<ObjectId>();
        foreach (var line in lines)
        {
            if (ObjectId.TryParse(line.Split('#')[0].Trim()) is { } id)
            {
                ids.Add(id);
            }
        }

        return ids;
    }
}

/// <summary>Paths are relative to the opened folder. Submodules are among the tracked repositories.</summary>
internal sealed record WorkTreeFiles(Listing Tracked, Listing Untracked);

/// <summary>Paths are relative to the top of the work tree.</summary>
/// <param name="Unstaged">Files that differ from the index, compared without running a filter.</param>
internal sealed record WorkTreeChanges(IReadOnlyList<FileChange> Staged, IReadOnlySet<string> Unstaged);

/// <summary>Commits that need no listing: all that are reachable from <paramref name="Tip"/>.</summary>
internal sealed record KnownCommits(ObjectId? Tip, Func<ObjectId, bool> Contains);

/// <param name="Time">The author date in Unix seconds. Null if the commit's is malformed.</param>
internal sealed record CommitHeader(ObjectId Id, ObjectId[] Parents, Identity Author, long? Time)
{
    public Identity[] Coauthors { get; init; } = [];
}

internal sealed record Identity(string Name, string Email);

/// <summary>A commit and the parent to compare it with. A root commit has none.</summary>
internal sealed record CommitPair(ObjectId Commit, ObjectId? Parent);

/// <param name="Blob">The content after the change, or before it for a deletion.</param>
/// <param name="From">The old path of a renamed file.</param>
internal sealed record FileChange(ChangeKind Kind, string Path, ObjectId Blob, string? From = null)
{
    /// <summary>
    /// Git's default. A commit is searched for edited renames up to its square of added and deleted pairs.
    /// </summary>
    public const int RenameLimit = 1000;

    /// <summary>Whether the path is a symbolic link after the change.</summary>
    public bool IsLink { get; init; }

    public static bool MayHideRenames(FileChange[] changes) =>
        Array.Exists(changes, change => change.Kind == ChangeKind.Added)
        && Array.Exists(changes, change => change.Kind == ChangeKind.Deleted);
}

internal enum ChangeKind : byte
{
    Added,
    Modified,
    Deleted,
    Renamed,
}

internal enum Renames
{
    None,

    /// <summary>Needs no blob.</summary>
    Exact,

    /// <summary>As `git log -M`: half of the content is the same, among at most 1,000 × 1,000 candidates.</summary>
    Similar,
}
