using CodeCity.Storage;

namespace CodeCity.Files;

/// <summary>
/// The measures of an earlier scan, each good for as long as the file system says the same of its file.
/// </summary>
internal sealed class MeasureCache
{
    private readonly Cache? _cache;
    private readonly string _key;
    private readonly DateTime _now;
    private readonly Dictionary<string, Entry> _entries;

    public MeasureCache(Cache? cache, string root, DateTime now)
    {
        _cache = cache;
        _key = "files " + root;
        _now = now;
        _entries = cache?.Read(_key, Read) ?? [];
    }

    public Measure? Find(string path, in DiskEntry disk) =>
        _entries.TryGetValue(path, out var entry) && entry.Measure.Bytes == disk.Size
        && entry.Modified == disk.Modified && entry.Changed == disk.Changed && entry.Inode == disk.Inode
            ? entry.Measure
            : null;

    public void Save(IReadOnlyList<ListedFile> files)
    {
        if (_cache is null)
        {
            return;
        }

        var settled = files.Where(file => file.Measure is not null && file.Disk.IsSettledAt(_now)).ToList();
        if (settled.Exists(file => Find(file.Path, file.Disk) is null))
        {
            _cache.Write(_key, writer => Write(writer, settled));
        }
    }

    private static void Write(BinaryWriter writer, List<ListedFile> files)
    {
        writer.Write(files.Count);
        foreach (var file in files)
        {
            writer.Write(file.Path);
            writer.Write(file.Disk.Modified);
            writer.Write(file.Disk.Changed);
            writer.Write(file.Disk.Inode);
            writer.Write(file.Measure!.Bytes);
            writer.Write(file.Measure.Lines ?? -1);
            writer.Write(file.Measure.Interpreter ?? "");
            writer.Write(file.Measure.SaysGenerated);
        }
    }

    private static Dictionary<string, Entry> Read(BinaryReader reader)
    {
        var count = reader.ReadInt32();
        var entries = new Dictionary<string, Entry>(count);
        for (var index = 0; index < count; index++)
        {
            entries[reader.ReadString()] = new Entry(
                Modified: reader.ReadInt64(),
                Changed: reader.ReadInt64(),
                Inode: reader.ReadUInt64(),
                new Measure(
                    Bytes: reader.ReadInt64(),
                    Lines: reader.ReadInt64() is >= 0 and var lines ? lines : null,
                    Interpreter: reader.ReadString() is { Length: > 0 } interpreter ? interpreter : null,
                    SaysGenerated: reader.ReadBoolean()));
        }

        return entries;
    }

    private sealed record Entry(long Modified, long Changed, ulong Inode, Measure Measure);
}
