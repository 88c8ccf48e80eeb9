using CodeCity.Storage;

namespace CodeCity.Files;

/// <summary>
/// The measures of an earlier scan, each good for as long as the file system says the same of its file.
/// </summary>
internal sealed class MeasureCache
{
    /// <summary>A file this fresh could change again within one tick of a coarse clock, and look untouched.</summary>
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(2);

    private readonly Cache? _cache;
    private readonly string _key;
    private readonly long _settledBefore;
    private readonly Dictionary<string, Entry> _entries;

    public MeasureCache(Cache? cache, string root, DateTime now)
    {
        _cache = cache;
        _key = "files " + root;
        _settledBefore = (now - SettlingTime).Ticks;
        _entries = cache?.Read(_key, Read) ?? [];
    }

    /// <param name="now">A time before the file was looked at.</param>
    public static bool IsSettled(in DiskEntry disk, DateTime now) => disk.Changed < (now - SettlingTime).Ticks;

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

        var settled = files.Where(file => file.Measure is not null && file.Disk.Changed < _settledBefore).ToList();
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
