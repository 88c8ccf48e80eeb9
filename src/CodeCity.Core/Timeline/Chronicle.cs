using CodeCity.Git;
using CodeCity.Manifests;

namespace CodeCity.Timeline;

/// <summary>What a path holds from one commit on. A rename is two of these: an end, and a start.</summary>
/// <param name="Blob">Null where the file is gone.</param>
/// <param name="From">The path that it was renamed from.</param>
internal sealed record Edition(string Path, int Commit, ObjectId? Blob, string? From)
{
    /// <summary>The commit of the path's next edition.</summary>
    public int Until { get; set; } = int.MaxValue;

    /// <summary>The path held nothing before.</summary>
    public bool IsFirst { get; init; }
}

/// <summary>A mainline as one city sees it: its own files alone, by their paths in the city.</summary>
internal sealed class Chronicle
{
    private readonly Dictionary<string, Edition> _standing = [];

    /// <param name="pathInCity">Null for a path that the city leaves out.</param>
    /// <param name="skipsIdle">Whether to leave out the commits that change nothing in the city.</param>
    public Chronicle(Mainline mainline, Func<string, string?> pathInCity, bool skipsIdle)
    {
        var known = new Dictionary<string, string?>();
        string? InCity(string? path) =>
            path is null ? null : known.TryGetValue(path, out var own) ? own : known[path] = pathInCity(path);

        foreach (var step in mainline.Steps)
        {
            var before = Editions.Count;
            foreach (var change in step.Changes)
            {
                var from = InCity(change.From);
                var isMoved = End(from);
                if (change.Kind == ChangeKind.Deleted || change.IsLink)
                {
                    End(InCity(change.Path));
                }
                else if (InCity(change.Path) is { } path)
                {
                    Start(path, change.Blob, isMoved ? from : null);
                }
            }

            if (!skipsIdle || Editions.Count > before)
            {
                Commits.Add(step);
            }

            StateOf[step.Id] = Commits.Count - 1;
        }

        Paths = [.. LastEditions.Keys.Order(Utf8Order.Comparer)];
    }

    public List<Step> Commits { get; } = [];

    /// <summary>In the order of their commits.</summary>
    public List<Edition> Editions { get; } = [];

    /// <summary>Every path that ever held a file, sorted as in a manifest.</summary>
    public string[] Paths { get; }

    /// <summary>For each path, the last edition in which it held a file.</summary>
    public Dictionary<string, Edition> LastEditions { get; } = [];

    /// <summary>For each commit of the mainline, the one of <see cref="Commits"/> with its state, or -1.</summary>
    public Dictionary<ObjectId, int> StateOf { get; } = [];

    private void Start(string path, ObjectId blob, string? from)
    {
        var edition = new Edition(path, Commits.Count, blob, from) { IsFirst = !Close(path) };
        Editions.Add(_standing[path] = LastEditions[path] = edition);
    }

    private bool End(string? path)
    {
        if (path is null || !Close(path))
        {
            return false;
        }

        Editions.Add(new Edition(path, Commits.Count, null, null));
        return true;
    }

    private bool Close(string path)
    {
        if (!_standing.Remove(path, out var last))
        {
            return false;
        }

        last.Until = Commits.Count;
        return true;
    }
}
