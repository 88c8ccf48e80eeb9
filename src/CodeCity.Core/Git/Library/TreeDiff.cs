using System.Text;

namespace CodeCity.Git.Library;

/// <summary>Compares raw trees, and passes over equal subtrees. libgit2's own diff visits every file of both.</summary>
internal sealed class TreeDiff(Trees trees)
{
    /// <summary>Null if an object is missing.</summary>
    public FileChange[]? Compare(CommitPair pair)
    {
        var before = pair.Parent is { } parent ? trees.RootOf(parent) : null;
        var changes = new List<FileChange>();
        var complete = trees.RootOf(pair.Commit) is { } after && (before is not null || pair.Parent is null)
            && Compare(before, after, "", changes);
        return complete ? [.. changes] : null;
    }

    private bool Compare(ObjectId? before, ObjectId? after, string folder, List<FileChange> changes)
    {
        if (!TryOpen(before, out var old) || !TryOpen(after, out var current))
        {
            return false;
        }

        while (!old.Entry.IsEmpty || !current.Entry.IsEmpty)
        {
            var order = 0;
            if (!old.Entry.SequenceEqual(current.Entry))
            {
                order = old.CompareTo(current);
                if (!Record(order <= 0 ? old : default, order >= 0 ? current : default, folder, changes))
                {
                    return false;
                }
            }

            if (order <= 0)
            {
                old.MoveNext();
            }

            if (order >= 0)
            {
                current.MoveNext();
            }
        }

        return true;
    }

    /// <summary>Two entries of one name that differ. One of them may be absent.</summary>
    private bool Record(TreeCursor old, TreeCursor current, string folder, List<FileChange> changes)
    {
        var path = folder + Encoding.UTF8.GetString(current.Entry.IsEmpty ? old.Name : current.Name);
        if (old.IsTree || current.IsTree)
        {
            return Compare(old.IsTree ? old.Id : null, current.IsTree ? current.Id : null, path + "/", changes);
        }

        var wasFile = !old.Entry.IsEmpty && !old.IsSubmodule;
        if (!current.Entry.IsEmpty && !current.IsSubmodule)
        {
            var kind = wasFile ? ChangeKind.Modified : ChangeKind.Added;
            changes.Add(new FileChange(kind, path, current.Id) { IsLink = current.Entry.StartsWith("12"u8) });
        }
        else if (wasFile)
        {
            changes.Add(new FileChange(ChangeKind.Deleted, path, old.Id));
        }

        return true;
    }

    private bool TryOpen(ObjectId? tree, out TreeCursor cursor)
    {
        cursor = default;
        if (tree is not { } id)
        {
            return true;
        }

        var raw = trees.Read(id);
        cursor = new TreeCursor(raw, id.Length);
        cursor.MoveNext();
        return raw is not null;
    }
}
