using CodeCity.Git;

namespace CodeCity.History;

/// <param name="IsIncomplete">Objects were missing, so some changes or renames are too.</param>
internal sealed record CommitDiff(FileChange[] Changes, bool IsIncomplete);

/// <summary>Finds what commits changed, renames included, as far as the objects at hand allow.</summary>
internal sealed class ChangeReader(IObjectReader reader)
{
    private readonly Trees _trees = new(reader);

    /// <summary>A missing object ends git's process. After the first, it is cheaper to look before asking.</summary>
    private bool _looksFirst;

    public CommitDiff[] Read(IReadOnlyList<CommitPair> pairs)
    {
        var changes = new FileChange[]?[pairs.Count];
        var unreadable = Diff(pairs, [.. Enumerable.Range(0, pairs.Count)], Renames.None, changes);
        var candidates = Enumerable.Range(0, pairs.Count)
            .Where(index => changes[index] is { } found && FileChange.MayHideRenames(found));
        var lackBlobs = Diff(pairs, [.. candidates], Renames.Similar, changes);
        Diff(pairs, lackBlobs, Renames.Exact, changes);

        var incomplete = lackBlobs.Where(index => FileChange.MayHideRenames(changes[index]!)).Concat(unreadable)
            .ToHashSet();
        return [.. changes.Select((found, index) => new CommitDiff(found ?? [], incomplete.Contains(index)))];
    }

    /// <summary>Fills in the changes of the wanted pairs, and returns those that lack an object.</summary>
    private List<int> Diff(IReadOnlyList<CommitPair> pairs, List<int> wanted, Renames renames, FileChange[]?[] changes)
    {
        var failed = new List<int>();
        while (wanted.Count > 0)
        {
            if (_looksFirst)
            {
                var readable = wanted.ToLookup(index => SeemsReadable(pairs[index], changes[index], renames));
                failed.AddRange(readable[false]);
                wanted = [.. readable[true]];
            }

            var diffs = reader.Diff(wanted.ConvertAll(index => pairs[index]), renames);
            for (var done = 0; done < diffs.Count; done++)
            {
                changes[wanted[done]] = diffs[done];
            }

            if (diffs.Count < wanted.Count)
            {
                failed.Add(wanted[diffs.Count]);
                _looksFirst = true;
            }

            wanted = [.. wanted.Skip(diffs.Count + 1)];
        }

        return failed;
    }

    private bool SeemsReadable(CommitPair pair, FileChange[]? changes, Renames renames) => renames switch
    {
        Renames.None => _trees.Has(pair.Commit) && (pair.Parent is not { } parent || _trees.Has(parent)),
        Renames.Similar => NeededBlobs(changes!).All(reader.Contains),
        _ => true,
    };

    /// <summary>A blob that is deleted once and added once is an exact rename, and is never opened.</summary>
    private static IEnumerable<ObjectId> NeededBlobs(FileChange[] changes) =>
        changes.Where(change => change.Kind != ChangeKind.Modified)
            .GroupBy(change => change.Blob)
            .Where(same => same.Sum(change => change.Kind == ChangeKind.Added ? 1 : -1) != 0)
            .Select(same => same.Key);
}
