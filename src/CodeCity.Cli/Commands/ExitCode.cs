namespace CodeCity.Cli.Commands;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>--fail-on found something.</summary>
    public const int Found = 1;
    public const int CouldNotRun = 2;

    /// <summary>What shells report for Ctrl-C. Stopping a server that way is <see cref="Done"/>.</summary>
    public const int Interrupted = 130;
}
