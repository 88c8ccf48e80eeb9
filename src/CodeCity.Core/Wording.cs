namespace CodeCity;

/// <summary>Small parts of sentences.</summary>
internal static class Wording
{
    public static string Count(long count, string noun, string? plural = null) =>
        $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";

    public static string Quote(string text) => $"'{Shorten(text)}'";

    public static string Shorten(string text, int length = 80) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    /// <summary>The first few, and how many more there are.</summary>
    public static string Some(IReadOnlyList<string> items, int most) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {items.Count - most:N0} more" : "");

    /// <summary>Spells out control codes, and the characters that reverse the text that follows them.</summary>
    public static string Visible(string text) => string.Concat(text.Select(letter =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
            ? $"\\u{(int)letter:x4}"
            : letter.ToString()));
}
