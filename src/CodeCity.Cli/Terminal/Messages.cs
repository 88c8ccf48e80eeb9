namespace CodeCity.Cli.Terminal;

/// <summary>Lines on standard error. They may quote a repository, so none can carry an escape sequence.</summary>
internal static class Messages
{
    public static void Error(string message) => Say($"codecity: {message}");

    public static void Say(string line) => Console.Error.WriteLine(string.Concat(line.Select(Visible)));

    /// <summary>Besides the control codes, some characters reverse the text that follows them.</summary>
    private static string Visible(char letter) =>
        char.IsControl(letter) || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
            ? $"\\u{(int)letter:x4}"
            : letter.ToString();
}
