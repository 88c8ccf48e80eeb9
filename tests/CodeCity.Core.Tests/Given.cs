using System.IO.Compression;
using System.Text;

namespace CodeCity.Tests;

/// <summary>Inputs that need no disk.</summary>
internal static class Given
{
    public static UserFile File(string text, string name = "given.txt") =>
        UserFile.From(name, Encoding.UTF8.GetBytes(text));

    public static Manifest City(params IEnumerable<string> paths) => new()
    {
        FormatVersion = Manifest.CurrentFormat,
        Name = "shop",
        Repositories = [],
        Authors = [],
        Files = [.. paths.Order(Utf8Order.Comparer).Select(Entry)],
        Skipped = [],
        Warnings = [],
    };

    public static ManifestFile Entry(string path) => new() { Path = path, Bytes = 10, Lines = 1, Binary = false };

    public static byte[] Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static void AssertRefused(string expected, Func<object?> action) =>
        Assert.Contains(expected, Assert.Throws<CodeCityException>(action).Message, StringComparison.Ordinal);
}
