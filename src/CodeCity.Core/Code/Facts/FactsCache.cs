using CodeCity.Files;
using CodeCity.Storage;

namespace CodeCity.Code.Facts;

/// <summary>What came of parsing one content: packed facts, or the cause of a failure.</summary>
/// <param name="Content">The hash of the bytes and the extension. Null if the outcome must not be cached.</param>
internal sealed record Parsed(UInt128? Content, byte[]? Packed, string? Failure = null);

/// <summary>
/// The facts of an earlier scan, by content. A file that the file system calls untouched is not read.
/// </summary>
internal sealed class FactsCache
{
    private const int MaxBytes = 512 << 20;

    /// <summary>A file this fresh could change again within one tick of a coarse clock, and look untouched.</summary>
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(2);

    /// <summary>Changes with the queries, the grammars and the code that reads them.</summary>
    private static readonly string Build = typeof(FactsCache).Module.ModuleVersionId.ToString();

    private readonly Cache? _cache;
    private readonly string _key;
    private readonly long _settledBefore;
    private readonly Dictionary<string, Entry> _byPath = [];
    private readonly Dictionary<UInt128, Parsed> _byContent = [];

    /// <param name="now">A time before any file was looked at.</param>
    public FactsCache(Cache? cache, string root, DateTime now)
    {
        (_cache, _key, _settledBefore) = (cache, "code " + root, (now - SettlingTime).Ticks);
        cache?.Read(_key, Read);
    }

    public Parsed? Find(ListedFile file) =>
        _byPath.TryGetValue(file.Path, out var entry) && entry.Stamp == Stamp.Of(file.Disk) ? entry.Parsed : null;

    public Parsed? Find(UInt128 content) => _byContent.GetValueOrDefault(content);

    public void Save(IReadOnlyList<ListedFile> files, Parsed[] outcomes)
    {
        var entries = new Dictionary<string, Entry>();
        var bytes = 0L;
        for (var index = 0; _cache is not null && index < files.Count && bytes < MaxBytes; index++)
        {
            if (outcomes[index] is { Content: not null } parsed)
            {
                var disk = files[index].Disk;
                var stamp = disk.Changed < _settledBefore ? Stamp.Of(disk) : default;
                entries[files[index].Path] = new Entry(stamp, parsed);
                bytes += parsed.Packed?.Length ?? 0;
            }
        }

        if (entries.Keys.Any(path => !entries[path].IsLike(_byPath.GetValueOrDefault(path))))
        {
            _cache?.Write(_key, writer => Write(writer, entries));
        }
    }

    private static void Write(BinaryWriter writer, Dictionary<string, Entry> entries)
    {
        writer.Write(Build);
        writer.Write(entries.Count);
        foreach (var (path, (stamp, parsed)) in entries)
        {
            writer.Write(path);
            writer.Write(stamp.Size);
            writer.Write(stamp.Modified);
            writer.Write(stamp.Changed);
            writer.Write(stamp.Inode);
            writer.Write((ulong)(parsed.Content!.Value >> 64));
            writer.Write((ulong)parsed.Content.Value);
            writer.Write(parsed.Packed?.Length ?? 0);
            writer.Write(parsed.Packed ?? []);
            writer.Write(parsed.Failure ?? "");
        }
    }

    private FactsCache Read(BinaryReader reader)
    {
        for (var count = reader.ReadString() == Build ? reader.ReadInt32() : 0; count > 0; count--)
        {
            var path = reader.ReadString();
            var stamp = new Stamp(reader.ReadInt64(), reader.ReadInt64(), reader.ReadInt64(), reader.ReadUInt64());
            var content = new UInt128(reader.ReadUInt64(), reader.ReadUInt64());
            _byContent[content] = new Parsed(
                content,
                reader.ReadInt32() is > 0 and var length ? reader.ReadBytes(length) : null,
                reader.ReadString() is [_, ..] failure ? failure : null);
            _byPath[path] = new Entry(stamp, _byContent[content]);
        }

        return this;
    }

    private readonly record struct Stamp(long Size, long Modified, long Changed, ulong Inode)
    {
        public static Stamp Of(in DiskEntry disk) => new(disk.Size, disk.Modified, disk.Changed, disk.Inode);
    }

    private sealed record Entry(Stamp Stamp, Parsed Parsed)
    {
        public bool IsLike(Entry? other) => Stamp == other?.Stamp && Parsed.Content == other.Parsed.Content;
    }
}
