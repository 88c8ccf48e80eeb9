using System.Text;

namespace CodeCity.Git;

internal sealed record TreeEntry(ObjectId Id, bool IsTree);

/// <summary>Looks into commits' trees, and keeps the latest objects, as neighbouring commits share most.</summary>
internal sealed class Trees(IObjectReader reader)
{
    /// <summary>Any more would live long enough to fill the collector's oldest generation with garbage.</summary>
    private const int MaxKeptBytes = 1 << 20;

    private readonly Dictionary<ObjectId, byte[]?> _kept = [];
    private long _keptBytes;

    /// <summary>The id of a commit's tree. Null if the commit is missing.</summary>
    public ObjectId? RootOf(ObjectId commit) => Read(commit) is { } raw ? new CommitObject(raw).Tree : null;

    /// <summary>Whether the commit's tree is at hand, which in a partial clone it may not be.</summary>
    public bool Has(ObjectId commit) => RootOf(commit) is { } tree && reader.Contains(tree);

    public byte[]? Read(ObjectId id)
    {
        if (_kept.TryGetValue(id, out var raw))
        {
            return raw;
        }

        if (_keptBytes > MaxKeptBytes)
        {
            _kept.Clear();
            _keptBytes = 0;
        }

        raw = reader.Read(id);
        _keptBytes += (raw?.Length ?? 0) + id.Length;
        return _kept[id] = raw;
    }

    /// <summary>Empty for no tree, or a missing one.</summary>
    public Dictionary<string, TreeEntry> Entries(ObjectId? tree)
    {
        var entries = new Dictionary<string, TreeEntry>();
        var cursor = Open(tree);
        while (cursor.MoveNext())
        {
            entries[Encoding.UTF8.GetString(cursor.Name)] = new TreeEntry(cursor.Id, cursor.IsTree);
        }

        return entries;
    }

    public bool HasFile(ObjectId commit, string path)
    {
        var tree = RootOf(commit);
        var names = path.Split('/');
        foreach (var name in names[..^1])
        {
            tree = Find(tree, name) is { IsTree: true } folder ? folder.Id : null;
        }

        return Find(tree, names[^1]) is { IsTree: false };
    }

    private TreeEntry? Find(ObjectId? tree, string name)
    {
        var wanted = Encoding.UTF8.GetBytes(name);
        var cursor = Open(tree);
        while (cursor.MoveNext())
        {
            if (cursor.Name.SequenceEqual(wanted))
            {
                return new TreeEntry(cursor.Id, cursor.IsTree);
            }
        }

        return null;
    }

    private TreeCursor Open(ObjectId? tree) => tree is { } id ? new TreeCursor(Read(id), id.Length) : default;
}
