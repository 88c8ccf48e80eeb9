using CodeCity.Git;

namespace CodeCity.History;

/// <summary>
/// A commit log as the cache keeps it. A change here needs a new version in <see cref="Storage.Cache"/>.
/// </summary>
internal static class CommitLogFormat
{
    public static void Write(BinaryWriter writer, CommitLog log)
    {
        writer.Write(log.StoreStamp);
        WriteAll(writer, log.Paths.Values, writer.Write);
        WriteAll(writer, log.Authors.Values, author =>
        {
            writer.Write(author.Name);
            writer.Write(author.Email);
        });
        writer.Write((byte)log.Commits[0].Id.Length);
        writer.Write(log.Commits.Count);
        Span<byte> id = stackalloc byte[ObjectId.Sha256Length];
        foreach (var commit in log.Commits)
        {
            writer.Write(commit.Id.CopyTo(id));
            writer.Write7BitEncodedInt(commit.Parents.Length);
            foreach (var parent in commit.Parents)
            {
                writer.Write7BitEncodedInt(commit.Order - parent.Order);
            }

            writer.Write7BitEncodedInt(commit.Author);
            writer.Write7BitEncodedInt(commit.Coauthors.Length);
            foreach (var coauthor in commit.Coauthors)
            {
                writer.Write7BitEncodedInt(coauthor);
            }

            writer.Write(commit.Time ?? -1);
            writer.Write(commit.IsIncomplete);
            WriteChanges(writer, commit.Changes);
            writer.Write(commit.Notes is not null);
            if (commit.Notes is { } notes)
            {
                WriteNotes(writer, notes);
            }
        }
    }

    public static CommitLog Read(BinaryReader reader)
    {
        var log = new CommitLog { StoreStamp = reader.ReadString() };
        ReadAll(reader, () => log.Paths.NumberOf(reader.ReadString()));
        ReadAll(reader, () => log.Authors.NumberOf(new Identity(reader.ReadString(), reader.ReadString())));
        Span<byte> id = stackalloc byte[reader.ReadByte()];
        var count = reader.ReadInt32();
        for (var order = 0; order < count; order++)
        {
            reader.ReadExactly(id);
            var commit = log.CommitOf(new ObjectId(id));
            log.Commits.Add(commit);
            commit.Order = order;
            commit.Parents = new Commit[reader.Read7BitEncodedInt()];
            for (var index = 0; index < commit.Parents.Length; index++)
            {
                commit.Parents[index] = log.Commits[order - reader.Read7BitEncodedInt()];
            }

            commit.Author = reader.Read7BitEncodedInt();
            commit.Coauthors = reader.Read7BitEncodedInt() is > 0 and var coauthors ? new int[coauthors] : [];
            for (var index = 0; index < commit.Coauthors.Length; index++)
            {
                commit.Coauthors[index] = reader.Read7BitEncodedInt();
            }

            commit.Time = reader.ReadInt64() is >= 0 and var time ? time : null;
            commit.IsIncomplete = reader.ReadBoolean();
            commit.Changes = ReadChanges(reader);
            commit.Notes = reader.ReadBoolean() ? ReadNotes(reader, log) : null;
        }

        return log;
    }

    private static void WriteChanges(BinaryWriter writer, Change[] changes)
    {
        writer.Write7BitEncodedInt(changes.Length);
        foreach (var change in changes)
        {
            writer.Write((byte)change.Kind);
            writer.Write7BitEncodedInt(change.Path);
            writer.Write7BitEncodedInt(change.From + 1);
        }
    }

    private static Change[] ReadChanges(BinaryReader reader)
    {
        var changes = reader.Read7BitEncodedInt() is > 0 and var count ? new Change[count] : [];
        for (var index = 0; index < changes.Length; index++)
        {
            changes[index] = new Change(
                (ChangeKind)reader.ReadByte(), reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt() - 1);
        }

        return changes;
    }

    private static void WriteNotes(BinaryWriter writer, MergeNotes notes)
    {
        WriteAll(writer, notes.Folders ?? [], writer.Write);
        WriteAll(writer, notes.Renames ?? [], renames => WriteChanges(writer, renames));
        writer.Write(notes.Adders.Count);
        foreach (var (path, merge) in notes.Adders)
        {
            writer.Write(path);
            writer.Write(merge?.Order ?? -1);
        }
    }

    private static MergeNotes ReadNotes(BinaryReader reader, CommitLog log)
    {
        var notes = new MergeNotes
        {
            Folders = ReadAll(reader, reader.ReadString) is [_, ..] folders ? folders : null,
            Renames = ReadAll(reader, () => ReadChanges(reader)) is [_, ..] renames ? renames : null,
        };
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            notes.Adders[reader.ReadInt32()] = reader.ReadInt32() is >= 0 and var order ? log.Commits[order] : null;
        }

        return notes;
    }

    private static void WriteAll<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    private static T[] ReadAll<T>(BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.ReadInt32()];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = read();
        }

        return items;
    }
}
