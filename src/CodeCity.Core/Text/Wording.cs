using System.Globalization;

namespace CodeCity.Text;

/// <summary>Small parts of sentences. Many go into a manifest, so the user's culture has no say.</summary>
internal static class Wording
{
    private const int ShortIdLength = 7;

    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>A saved manifest may give any text as a commit's id.</summary>
    public static string ShortId(string commit) => commit[..Math.Min(commit.Length, ShortIdLength)];

    public static string Quote(string text) => $"'{Shorten(text)}'";

    public static string Shorten(string text, int length = 80) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    /// <summary>The first few, and how many more there are.</summary>
    public static string Some(IReadOnlyList<string> items, int most) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {Number(items.Count - most)} more" : "");

    /// <summary>Spells out control codes, and the characters that reverse the text that follows them.</summary>
    public static string Visible(string text) => string.Concat(text.Select(letter =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
            ? $"\\u{(int)letter:x4}"
            : letter.ToString()));
}
