namespace CodeCity.History;

/// <summary>A file's life under one name: the commits that touched it there, and the lives that it continues.</summary>
internal sealed class Lineage(params Lineage[] sources)
{
    public Lineage[] Sources { get; } = sources;

    public List<Commit> Commits { get; } = [];

    /// <summary>A commit that touched several of its lives is there several times.</summary>
    public Commit[] AllCommits()
    {
        if (Sources is [])
        {
            return [.. Commits];
        }

        var commits = new List<Commit>();
        foreach (var lineage in Reach.From(this, lineage => lineage.Sources))
        {
            commits.AddRange(lineage.Commits);
        }

        return [.. commits];
    }
}

internal enum Presence
{
    Present,
    Deleted,
    MovedAway,
}

/// <summary>The last thing that happened to a path on some branch.</summary>
/// <param name="earlier">The slots that this one replaced. They tell a merge which side is out of date.</param>
internal sealed class Slot(Presence presence, Lineage lineage, params Slot[] earlier)
{
    public Presence Presence { get; } = presence;

    public Lineage Lineage { get; } = lineage;

    private Slot[] Earlier { get; } = earlier;

    public static Slot After(Slot? earlier, Presence presence, Lineage lineage) =>
        earlier is null ? new(presence, lineage) : new(presence, lineage, earlier);

    /// <summary>What a merge makes of one path, without a look at the merge's tree.</summary>
    public static Slot Merge(Slot ours, Slot theirs)
    {
        if (Array.IndexOf(ours.Earlier, theirs) >= 0)
        {
            return ours;
        }

        var ourPast = Reach.From(ours, slot => slot.Earlier);
        if (ourPast.Contains(theirs))
        {
            return ours;
        }

        var theirPast = Reach.From(theirs, slot => slot.Earlier);
        if (theirPast.Contains(ours))
        {
            return theirs;
        }

        // Both sides acted. A side that has seen the other's file, and put another in its place, knows better.
        var weKnowTheirs = ourPast.Any(slot => slot.Lineage == theirs.Lineage);
        var theyKnowOurs = theirPast.Any(slot => slot.Lineage == ours.Lineage);
        if (weKnowTheirs != theyKnowOurs)
        {
            var newer = weKnowTheirs ? ours : theirs;
            return new Slot(newer.Presence, newer.Lineage, ours, theirs);
        }

        var (kept, other) = ours.Presence <= theirs.Presence ? (ours, theirs) : (theirs, ours);
        if (kept.Lineage == other.Lineage)
        {
            var presence = other.Presence == Presence.MovedAway ? other.Presence : kept.Presence;
            return new Slot(presence, kept.Lineage, ours, theirs);
        }

        var lineage = other.Presence == Presence.MovedAway ? kept.Lineage : new Lineage(kept.Lineage, other.Lineage);
        return new Slot(kept.Presence, lineage, ours, theirs);
    }
}

internal static class Reach
{
    /// <summary>A node and all that can be reached from it.</summary>
    public static HashSet<T> From<T>(T start, Func<T, T[]> next)
        where T : class
    {
        var found = new HashSet<T> { start };
        var pending = new Stack<T>();
        for (T? node = start; node is not null; pending.TryPop(out node))
        {
            foreach (var neighbour in next(node))
            {
                if (found.Add(neighbour))
                {
                    pending.Push(neighbour);
                }
            }
        }

        return found;
    }
}
