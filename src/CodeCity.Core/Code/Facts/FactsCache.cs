using System.Runtime.InteropServices;
using CodeCity.Files;
using CodeCity.Git;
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

    /// <summary>Changes with the queries, the grammars and the code that reads them.</summary>
    private static readonly string Build = typeof(FactsCache).Module.ModuleVersionId.ToString();

    private readonly Cache? _cache;
    private readonly string _key;
    private readonly DateTime _now;
    private readonly Dictionary<string, Entry> _byPath = [];
    private readonly Dictionary<UInt128, Parsed> _byContent = [];

    /// <param name="now">A time before any file was looked at.</param>
    public FactsCache(Cache? cache, IFileSource source, DateTime now)
    {
        (_cache, _key, _now) = (cache, "code " + source.Root, now);
        if (source.Revision is not null)
        {
            // A revision shares most contents with the work tree, but must not push that one's entry out.
            cache?.Read(_key, Read);
            _byPath.Clear();
            _key = "revision " + _key;
        }

        cache?.Read(_key, Read);
    }

    public Parsed? Find(ListedFile file) =>
        _byPath.TryGetValue(file.Path, out var entry) && entry.Stamp == Stamp.Of(file) ? entry.Parsed : null;

    public Parsed? Find(UInt128 content) => _byContent.GetValueOrDefault(content);

    public void Remember(IEnumerable<Parsed> outcomes)
    {
        foreach (var parsed in outcomes.Where(parsed => parsed.Content is not null))
        {
            _byContent[parsed.Content!.Value] = parsed;
        }
    }

    public void Save(IReadOnlyList<ListedFile> files, Parsed[] outcomes)
    {
        var entries = new Dictionary<string, Entry>();
        var bytes = 0L;
        for (var index = 0; _cache is not null && index < files.Count && bytes < MaxBytes; index++)
        {
            if (outcomes[index] is { Content: not null } parsed)
            {
                var stamp = files[index].Disk.IsSettledAt(_now) ? Stamp.Of(files[index]) : default;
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
        /// <summary>A blob has no times, and its id says more than they could.</summary>
        public static Stamp Of(ListedFile file)
        {
            if (file.Blob is not { } blob)
            {
                return new(file.Disk.Size, file.Disk.Modified, file.Disk.Changed, file.Disk.Inode);
            }

            Span<long> words = stackalloc long[ObjectId.Sha256Length / sizeof(long)];
            blob.CopyTo(MemoryMarshal.AsBytes(words));
            return new(file.Disk.Size, words[0], words[1], (ulong)words[2]);
        }
    }

    private sealed record Entry(Stamp Stamp, Parsed Parsed)
    {
        public bool IsLike(Entry? other) => Stamp == other?.Stamp && Parsed.Content == other.Parsed.Content;
    }
}
