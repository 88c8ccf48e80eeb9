namespace CodeCity.History;

/// <summary>
/// The slot of every path at one commit, as an immutable trie over path numbers. Commits share all the nodes in which
/// they agree, so a merge costs only as much as its sides differ.
/// </summary>
internal readonly struct Snapshot
{
    private const int Bits = 4;
    private const int Width = 1 << Bits;

    /// <summary>Six levels hold 16 million paths.</summary>
    private const int TopShift = 5 * Bits;

    private readonly object?[]? _root;

    private Snapshot(object?[]? root) => _root = root;

    public Slot? this[int path]
    {
        get
        {
            var node = _root;
            for (var shift = TopShift; shift > 0 && node is not null; shift -= Bits)
            {
                node = (object?[]?)node[(path >> shift) % Width];
            }

            return (Slot?)node?[path % Width];
        }
    }

    /// <summary>Sets one path in a copy.</summary>
    /// <param name="published">
    /// A snapshot that must stay as it is. Nodes that it does not share are written in place.
    /// </param>
    public Snapshot With(int path, Slot slot, Snapshot published) =>
        new(With(_root, published._root, TopShift, path, slot));

    public Snapshot MergedWith(Snapshot theirs) => new(Merge(_root, theirs._root, TopShift));

    /// <summary>The same slots under other paths.</summary>
    public Snapshot Moved(Func<int, int> move)
    {
        var moved = default(Snapshot);
        Visit(_root, TopShift, 0, (path, slot) => moved = moved.With(move(path), slot, default));
        return moved;
    }

    private static object?[] With(object?[]? node, object?[]? published, int shift, int path, Slot slot)
    {
        var copy = node is null ? new object?[Width] : node == published ? [.. node] : node;
        var index = (path >> shift) % Width;
        copy[index] = shift == 0
            ? slot
            : With((object?[]?)copy[index], (object?[]?)published?[index], shift - Bits, path, slot);
        return copy;
    }

    private static object?[]? Merge(object?[]? ours, object?[]? theirs, int shift)
    {
        if (ours == theirs || ours is null || theirs is null)
        {
            return ours ?? theirs;
        }

        var merged = ours;
        var isTheirs = true;
        for (var index = 0; index < Width; index++)
        {
            var (our, their) = (ours[index], theirs[index]);
            var child = our == their || our is null || their is null ? our ?? their
                : shift == 0 ? Slot.Merge((Slot)our, (Slot)their)
                : Merge((object?[])our, (object?[])their, shift - Bits);
            isTheirs &= child == their;
            if (child != our)
            {
                merged = merged == ours ? [.. ours] : merged;
                merged[index] = child;
            }
        }

        return isTheirs && merged != ours ? theirs : merged;
    }

    private static void Visit(object?[]? node, int shift, int first, Action<int, Slot> visit)
    {
        for (var index = 0; node is not null && index < Width; index++)
        {
            if (node[index] is Slot slot)
            {
                visit(first + index, slot);
            }
            else
            {
                Visit((object?[]?)node[index], shift - Bits, first + (index << shift), visit);
            }
        }
    }
}
