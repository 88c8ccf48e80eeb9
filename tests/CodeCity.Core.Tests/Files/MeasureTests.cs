using System.Text;
using CodeCity.Files;
using CsCheck;

namespace CodeCity.Tests;

public sealed class MeasureTests
{
    private static readonly Encoding[] MarkedEncodings =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];

    [Theory]
    [InlineData("", 0)]
    [InlineData("\n", 1)]
    [InlineData("a", 1)]
    [InlineData("a\nb\n", 2)]
    [InlineData("a\nb", 2)]
    [InlineData("a\r\nb\r\n", 2)]
    [InlineData("a\rb\r", 2)]
    [InlineData("a\rb", 2)]
    [InlineData("a\rb\rc\n", 1)]
    [InlineData("a\nb\r", 2)]
    [InlineData("\u0A0A\u010A\u0A00\n😀", 2)]
    public void Lines_are_the_same_in_every_encoding(string text, int lines)
    {
        using var folder = new TestFolder().Write("plain", text);
        foreach (var encoding in MarkedEncodings)
        {
            folder.Write(encoding.WebName, [.. encoding.Preamble, .. encoding.GetBytes(text)]);
        }

        var files = folder.Scan().Files;
        Assert.Equal(MarkedEncodings.Length + 1, files.Count);
        Assert.All(files, file => Assert.Equal(
            (lines, false, new FileInfo(folder.PathOf(file.Path)).Length), (file.Lines, file.Binary, file.Bytes)));
    }

    [Theory]
    [InlineData(1252, "café\r\n“naïve”\r\n")]
    [InlineData(932, "表示\r\nソース\r\n")]
    public void Legacy_code_pages_are_text(int codePage, string text)
    {
        using var folder = new TestFolder()
            .Write("a.txt", CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text));
        Assert.Equal(2, folder.Scan().File("a.txt").Lines);
    }

    [Theory]
    [InlineData(7999, true)]
    [InlineData(8000, false)]
    public void A_nul_makes_a_file_binary_only_in_its_first_8000_bytes(int position, bool binary)
    {
        using var folder = new TestFolder().Write("a.ts", new string('x', position) + "\0");
        var file = folder.Scan().File("a.ts");
        Assert.Equal(
            (binary, binary ? null : 1, binary ? null : "TypeScript"), (file.Binary, file.Lines, file.Language));
    }

    [Fact]
    public void The_count_does_not_depend_on_where_the_pieces_end()
    {
        var text = Gen.OneOf("\n", "\r", "\r\n", "x", "é", "\u0A0D", "😀").Array[0, 40].Select(string.Concat);
        Gen.Select(text, Gen.OneOf(MarkedEncodings), Gen.Int[1, 5]).SampleSeeded(500, sample =>
        {
            var (content, encoding, words) = sample;
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(content)];
            var counter = new LineCounter(bytes);
            foreach (var piece in bytes.Chunk(words * 4))
            {
                counter.Add(piece);
            }

            var lines = content.Split(content.Contains('\n') ? '\n' : '\r');
            Assert.Equal(lines.Length - (lines[^1] == "" ? 1 : 0), counter.Lines);
        });
    }

    [Fact]
    public void A_3_GB_log_is_counted_exactly_in_one_buffer()
    {
        Processes.NeedsUnix();
        const long Size = 3L << 30;
        using var folder = new TestFolder().Write("huge.log", new string('\n', 9000));
        using var file = File.OpenHandle(folder.PathOf("huge.log"), FileMode.Open, FileAccess.ReadWrite);
        // What lies between is a hole, and takes no room on disk.
        RandomAccess.Write(file, "\nend"u8, Size - 4);
        var buffer = new byte[Measure.BufferSize];

        var before = GC.GetAllocatedBytesForCurrentThread();
        var measure = Measure.Take(file, Size, buffer, default);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Measure.BufferSize);
        Assert.Equal((Size, 9002), (measure.Bytes, measure.Lines));
    }

    [Fact]
    public void A_20_MB_line_is_one_line_of_generated_code()
    {
        using var folder = new TestFolder().Write("bundle.js", new string('x', 20_000_000));
        var file = folder.Scan().File("bundle.js");
        Assert.Equal((20_000_000, 1, true), (file.Bytes, file.Lines, file.Generated));
    }
}
