using CodeCity.Git;

namespace CodeCity.History;

/// <summary>A change to one file. Paths are indices into <see cref="CommitLog.Paths"/>.</summary>
internal readonly record struct Change(ChangeKind Kind, int Path, int From = -1);

internal sealed class Commit(ObjectId id)
{
    private const int Unlisted = -1;

    public ObjectId Id { get; } = id;

    public Commit[] Parents { get; set; } = [];

    /// <summary>An index into <see cref="CommitLog.Authors"/>.</summary>
    public int Author { get; set; } = Unlisted;

    /// <summary>Those that its Co-authored-by lines name, as indices into <see cref="CommitLog.Authors"/>.</summary>
    public int[] Coauthors { get; set; } = [];

    public long? Time { get; set; }

    /// <summary>None for a merge.</summary>
    public Change[] Changes { get; set; } = [];

    /// <summary>Completes when <see cref="Changes"/> is set. Null if they came from the cache.</summary>
    public Task? Diffing { get; set; }

    /// <summary>Objects were missing, so some of its changes or renames are too.</summary>
    public bool IsIncomplete { get; set; }

    public MergeNotes? Notes { get; set; }

    /// <summary>Its place in <see cref="CommitLog.Commits"/>.</summary>
    public int Order { get; set; }

    /// <summary>False while it is known only as another commit's parent.</summary>
    public bool IsListed => Author != Unlisted;

    public bool IsMerge => Parents.Length > 1;
}

/// <summary>
/// Answers that took a look into a merge's trees. Each depends on that merge and its ancestors alone.
/// </summary>
internal sealed class MergeNotes
{
    /// <summary>For each parent, the folder in which its files stand after the merge.</summary>
    public string[]? Folders { get; set; }

    /// <summary>For each parent, the renames between it and the merge.</summary>
    public Change[][]? Renames { get; set; }

    /// <summary>For a path that no ordinary commit accounts for, the merge that added it, if one did.</summary>
    public Dictionary<int, Commit?> Adders { get; } = [];
}

/// <summary>Gives each distinct value a small number. Safe for several threads.</summary>
internal sealed class Numbering<T>
    where T : class
{
    private readonly Dictionary<T, int> _numbers = [];
    private readonly List<T> _values = [];

    /// <summary>Only for when no other thread is adding.</summary>
    public IReadOnlyList<T> Values => _values;

    public T ValueOf(int number)
    {
        lock (_numbers)
        {
            return _values[number];
        }
    }

    public int NumberOf(T value)
    {
        lock (_numbers)
        {
            if (_numbers.TryGetValue(value, out var number))
            {
                return number;
            }

            _values.Add(value);
            return _numbers[value] = _values.Count - 1;
        }
    }
}

/// <summary>What commits did, before anything that the checkout can change, such as .mailmap, is applied.</summary>
internal sealed class CommitLog
{
    private readonly Dictionary<ObjectId, Commit> _byId = [];

    public Numbering<string> Paths { get; } = new();

    public Numbering<Identity> Authors { get; } = new();

    /// <summary>Those reachable from the head, parents first, and so the head last.</summary>
    public List<Commit> Commits { get; private set; } = [];

    /// <summary>Describes the object store as it was when incomplete commits were last tried.</summary>
    public string StoreStamp { get; set; } = "";

    /// <summary>Whether it holds anything that the cache does not.</summary>
    public bool HasNews { get; set; }

    public bool Contains(ObjectId id) => _byId.TryGetValue(id, out var commit) && commit.IsListed;

    public Commit CommitOf(ObjectId id) => _byId.TryGetValue(id, out var known) ? known : _byId[id] = new Commit(id);

    public Change Number(FileChange change) =>
        new(change.Kind, Paths.NumberOf(change.Path), change.From is null ? -1 : Paths.NumberOf(change.From));

    /// <summary>Orders depth first, so the order follows from the graph, and not from what was read when.</summary>
    public void SetHead(ObjectId id)
    {
        const int Unseen = -1;
        const int Entered = -2;
        foreach (var commit in _byId.Values)
        {
            commit.Order = Unseen;
        }

        Commits = new List<Commit>(_byId.Count);
        var path = new Stack<Commit>();
        path.Push(CommitOf(id));
        while (path.TryPeek(out var commit))
        {
            if (Array.Find(commit.Parents, parent => parent.Order == Unseen) is { } next)
            {
                next.Order = Entered;
                path.Push(next);
                continue;
            }

            commit.Order = commit.IsListed ? Commits.Count : throw new GitException($"commit {commit.Id} is missing");
            Commits.Add(path.Pop());
        }
    }
}
