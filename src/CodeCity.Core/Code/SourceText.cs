using System.Text;
using System.Text.Unicode;
using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Code;

/// <summary>Reads a file as the page's preview does, so that lines and columns mean the same to both.</summary>
internal static class SourceText
{
    private const int ShiftJis = 932;

    /// <summary>
    /// Punctuation, kana and everyday kanji start with a byte up to this. Accented letters lie above.
    /// </summary>
    private const byte LastCommonLead = 0x98;

    /// <summary>The mark of UTF-32 LE begins with that of UTF-16 LE, so it comes first.</summary>
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>Null if it is no regular file within the root, cannot be read, or is over the limit.</summary>
    public static byte[]? Read(IFileSource source, string path)
    {
        try
        {
            using var stream = source.Open(path);
            if (stream is null || stream.Length is var length && length > ParseLimits.MaxBytes)
            {
                return null;
            }

            var bytes = new byte[length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is NotSupportedException || GitException.From(error) is not null)
        {
            return null;
        }
    }

    /// <summary>Without a byte-order mark. In a file with no LF, each CR becomes one.</summary>
    public static string Decode(byte[] bytes)
    {
        var text = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked
            ? marked.GetString(bytes.AsSpan(marked.Preamble.Length))
            : DecodeUnmarked(bytes);
        return text.Contains('\n') ? text : text.Replace('\r', '\n');
    }

    private static string DecodeUnmarked(byte[] bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        if (Utf8.IsValid(bytes) || text.Count(unit => unit > 0x7F) >= 2 * text.Count('\uFFFD'))
        {
            return text;
        }

        return DecodeJapanese(bytes) ?? LooseText.Decode(bytes);
    }

    /// <summary>Much Western text is valid Shift-JIS too, but it then reads as lone or rare kanji.</summary>
    private static string? DecodeJapanese(byte[] bytes)
    {
        var text = CodePagesEncodingProvider.Instance
            .GetEncoding(ShiftJis, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!
            .GetString(bytes);
        var (pairs, common) = (0, 0);
        for (var index = 0; index < bytes.Length; index++)
        {
            if (bytes[index] is (>= 0x81 and <= 0x9F) or (>= 0xE0 and <= 0xFC))
            {
                pairs++;
                common += bytes[index++] <= LastCommonLead ? 1 : 0;
            }
        }

        bool IsJapanese(int index) => index >= 0 && index < text.Length
            && text[index] is (>= '\u3000' and <= '\u30FF') or (>= '\u4E00' and <= '\u9FFF')
                or (>= '\uFF01' and <= '\uFF5E');
        var inRuns = Enumerable.Range(0, text.Length)
            .Count(at => IsJapanese(at) && (IsJapanese(at - 1) || IsJapanese(at + 1)));
        return !text.Contains('\uFFFD') && common * 2 > pairs && inRuns * 2 > pairs ? text : null;
    }
}
