using System.Globalization;
using System.Text;
using CodeCity.Reports;
using Spectre.Console;

namespace CodeCity.Cli.Terminal;

/// <summary>Fits a report to the terminal, if that is where it goes.</summary>
internal static class Screen
{
    public static string Render(IEnumerable<Block> blocks, bool isStandardOutput)
    {
        var isTerminal = isStandardOutput && !Console.IsOutputRedirected;
        if (isTerminal && OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        var width = int.TryParse(Variable("COLUMNS"), CultureInfo.InvariantCulture, out var asked) && asked > 0 ? asked
            : isTerminal && Console.WindowWidth is > 0 and var actual ? actual
            : TextReport.DefaultWidth;

        // Asking for the capabilities is also what turns escape sequences on in a Windows console.
        var hasColour = isStandardOutput && Variable("NO_COLOR") == "" && (Variable("FORCE_COLOR") is not ("" or "0")
            || (isTerminal && Variable("TERM") != "dumb" && AnsiConsole.Profile.Capabilities.Ansi));
        return TextReport.Render(blocks, width, hasColour, CellsOf);
    }

    private static int CellsOf(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    private static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";
}
