namespace CodeCity.Git;

/// <summary>Steps through the entries of a raw tree: a mode, a space, a name, a NUL and an id each.</summary>
internal ref struct TreeCursor(ReadOnlySpan<byte> tree, int idLength)
{
    private ReadOnlySpan<byte> _rest = tree;

    /// <summary>The whole of the current entry. Empty before the first and after the last.</summary>
    public ReadOnlySpan<byte> Entry { get; private set; }

    public readonly ReadOnlySpan<byte> Name => Entry[(Entry.IndexOf((byte)' ') + 1)..^(idLength + 1)];

    public readonly ObjectId Id => new(Entry[^idLength..]);

    /// <summary>Some old tools padded the mode with a zero.</summary>
    public readonly bool IsTree => Entry.StartsWith("40"u8) || Entry.StartsWith("040"u8);

    public readonly bool IsSubmodule => Entry.StartsWith("160"u8);

    public bool MoveNext()
    {
        var length = _rest.IndexOf((byte)0) + 1 + idLength;
        Entry = length <= _rest.Length ? _rest[..length] : [];
        _rest = _rest[Entry.Length..];
        return !Entry.IsEmpty;
    }

    /// <summary>Git's order, in which a tree's name ends in a slash. A cursor at its end comes last.</summary>
    public readonly int CompareTo(TreeCursor other)
    {
        if (Entry.IsEmpty || other.Entry.IsEmpty)
        {
            return Entry.IsEmpty ? 1 : -1;
        }

        var shared = Name.CommonPrefixLength(other.Name);
        return LetterAt(shared) - other.LetterAt(shared);
    }

    private readonly int LetterAt(int index) => index < Name.Length ? Name[index] : IsTree ? '/' : 0;
}
