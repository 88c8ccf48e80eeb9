using System.Text;
using System.Text.Unicode;

namespace CodeCity.Text;

internal static class LooseText
{
    private const int WesternCodePage = 1252;

    /// <summary>Text in its declared encoding, or else in UTF-8, or else in the Latin-1 that old tools wrote.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string? declared = null)
    {
        if (declared is not null && CodePagesEncodingProvider.Instance.GetEncoding(declared) is { } encoding)
        {
            return encoding.GetString(bytes);
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeWestern(bytes);
    }

    private static string DecodeWestern(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!.GetString(bytes);
}
