using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CodeCity.Files;

/// <summary>What a file's content says, whatever its name.</summary>
/// <param name="Lines">Null for a binary file.</param>
/// <param name="Interpreter">The program that its `#!` line names.</param>
/// <param name="SaysGenerated">A comment at its start says that a tool wrote it.</param>
internal sealed record Measure(long Bytes, long? Lines, string? Interpreter, bool SaysGenerated = false)
{
    public const int BufferSize = 128 << 10;

    private const int MaxShebangLength = 256;

    private delegate int ReadAt(Span<byte> into, long offset);

    /// <summary>Reads no further than <paramref name="size"/>, so a log that keeps growing cannot hold it.</summary>
    public static Measure Take(SafeFileHandle file, long size, Span<byte> buffer, CancellationToken cancellation) =>
        Take((into, offset) => RandomAccess.Read(file, into, offset), size, buffer, cancellation);

    public static Measure Take(Stream content, Span<byte> buffer, CancellationToken cancellation) =>
        Take((into, _) => content.Read(into), content.Length, buffer, cancellation);

    private static Measure Take(ReadAt file, long size, Span<byte> buffer, CancellationToken cancellation)
    {
        var piece = ReadPiece(file, 0, size, buffer);
        var counter = new LineCounter(piece);
        if (counter.IsBinary)
        {
            return new Measure(size, null, null);
        }

        var interpreter = InterpreterOf(piece);
        var saysGenerated = Provenance.SaysGenerated(piece);
        var bytes = 0L;
        while (!piece.IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            counter.Add(piece);
            bytes += piece.Length;
            piece = ReadPiece(file, bytes, size, buffer);
        }

        return new Measure(bytes, counter.Lines, interpreter, saysGenerated);
    }

    private static Span<byte> ReadPiece(ReadAt file, long offset, long size, Span<byte> buffer)
    {
        var wanted = (int)Math.Min(buffer.Length, size - offset);
        var filled = 0;
        while (filled < wanted && file(buffer[filled..wanted], offset + filled) is > 0 and var read)
        {
            filled += read;
        }

        return buffer[..filled];
    }

    private static string? InterpreterOf(ReadOnlySpan<byte> start)
    {
        var text = start.StartsWith(Encoding.UTF8.Preamble) ? start[Encoding.UTF8.Preamble.Length..] : start;
        if (!text.StartsWith("#!"u8))
        {
            return null;
        }

        var line = Encoding.UTF8.GetString(text[2..Math.Min(text.Length, MaxShebangLength)]).Split('\n', '\r')[0];
        return line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word[0] != '-' && !word.Contains('='))
            .Select(word => word[(word.LastIndexOf('/') + 1)..])
            .FirstOrDefault(program => program != "env");
    }
}
