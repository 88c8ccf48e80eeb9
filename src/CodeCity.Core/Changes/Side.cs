using System.Security.Cryptography;
using System.Text;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>A file's content in one state, named as git names it or would.</summary>
/// <param name="IsStored">Git has it. Otherwise it is on disk alone.</param>
internal sealed record FileVersion(ManifestFile File, ObjectId Id, bool IsStored, Side Side)
{
    public string Path => File.Path;

    /// <summary>Null over the limit.</summary>
    public byte[]? Read() => Side.Read(this);
}

/// <summary>One of the two states: a scan, the commit that it stands on, and the contents of its files.</summary>
internal sealed class Side(ScanResult scan, ObjectId commit, IObjectReader reader)
{
    /// <summary>A larger file is known to have changed, but its lines are not compared.</summary>
    public const int MaxBytes = 16 << 20;

    private const int BytesThatDecideBinary = 8000;

    private readonly Trees _trees = new(reader);
    private readonly Dictionary<string, Dictionary<string, TreeEntry>> _folders = [];
    private readonly string[] _nested = [.. scan.Repositories.Keys.Where(folder => folder != "")];
    private readonly HashSet<string> _links =
        [.. scan.Manifest.Skipped.Where(item => item.Reason == SkipReason.Symlink).Select(item => item.Path)];

    public ScanResult Scan => scan;

    public ObjectId Commit => commit;

    /// <summary>The scanned folder within the repository: empty, or ending in a slash.</summary>
    public string Prefix { get; } = scan.Repositories[""].Prefix;

    /// <summary>As git decides, for which UTF-16 is binary too.</summary>
    public static bool IsBinary(byte[] bytes) =>
        bytes.AsSpan(0, Math.Min(bytes.Length, BytesThatDecideBinary)).Contains((byte)0);

    public ManifestFile? File(string path) => scan.FileAt(path);

    /// <summary>In a submodule or another repository, whose files `git diff` does not list.</summary>
    public bool IsNested(string path) =>
        Array.Exists(_nested, folder => path.StartsWith(folder, StringComparison.Ordinal));

    public bool IsLink(string path) => _links.Contains(path);

    /// <summary>What the commit has at a path, whether or not the scan lists it.</summary>
    public ObjectId? BlobAt(string path) => EntryAt(Prefix + path) is { IsTree: false } entry ? entry.Id : null;

    public FileVersion VersionOf(ManifestFile file) =>
        file.Status is not (FileStatus.Edited or FileStatus.New) && BlobAt(file.Path) is { } stored
            ? new FileVersion(file, stored, IsStored: true, this)
            : new FileVersion(file, IdOnDisk(file), IsStored: false, this);

    public byte[]? Read(FileVersion version) => version.File.Bytes > MaxBytes ? null
        : version.IsStored ? ReadBlob(version.Id)
        : ReadFromDisk(version.Path);

    private static byte[] WithoutReturns(byte[] bytes)
    {
        var kept = new byte[bytes.Length];
        var length = 0;
        for (var index = 0; index < bytes.Length; index++)
        {
            if (!bytes.AsSpan(index).StartsWith("\r\n"u8))
            {
                kept[length++] = bytes[index];
            }
        }

        return kept[..length];
    }

    private static bool HasReturns(byte[] bytes) => bytes.AsSpan().IndexOf("\r\n"u8) >= 0;

    private byte[] ReadBlob(ObjectId id) => reader.Read(id) ?? throw new CodeCityException(
        $"This clone lacks the object {id}, which the comparison needs. Clone again without --filter.");

    /// <summary>
    /// A checkout may turn LF into CRLF, and git turns it back unless the committed file has CRLF itself. A file that
    /// has gone since the scan reads as empty, and the next scan will say so.
    /// </summary>
    private byte[] ReadFromDisk(string path)
    {
        using var stream = OpenOnDisk(path);
        var bytes = new byte[Math.Min(stream.Length, MaxBytes)];
        Array.Resize(ref bytes, stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
        var isConverted = HasReturns(bytes) && !IsBinary(bytes)
            && !(BlobAt(path) is { } stored && reader.Read(stored) is { } committed && HasReturns(committed));
        return isConverted ? WithoutReturns(bytes) : bytes;
    }

    private Stream OpenOnDisk(string path) => scan.Source.Open(path) ?? Stream.Null;

    private ObjectId IdOnDisk(ManifestFile file)
    {
        using var content = file.Bytes > MaxBytes ? OpenOnDisk(file.Path) : new MemoryStream(ReadFromDisk(file.Path));
        using var hash = IncrementalHash.CreateHash(
            commit.Length == ObjectId.Sha1Length ? HashAlgorithmName.SHA1 : HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.ASCII.GetBytes($"blob {content.Length}\0"));
        var buffer = new byte[Math.Clamp(content.Length, 1, Measure.BufferSize)];
        while (content.Read(buffer) is > 0 and var read)
        {
            hash.AppendData(buffer, 0, read);
        }

        return new ObjectId(hash.GetHashAndReset());
    }

    private TreeEntry? EntryAt(string path)
    {
        var slash = path.LastIndexOf('/');
        var folder = path[..Math.Max(0, slash)];
        if (!_folders.TryGetValue(folder, out var entries))
        {
            var tree = folder == "" ? _trees.RootOf(commit)
                : EntryAt(folder) is { IsTree: true } entry ? entry.Id
                : null;
            _folders[folder] = entries = _trees.Entries(tree);
        }

        return entries.GetValueOrDefault(path[(slash + 1)..]);
    }
}
