using System.Text;
using System.Text.Unicode;

namespace CodeCity.Git;

internal enum TreeItemKind
{
    File,
    Folder,
    Symlink,
    Submodule,

    /// <summary>A file whose name is not UTF-8, and so cannot be spelled in a manifest or a request.</summary>
    Unnameable,
}

internal readonly record struct TreeItem(TreeItemKind Kind, ObjectId Id);

/// <summary>What a commit holds. A missing tree is a <see cref="GitException"/>.</summary>
internal static class TreeListing
{
    public const string MissingObjects = "missing-objects";

    /// <summary>No file system checks out a longer one, and only a tree made by hand has it.</summary>
    public const int MaxPathLength = 4096;

    /// <summary>The regular files below <paramref name="prefix"/>, relative to it, in any order.</summary>
    public static IEnumerable<(string Path, ObjectId Blob)> Files(
        IObjectReader reader, ObjectId commit, string prefix = "")
    {
        var tree = RootOf(reader, commit);
        foreach (var name in prefix.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (Items(reader, tree).GetValueOrDefault(name) is not { Kind: TreeItemKind.Folder } below)
            {
                yield break;
            }

            tree = below.Id;
        }

        var pending = new Stack<(string Folder, ObjectId Tree)>([("", tree)]);
        while (pending.TryPop(out var next))
        {
            foreach (var (name, item) in Items(reader, next.Tree))
            {
                if (item.Kind == TreeItemKind.File)
                {
                    yield return (next.Folder + name, item.Id);
                }
                else if (item.Kind == TreeItemKind.Folder && next.Folder.Length < MaxPathLength)
                {
                    pending.Push(($"{next.Folder}{name}/", item.Id));
                }
            }
        }
    }

    public static ObjectId RootOf(IObjectReader reader, ObjectId commit) =>
        new CommitObject(reader.Read(commit) ?? throw new GitException($"commit {commit} is missing", MissingObjects))
            .Tree;

    /// <summary>The entries of one tree, by name.</summary>
    public static Dictionary<string, TreeItem> Items(IObjectReader reader, ObjectId tree)
    {
        var raw = reader.Read(tree) ?? throw new GitException($"tree {tree} is missing", MissingObjects);
        var items = new Dictionary<string, TreeItem>();
        var cursor = new TreeCursor(raw, tree.Length);
        while (cursor.MoveNext())
        {
            var kind = cursor.IsTree ? TreeItemKind.Folder
                : cursor.IsSubmodule ? TreeItemKind.Submodule
                : cursor.Entry.StartsWith("120"u8) ? TreeItemKind.Symlink
                : Utf8.IsValid(cursor.Name) ? TreeItemKind.File
                : TreeItemKind.Unnameable;
            // Git refuses to check out such a name.
            if (!cursor.Name.IsEmpty && !cursor.Name.Contains((byte)'/'))
            {
                items[Encoding.UTF8.GetString(cursor.Name)] = new TreeItem(kind, cursor.Id);
            }
        }

        return items;
    }
}
