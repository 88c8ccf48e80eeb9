using System.Collections.Concurrent;
using CodeCity.Git;

namespace CodeCity.Files;

/// <summary>The folders of one commit, each read when it is first asked for. Paths are relative to its top.</summary>
internal sealed class CommitTree
{
    private readonly ConcurrentDictionary<string, Dictionary<string, TreeItem>> _folders = new();

    /// <param name="top">Where a checkout of it would stand, ending in a slash.</param>
    /// <param name="location">Where its repository is opened.</param>
    public CommitTree(string top, string location, BlobStore store, ObjectId commit)
    {
        (Top, Location, Store, Commit) = (top, location, store, commit);
        _folders[""] = store.With(reader => TreeListing.Items(reader, TreeListing.RootOf(reader, commit)));
    }

    public string Top { get; }

    public string Location { get; }

    public BlobStore Store { get; }

    public ObjectId Commit { get; }

    public TreeItem? Find(string path)
    {
        var start = path.LastIndexOf('/') + 1;
        return ItemsIn(path[..start]) is { } items && items.TryGetValue(path[start..], out var item) ? item : null;
    }

    /// <summary>Null if there is no such folder.</summary>
    /// <param name="folder">Empty, or ending in a slash.</param>
    public Dictionary<string, TreeItem>? ItemsIn(string folder) =>
        _folders.TryGetValue(folder, out var known) ? known
        : folder.Length <= TreeListing.MaxPathLength && Find(folder[..^1]) is { Kind: TreeItemKind.Folder } item
            ? _folders[folder] = Store.With(reader => TreeListing.Items(reader, item.Id))
        : null;

    /// <summary>As <see cref="Disk.ReadLines(string)"/>.</summary>
    public string[] ReadLines(string path)
    {
        if (Find(path) is not { Kind: TreeItemKind.File, Id: var id })
        {
            return [];
        }

        using var content = Store.Open(id) ?? throw Missing(path);
        return Disk.ReadLines(content);
    }

    public static GitException Missing(string path) =>
        new($"the content of {path} is missing", TreeListing.MissingObjects);
}
