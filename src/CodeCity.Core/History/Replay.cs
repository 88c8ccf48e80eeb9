using CodeCity.Git;

namespace CodeCity.History;

/// <summary>
/// Plays a log from its roots, and tracks on every branch which file each path holds. That is how an edit on one
/// branch finds the file that another branch renamed. A merge's own diff is read only when a path turns up that no
/// ordinary commit accounts for.
/// </summary>
internal sealed class Replay
{
    private readonly CommitLog _log;
    private readonly MergeInspector _merges;
    private readonly IReadOnlySet<ObjectId> _ignored;
    private readonly Snapshot[] _snapshots;

    /// <summary>For each commit, the root that its first parents lead to.</summary>
    private readonly Commit[] _roots;

    /// <summary>For each commit, the nearest merge on its line, itself included.</summary>
    private readonly Commit?[] _lastMerges;
    private readonly Dictionary<Commit, Dictionary<int, Slot>> _addedByMerge = [];

    /// <param name="commits">Those of the log, in its order.</param>
    /// <param name="ignored">Commits that count only for the files that they add.</param>
    public Replay(
        CommitLog log,
        IEnumerable<Commit> commits,
        MergeInspector merges,
        IReadOnlySet<ObjectId> ignored,
        CancellationToken cancellation)
    {
        (_log, _merges, _ignored) = (log, merges, ignored);
        _snapshots = new Snapshot[log.Commits.Count];
        _roots = new Commit[log.Commits.Count];
        _lastMerges = new Commit?[log.Commits.Count];
        foreach (var commit in commits)
        {
            cancellation.ThrowIfCancellationRequested();
            var parent = commit.Parents is [var first, ..] ? first : null;
            _roots[commit.Order] = parent is null ? commit : _roots[parent.Order];
            _lastMerges[commit.Order] = commit.IsMerge ? commit : parent is null ? null : _lastMerges[parent.Order];
            _snapshots[commit.Order] = commit.IsMerge ? Merge(commit) : Apply(commit, parent);
        }
    }

    /// <summary>The commits that count for the file that is at <paramref name="path"/> now. Some may repeat.</summary>
    /// <param name="isInHead">False for a new file, which has a past only if it restores a deleted one.</param>
    public Commit[] CommitsOf(string path, bool isInHead)
    {
        var (head, number) = (_log.Commits[^1], _log.Paths.NumberOf(path));
        var slot = isInHead ? Expect(head, number) : _snapshots[head.Order][number];
        return slot is { Presence: not Presence.MovedAway } ? slot.Lineage.AllCommits() : [];
    }

    private Snapshot Apply(Commit commit, Commit? parent)
    {
        var before = parent is null ? default : _snapshots[parent.Order];
        var after = before;
        var isIgnored = _ignored.Count > 0 && _ignored.Contains(commit.Id);
        foreach (var change in commit.Changes)
        {
            var earlier = before[change.Path];
            Slot slot;
            switch (change.Kind)
            {
                case ChangeKind.Added:
                    var restored = earlier is { Presence: not Presence.MovedAway } ? earlier.Lineage : null;
                    slot = Slot.After(earlier, Presence.Present, restored ?? new Lineage());
                    break;
                case ChangeKind.Renamed:
                    var source = Expect(parent!, change.From);
                    after = after.With(change.From, new Slot(Presence.MovedAway, source.Lineage, source), before);
                    slot = Slot.After(earlier, Presence.Present, new Lineage(source.Lineage));
                    break;
                case ChangeKind.Deleted:
                    var deleted = Expect(parent!, change.Path);
                    slot = new Slot(Presence.Deleted, deleted.Lineage, deleted);
                    break;
                default:
                    slot = Expect(parent!, change.Path);
                    break;
            }

            if (slot != earlier)
            {
                after = after.With(change.Path, slot, before);
            }

            if (!isIgnored || change.Kind == ChangeKind.Added)
            {
                slot.Lineage.Commits.Add(commit);
            }
        }

        return after;
    }

    private Snapshot Merge(Commit merge)
    {
        var joinsForeignRoot = false;
        foreach (var parent in merge.Parents)
        {
            joinsForeignRoot |= _roots[parent.Order] != _roots[merge.Order];
        }

        var folders = joinsForeignRoot ? _merges.FoldersOf(merge) : null;
        var merged = default(Snapshot);
        for (var index = 0; index < merge.Parents.Length; index++)
        {
            var side = _snapshots[merge.Parents[index].Order];
            merged = merged.MergedWith(folders is null || folders[index] == "" ? side : Move(side, folders[index]));
        }

        return merged;
    }

    private Snapshot Move(Snapshot side, string folder) =>
        side.Moved(path => _log.Paths.NumberOf(folder + _log.Paths.ValueOf(path)));

    /// <summary>The slot of a path that is known to hold a file at <paramref name="commit"/>.</summary>
    private Slot Expect(Commit commit, int path)
    {
        var slot = _snapshots[commit.Order][path];
        if (slot is { Presence: Presence.Present })
        {
            return slot;
        }

        if (slot is not { Presence: Presence.Deleted }
            && _lastMerges[commit.Order] is { } since && _merges.AdderOf(since, path) is { } adder)
        {
            return AddedBy(adder, path);
        }

        // A merge turned down a deletion or a rename, or objects are missing.
        return Slot.After(slot, Presence.Present, slot?.Lineage ?? new Lineage());
    }

    private Slot AddedBy(Commit merge, int path)
    {
        var slots = _addedByMerge.TryGetValue(merge, out var known) ? known : _addedByMerge[merge] = [];
        if (slots.TryGetValue(path, out var slot))
        {
            return slot;
        }

        var sources = new List<Lineage>();
        foreach (var (parent, renames) in merge.Parents.Zip(_merges.RenamesOf(merge)))
        {
            foreach (var rename in renames)
            {
                if (rename.Path == path)
                {
                    sources.Add(Expect(parent, rename.From).Lineage);
                }
            }
        }

        var lineage = new Lineage([.. sources]);
        if (sources.Count == 0)
        {
            lineage.Commits.Add(merge);
        }

        return slots[path] = Slot.After(_snapshots[merge.Order][path], Presence.Present, lineage);
    }
}
