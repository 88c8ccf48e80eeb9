using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using CodeCity.Code;

namespace CodeCity.Text;

/// <summary>
/// A text file that a user named, as UTF-8 with no byte-order mark, however it was packed and saved. Every such file is
/// decoded here.
/// </summary>
internal sealed partial class UserFile
{
    public const int Mebibyte = 1 << 20;
    public const int Gibibyte = 1 << 30;

    private const int HeadLength = 256;
    private const int ShortestGzip = 18;

    /// <summary>The mark of UTF-32 LE begins with that of UTF-16 LE, so it comes first.</summary>
    private static readonly Encoding[] Wide =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    private UserFile(string typed) => Typed = typed;

    public string Typed { get; }

    /// <summary>Without its folders, so that a manifest may quote it.</summary>
    public string Name => ShellPipe().IsMatch(Typed) ? "(piped file)" : Path.GetFileName(Typed);

    public ArraySegment<byte> Bytes { get; private set; }

    /// <summary>It is in a legacy code page, and does not say which.</summary>
    public bool IsEncodingGuessed { get; private set; }

    /// <summary>The first characters that are not white space, to tell formats apart.</summary>
    public string Head
    {
        get
        {
            var text = Bytes.AsSpan().TrimStart(" \t\r\n"u8);
            return Encoding.UTF8.GetString(text[..Math.Min(text.Length, HeadLength)]);
        }
    }

    /// <param name="maxBytes">Holds for a gzip file once it is unpacked, too.</param>
    public static UserFile Read(string typed, int maxBytes)
    {
        var file = new UserFile(typed);
        try
        {
            if (!File.Exists(typed))
            {
                throw file.Failure(Directory.Exists(typed) ? "it is a folder. Give a file." : "there is no such file.");
            }

            using var stream = new FileStream(
                typed, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return Read(typed, stream, maxBytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw file.Failure(error is UnauthorizedAccessException ? "permission denied." : error.Message);
        }
    }

    public static UserFile Read(string name, Stream stream, int maxBytes)
    {
        var expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        return From(name, new UserFile(name).Take(stream, expected, maxBytes), maxBytes);
    }

    public static UserFile From(string typed, ArraySegment<byte> bytes, int maxBytes = Gibibyte)
    {
        var file = new UserFile(typed);
        file.Bytes = file.Decode(bytes.AsSpan() is [0x1F, 0x8B, ..] ? file.Unpack(bytes, maxBytes) : bytes);
        return file;
    }

    /// <summary>Its lines may end in LF, CRLF or CR, which <see cref="TextReader.ReadLine"/> takes alike.</summary>
    public TextReader OpenText() => new StreamReader(Open(Bytes), Encoding.UTF8);

    /// <summary>Where a byte stands, as an editor counts: from 1, and in characters.</summary>
    public (int Line, int Column) PositionOf(long offset)
    {
        var before = Bytes.AsSpan(0, (int)offset);
        var start = before.LastIndexOfAny("\r\n"u8) + 1;
        var breaks = before.Count((byte)'\n') + before.Count((byte)'\r') - before.Count("\r\n"u8);
        return (breaks + 1, Encoding.UTF8.GetCharCount(before[start..]) + 1);
    }

    public CodeCityException Failure(string cause) => new($"Cannot read '{Typed}': {cause}");

    public CodeCityException Failure(long line, string cause) => new($"Cannot read '{Typed}', line {line}: {cause}");

    public CodeCityException Failure(long line, long column, string cause) =>
        new($"Cannot read '{Typed}', line {line}, column {column}: {cause}");

    public CodeCityException FailureAt(long offset, string cause)
    {
        var (line, column) = PositionOf(offset);
        return Failure(line, column, cause);
    }

    private static MemoryStream Open(ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count);

    private ArraySegment<byte> Take(Stream stream, long expected, int maxBytes)
    {
        var limit = maxBytes >= Gibibyte ? $"{maxBytes / Gibibyte} GiB" : $"{maxBytes / Mebibyte} MiB";
        var tooLarge = Failure($"it holds more than the limit of {limit}.");
        var bytes = new MemoryStream(expected <= maxBytes ? (int)expected : throw tooLarge);
        var chunk = new byte[1 << 16];
        while (stream.Read(chunk) is > 0 and var count)
        {
            bytes.Write(chunk, 0, bytes.Length + count <= maxBytes ? count : throw tooLarge);
        }

        return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    private ArraySegment<byte> Unpack(ArraySegment<byte> packed, int maxBytes)
    {
        try
        {
            // Measuring first refuses a small file that unpacks to a huge one, without the memory for it.
            var (length, chunk) = (0L, new byte[1 << 16]);
            using var probe = new GZipStream(Open(packed), CompressionMode.Decompress);
            while (length <= maxBytes && probe.Read(chunk) is > 0 and var count)
            {
                length += count;
            }

            // The stream takes a cut for the end. A whole file ends with the length of its last part.
            if (length <= maxBytes
                && (packed.Count < ShortestGzip || BinaryPrimitives.ReadUInt32LittleEndian(packed[^4..]) > length))
            {
                throw new InvalidDataException();
            }

            using var stream = new GZipStream(Open(packed), CompressionMode.Decompress);
            return Take(stream, length, maxBytes);
        }
        catch (InvalidDataException)
        {
            throw Failure($"its gzip data is damaged, or cut off after {packed.Count:N0} bytes. Copy it again.");
        }
    }

    private ArraySegment<byte> Decode(ArraySegment<byte> bytes)
    {
        var marked = Array.Find(Wide, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        var wide = marked ?? bytes.AsSpan() switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (wide is not null)
        {
            // Half a character at a cut would pass for a mistake in the text, and hide that it is cut off.
            var whole = bytes.Count - (bytes.Count % wide.GetByteCount(" "));
            bytes = Encoding.Convert(wide, Encoding.UTF8, bytes.Array!, bytes.Offset, whole);
        }

        while (bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble))
        {
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        }

        // DOS ended a text with Ctrl-Z, and `copy a+b` still does.
        bytes = bytes[..bytes.AsSpan().TrimEnd("\u001A\0"u8).Length];
        var head = bytes.AsSpan(0, Math.Min(bytes.Count, HeadLength));
        if (bytes.AsSpan().IndexOf((byte)0) is >= 0 and var nul)
        {
            throw head is [(byte)'P', (byte)'K', ..] or [0xD0, 0xCF, ..]
                ? Failure("it is a workbook or a zip archive, not text. Save the sheet as CSV, or unpack the archive.")
                : Failure(bytes.AsSpan(0, nul).Count((byte)'\n') + 1, "it has a NUL byte, so it is binary or damaged.");
        }

        if (Utf8.IsValid(bytes))
        {
            return bytes;
        }

        var declared = XmlDeclaration().Match(Encoding.Latin1.GetString(head)).Groups[1];
        IsEncodingGuessed = !declared.Success;
        return Encoding.UTF8.GetBytes(
            declared.Success ? LooseText.Decode(bytes, declared.Value) : SourceText.Decode([.. bytes]));
    }

    /// <summary>What `&lt;(command)` becomes. Its number would say nothing.</summary>
    [GeneratedRegex(@"^/(dev|proc/self)/fd/\d+$")]
    private static partial Regex ShellPipe();

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex XmlDeclaration();
}
