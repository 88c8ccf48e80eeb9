using CodeCity.Git;

namespace CodeCity.History;

/// <summary>Finds where a merge of unrelated histories put each side: the folder whose content fits it best.</summary>
internal sealed class SubtreeFinder(Trees trees, ObjectId? side)
{
    // What one entry of the side adds to a folder's fit. An entry that the merge changed is the better evidence.
    private const int SameAndChanged = 4;
    private const int Same = 2;
    private const int NamesakeAndChanged = 1;

    private readonly Dictionary<ObjectId, Dictionary<string, TreeEntry>> _entries = [];

    /// <summary>For each parent, a folder that ends in a slash, or nothing for the root.</summary>
    public static string[] FoldersOf(Trees trees, ObjectId merge, ObjectId[] parents)
    {
        var merged = trees.RootOf(merge);
        var roots = Array.ConvertAll(parents, trees.RootOf);
        var folders = new string[parents.Length];
        for (var index = 1; index < parents.Length; index++)
        {
            folders[index] = new SubtreeFinder(trees, roots[index]).FindIn(merged, without: roots[0]);
        }

        // The first parent is the subtree only if the host was merged into it.
        folders[0] = folders[1] == "" ? new SubtreeFinder(trees, roots[0]).FindIn(merged, without: roots[1]) : "";
        return folders;
    }

    /// <param name="without">The other side's tree, which shows what the merge changed.</param>
    private string FindIn(ObjectId? merged, ObjectId? without) =>
        Best("", merged, without, everywhere: merged == without).Folder;

    /// <summary>The best of a folder and those below it. In a tie the one above wins.</summary>
    private (string Folder, long Fit) Best(string folder, ObjectId? merged, ObjectId? without, bool everywhere)
    {
        if (merged == side)
        {
            return (folder, long.MaxValue);
        }

        var best = (Folder: folder, Fit: Fit(side, merged, without));
        foreach (var (name, entry) in Entries(merged))
        {
            var before = Entries(without).GetValueOrDefault(name);
            if (entry.IsTree && (everywhere || entry != before)
                && Best($"{folder}{name}/", entry.Id, TreeOf(before), everywhere) is var below && below.Fit > best.Fit)
            {
                best = below;
            }
        }

        return best;
    }

    private long Fit(ObjectId? part, ObjectId? merged, ObjectId? without)
    {
        var fit = 0L;
        foreach (var (name, entry) in Entries(part))
        {
            if (Entries(merged).GetValueOrDefault(name) is not { } found)
            {
                continue;
            }

            var before = Entries(without).GetValueOrDefault(name);
            fit += entry == found ? (found == before ? Same : SameAndChanged)
                : entry.IsTree && found.IsTree ? Fit(entry.Id, found.Id, TreeOf(before))
                : found != before ? NamesakeAndChanged
                : 0;
        }

        return fit;
    }

    private static ObjectId? TreeOf(TreeEntry? entry) => entry is { IsTree: true } ? entry.Id : null;

    private Dictionary<string, TreeEntry> Entries(ObjectId? tree)
    {
        var key = tree ?? default;
        return _entries.TryGetValue(key, out var known) ? known : _entries[key] = trees.Entries(tree);
    }
}
