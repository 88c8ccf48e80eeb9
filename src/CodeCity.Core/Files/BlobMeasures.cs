using System.Buffers;
using System.Collections.Concurrent;
using CodeCity.Git;
using CodeCity.Storage;

namespace CodeCity.Files;

/// <summary>The measures of a repository's blobs. Each is taken once, and stays true. It serves any thread.</summary>
internal sealed class BlobMeasures
{
    /// <summary>About 30 MB in the cache.</summary>
    private const int MaxSaved = 1_000_000;

    private readonly Cache? _cache;
    private readonly string _key;
    private readonly Dictionary<ObjectId, Measure> _loaded;
    private readonly ConcurrentDictionary<ObjectId, Measure> _taken = new();
    private int _savedCount;

    public BlobMeasures(Cache? cache, RepositoryInfo repository)
    {
        (_cache, _key) = (cache, "blobs " + repository.CommonDirectory);
        _loaded = cache?.Read(_key, Read) ?? [];
    }

    public Measure? Find(ObjectId id) => _loaded.GetValueOrDefault(id) ?? _taken.GetValueOrDefault(id);

    /// <summary>Reads a blob that is not known yet, piece by piece. Null if it is missing.</summary>
    public Measure? Of(ObjectId id, IObjectReader reader, CancellationToken cancellation)
    {
        if (Find(id) is { } known)
        {
            return known;
        }

        using var content = reader.OpenBlob(id);
        if (content is null)
        {
            return null;
        }

        var buffer = ArrayPool<byte>.Shared.Rent(Measure.BufferSize);
        var measure = _taken[id] = Measure.Take(content, buffer, cancellation);
        ArrayPool<byte>.Shared.Return(buffer);
        return measure;
    }

    /// <summary>Keeps what others have saved in the meantime.</summary>
    public void Save()
    {
        var taken = _taken.ToArray();
        if (_cache is null || Interlocked.Exchange(ref _savedCount, taken.Length) == taken.Length)
        {
            return;
        }

        var others = (_cache.Read(_key, Read) ?? _loaded).Where(entry => !_taken.ContainsKey(entry.Key));
        _cache.Write(_key, writer => Write(writer, [.. taken.Concat(others).Take(MaxSaved)]));
    }

    private static void Write(BinaryWriter writer, List<KeyValuePair<ObjectId, Measure>> entries)
    {
        Span<byte> bytes = stackalloc byte[ObjectId.Sha256Length];
        writer.Write(entries.Count);
        foreach (var (id, measure) in entries)
        {
            writer.Write((byte)id.Length);
            writer.Write(id.CopyTo(bytes));
            writer.Write7BitEncodedInt64(measure.Bytes);
            writer.Write7BitEncodedInt64(measure.Lines + 1 ?? 0);
            writer.Write(measure.Interpreter ?? "");
            writer.Write(measure.SaysGenerated);
        }
    }

    private static Dictionary<ObjectId, Measure> Read(BinaryReader reader)
    {
        Span<byte> bytes = stackalloc byte[ObjectId.Sha256Length];
        var count = reader.ReadInt32();
        var entries = new Dictionary<ObjectId, Measure>(count);
        for (var index = 0; index < count; index++)
        {
            var id = bytes[..reader.ReadByte()];
            reader.BaseStream.ReadExactly(id);
            entries[new ObjectId(id)] = new Measure(
                Bytes: reader.Read7BitEncodedInt64(),
                Lines: reader.Read7BitEncodedInt64() is > 0 and var lines ? lines - 1 : null,
                Interpreter: reader.ReadString() is [_, ..] interpreter ? interpreter : null,
                SaysGenerated: reader.ReadBoolean());
        }

        return entries;
    }
}
