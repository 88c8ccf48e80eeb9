namespace CodeCity.Cli.Terminal;

/// <summary>Lines on standard error. They may quote a repository, so none can carry an escape sequence.</summary>
internal static class Messages
{
    public static void Error(string message) => Say($"codecity: {message}");

    public static void Say(string line) => Console.Error.WriteLine(Wording.Visible(line));
}
