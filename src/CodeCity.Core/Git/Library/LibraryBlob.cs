using System.IO.Compression;

namespace CodeCity.Git.Library;

/// <summary>
/// A blob's content. libgit2 inflates a whole object at once, so a large loose one is read from its file instead.
/// </summary>
internal sealed class LibraryBlob(Stream content, long length, nint item) : ReadOnlyStream(length)
{
    /// <summary>Compressed, and zlib packs at most about 1,000 bytes into one.</summary>
    private const int LargeLooseBytes = 16 << 10;
    private const int MaxHeaderLength = 32;

    private nint _item = item;

    /// <summary>Null if it is missing.</summary>
    public static unsafe Stream? Open(nint database, string objectsDirectory, ObjectId id)
    {
        if (OpenLoose($"{objectsDirectory}/{id.ToString().Insert(2, "/")}") is { } loose)
        {
            return loose;
        }

        var result = Libgit2.git_odb_read(out var item, database, id.CopyTo(stackalloc byte[id.Length]));
        if (result == Libgit2.NotFound)
        {
            return null;
        }

        Libgit2.Check(result);
        var size = (long)Libgit2.git_odb_object_size(item);
        return new LibraryBlob(
            size == 0 ? Null : new UnmanagedMemoryStream(Libgit2.git_odb_object_data(item), size), size, item);
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            var read = content.Read(buffer[..(int)Math.Min(buffer.Length, Length - Position)]);
            Position += read;
            return read > 0 || buffer.IsEmpty || Position == Length ? read : throw Damaged();
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }
    }

    protected override void Dispose(bool disposing)
    {
        content.Dispose();
        Libgit2.git_odb_object_free(Interlocked.Exchange(ref _item, 0));
        base.Dispose(disposing);
    }

    private static GitException Damaged() => new("a loose object is damaged");

    private static LibraryBlob? OpenLoose(string path)
    {
        if (Files.Disk.Stat(path) is not { Kind: Files.EntryKind.File, Size: > LargeLooseBytes }
            || Files.Disk.Open(path) is not { } handle)
        {
            return null;
        }

        var content = new ZLibStream(new FileStream(handle, FileAccess.Read), CompressionMode.Decompress);
        try
        {
            var header = "";
            while (header.Length < MaxHeaderLength && content.ReadByte() is > 0 and var letter)
            {
                header += (char)letter;
            }

            if (header.Split(' ') is ["blob", var digits] && long.TryParse(digits, out var length) && length >= 0)
            {
                return new LibraryBlob(content, length, item: 0);
            }
        }
        catch (InvalidDataException)
        {
            // libgit2 says what is wrong with it.
        }

        content.Dispose();
        return null;
    }
}
