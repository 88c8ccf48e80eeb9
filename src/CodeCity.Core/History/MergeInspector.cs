using CodeCity.Git;

namespace CodeCity.History;

/// <summary>Looks into the few merges that matter to a replay, and notes the answers in the log.</summary>
internal sealed class MergeInspector(CommitLog log, IObjectReader reader)
{
    private readonly Trees _trees = new(reader);
    private readonly ChangeReader _changes = new(reader);

    public string[] FoldersOf(Commit merge) => merge.Notes?.Folders ?? (Note(merge).Folders =
        SubtreeFinder.FoldersOf(_trees, merge.Id, Array.ConvertAll(merge.Parents, parent => parent.Id)));

    public Change[][] RenamesOf(Commit merge)
    {
        if (merge.Notes?.Renames is { } noted)
        {
            return noted;
        }

        var diffs = _changes.Read(Array.ConvertAll(merge.Parents, parent => new CommitPair(merge.Id, parent.Id)));
        merge.IsIncomplete = Array.Exists(diffs, diff => diff.IsIncomplete);
        return Note(merge).Renames = Array.ConvertAll(diffs, diff =>
            Array.ConvertAll(Array.FindAll(diff.Changes, change => change.Kind == ChangeKind.Renamed), log.Number));
    }

    /// <summary>The merge, <paramref name="since"/> or an earlier one, that has the path while no parent has.</summary>
    public Commit? AdderOf(Commit since, int path)
    {
        if (since.Notes is { } notes && notes.Adders.TryGetValue(path, out var noted))
        {
            return noted;
        }

        var name = log.Paths.ValueOf(path);
        bool Has(Commit commit) => _trees.HasFile(commit.Id, name);

        Commit? adder = null;
        for (var holder = Has(since) ? since : null; holder is not null; holder = Array.Find(adder.Parents, Has))
        {
            adder = OldestInLine(holder, Has);
        }

        // Where trees are missing, a parent only seems to lack the file.
        var isCertain = adder is { IsMerge: true } && Array.TrueForAll(adder.Parents, parent => _trees.Has(parent.Id));
        return Note(since).Adders[path] = isCertain ? adder : null;
    }

    /// <summary>Goes back along first parents, in doubling and then halving steps, to where the file appears.</summary>
    private static Commit OldestInLine(Commit holder, Func<Commit, bool> has)
    {
        var isGrowing = true;
        for (var step = 1; step > 0; step = isGrowing ? step * 2 : step / 2)
        {
            Commit? probe = holder;
            for (var taken = 0; taken < step && probe is not null; taken++)
            {
                probe = probe.Parents is [var first, ..] ? first : null;
            }

            if (probe is not null && has(probe))
            {
                holder = probe;
            }
            else
            {
                isGrowing = false;
            }
        }

        return holder;
    }

    private MergeNotes Note(Commit merge)
    {
        log.HasNews = true;
        return merge.Notes ??= new MergeNotes();
    }
}
