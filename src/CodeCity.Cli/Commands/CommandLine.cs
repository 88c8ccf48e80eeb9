using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace CodeCity.Cli.Commands;

/// <summary>Puts the commands together, and turns a mistake in typing them into one line.</summary>
internal static class CommandLine
{
    private const string Examples = """
        Examples:
          codecity                                    Open the current folder as a city
          codecity ./repo --exclude vendor            Leave out every folder named vendor
          codecity github:owner/name                  Clone a repository into the cache, and open it
          codecity serve ./repo --port 8080 --token   Serve on a fixed port, to you alone
          codecity scan ./repo -o city.json           Write the manifest to a file
          codecity city.json                          Open that file, on any machine
          codecity scan --include '*.{ts,tsx}'        Print the manifest of the TypeScript files
          codecity report --fail-on cycle             Print the findings, and exit with 1 on an import cycle
          codecity export ./repo -o city.html         Write a page that opens with no server and no network

        """;

    public static int Run(string[] arguments, CancellationToken stop)
    {
        var shared = new SharedOptions();
        var serve = new ServeCommand(shared, stop);
        var root = new RootCommand("Opens a repository as a 3D city: directories are streets, files are buildings.")
        {
            serve.AddTo(new Command("serve", "Open PATH as a city in the browser. This is the default.")),
            new ScanCommand(shared, stop).AddTo(new Command("scan", "Write the manifest of PATH, or another format.")),
            new ReportCommand(shared, stop).AddTo(new Command("report", "Print the overview and the findings.")),
            new ExportCommand(shared, stop).AddTo(new Command("export", "Write the city as one HTML file.")),
            new McpCommand(shared, stop).AddTo(new Command("mcp", "Answer a coding agent's questions about PATH.")),
        };
        serve.AddTo(root);
        shared.AddTo(root);
        root.Directives.Clear();
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);

        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Mistake(parsed) is { } mistake)
        {
            throw new CodeCityException($"{mistake} See codecity --help.");
        }

        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }

    private static string? Mistake(ParseResult parsed)
    {
        // The parser takes an unknown flag for PATH.
        var paths = parsed.RootCommandResult.Children.Concat(parsed.CommandResult.Children).OfType<ArgumentResult>()
            .SelectMany(path => path.Tokens);
        var unknown = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).FirstOrDefault(token =>
            token.Value.StartsWith('-') && (paths.Contains(token) || parsed.UnmatchedTokens.Contains(token.Value)));
        if (unknown is not null)
        {
            return $"Unknown option '{unknown.Value}'.";
        }

        var (root, command) = (parsed.RootCommandResult, parsed.CommandResult.Command);
        if (root.Children.OfType<ArgumentResult>().SelectMany(path => path.Tokens).FirstOrDefault() is { } first)
        {
            if (command != root.Command)
            {
                return $"The command '{command.Name}' goes before PATH.";
            }

            if (parsed.UnmatchedTokens is [var second, ..])
            {
                return $"'{first.Value}' is no command, and '{second}' would be a second PATH.";
            }
        }

        // The root takes the options of serve, also when another command follows them.
        if (root.Children.OfType<OptionResult>().FirstOrDefault(given =>
            !given.Implicit && !given.Option.Recursive && !command.Options.Contains(given.Option)) is { } stray)
        {
            return $"The command '{command.Name}' has no option '{stray.Option.Name}'.";
        }

        return parsed.Errors is [var error, ..] ? error.Message : null;
    }

    private sealed class HelpWithExamples(HelpAction help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            // The help of a command would list the root's PATH before its own.
            foreach (var path in parseResult.RootCommandResult.Command.Arguments)
            {
                path.Hidden = parseResult.CommandResult != parseResult.RootCommandResult;
            }

            var result = help.Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.Write(Examples);
            return result;
        }
    }
}
