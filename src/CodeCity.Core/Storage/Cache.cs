using System.Buffers.Binary;
using System.IO.Hashing;
using CodeCity.Files;

namespace CodeCity.Storage;

/// <summary>
/// Entries that can always be computed again. One that is damaged, or of another version, is a miss, and a cache that
/// cannot be written is no error.
/// </summary>
internal sealed class Cache(string directory, long maxBytes = Cache.DefaultMaxBytes)
{
    public const long DefaultMaxBytes = 1L << 30;

    /// <summary>Raise it when the layout or the meaning of any entry changes.</summary>
    private const long Version = 4;
    private const int ChecksumLength = sizeof(ulong);

    private readonly string _folder = Path.Combine(directory, "scans");

    /// <summary>Nothing is written inside the scanned folder, even if that is the home folder.</summary>
    public static Cache? For(ScanOptions options, string root) =>
        options.CacheDirectory is { } cache && !Disk.FolderPath(cache).StartsWith(root, StringComparison.Ordinal)
            ? new Cache(cache)
            : null;

    public T? Read<T>(string key, Func<BinaryReader, T> read)
        where T : class?
    {
        var bytes = Array.Empty<byte>();
        IgnoringFailure(() =>
        {
            bytes = File.ReadAllBytes(PathOf(key));
            File.SetLastWriteTimeUtc(PathOf(key), DateTime.UtcNow);
        });
        var length = bytes.Length - ChecksumLength;
        if (length < 0
            || BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(length)) != Checksum(bytes.AsSpan(0, length)))
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes, 0, length));
        return read(reader);
    }

    public void Write(string key, Action<BinaryWriter> write)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        write(writer);
        writer.Write(Checksum(content.GetBuffer().AsSpan(0, (int)content.Length)));
        IgnoringFailure(() =>
        {
            UserDirectories.CreatePrivate(_folder);
            AtomicFile.Write(PathOf(key), content.WriteTo);
            DropLeastRecentlyUsed();
        });
    }

    private static ulong Checksum(ReadOnlySpan<byte> content) => XxHash64.HashToUInt64(content, Version);

    private string PathOf(string key) => Path.Combine(_folder, UserDirectories.NameFor($"{Version} {key}") + ".bin");

    private void DropLeastRecentlyUsed()
    {
        var entries = new DirectoryInfo(_folder).GetFiles();
        Array.Sort(entries, (a, b) => b.LastWriteTimeUtc.CompareTo(a.LastWriteTimeUtc));
        var total = 0L;
        foreach (var entry in entries.Where(entry => entry.Extension is ".bin" or ".tmp"))
        {
            total += entry.Length;
            if (total > maxBytes)
            {
                entry.Delete();
            }
        }
    }

    private static void IgnoringFailure(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The scan goes on without this entry.
        }
    }
}
