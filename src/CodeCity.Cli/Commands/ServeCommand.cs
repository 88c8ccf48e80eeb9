using System.CommandLine;
using CodeCity.Changes;
using CodeCity.Cli.Launch;
using CodeCity.Cli.Terminal;
using CodeCity.Live.Watching;
using CodeCity.Server;

namespace CodeCity.Cli.Commands;

internal sealed class ServeCommand(SharedOptions shared, CancellationToken stop)
{
    private readonly ListenOptions _listen = new();
    private readonly Option<bool> _noWindow = SharedOptions.Flag("--no-window", "Do not open a browser.");
    private readonly Option<bool> _noWatch =
        SharedOptions.Flag("--no-watch", "Do not follow the files. Reloading the page shows their changes.");

    private readonly Option<bool> _dev =
        SharedOptions.Flag("--dev", "Serve the page from Vite with hot reload. Needs a source checkout.");

    private readonly Option<string> _compare = SharedOptions.NewCompare();

    public Command AddTo(Command command)
    {
        var path = SharedOptions.NewPath();
        command.Add(path);
        command.Add(_listen.Port);
        command.Add(_noWindow);
        command.Add(_listen.Token);
        command.Add(_noWatch);
        command.Add(_compare);
        command.Add(_dev);
        command.SetAction(parsed => RunAsync(parsed, parsed.GetValue(path) ?? ".").GetAwaiter().GetResult());
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, string path)
    {
        var compare = parsed.GetValue(_compare);
        var scanOptions = shared.Read(parsed) with { AllBranches = compare is not null };
        var serverOptions = ReadServerOptions(parsed) with { Compare = compare };
        var watching = parsed.GetValue(_noWatch) ? null : WatchOptions.FromEnvironment();
        using var target = ScanTarget.Parse(path, scanOptions);
        target.CheckRevisionAndConfig(scanOptions, stop);
        using var vite = serverOptions.DevPort is null ? null : Vite.Find();
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(stop);
        using var status = new ScanStatus(shared.IsQuiet(parsed));
        if (compare is not null)
        {
            new Comparisons(target, scanOptions).Check(compare, status.Report, stop);
        }

        var session = new CitySession(target, scanOptions, watching, status.Report, status.Say, stopping.Token);
        await using var server = await CityServer.StartAsync(session, serverOptions);
        try
        {
            var viteEnded = vite is null ? null : await vite.StartAsync(stop);
            var address = ListenOptions.AddressOf(server, serverOptions);
            var isSecret = serverOptions.Token is not null;
            Console.Out.WriteLine(address);
            var scan = session.FreshAsync();
            using var browser = parsed.GetValue(_noWindow)
                ? null
                : Browser.Open(
                    address, isSecret, target.Root, () => status.Say("Open the address above in a browser."));

            status.Finish((await scan).Scan.Manifest);
            status.Say("Press Ctrl-C to stop.");
            await (viteEnded ?? Task.Delay(Timeout.Infinite, stop));
        }
        catch (OperationCanceledException)
        {
            // Ctrl-C is how a server is meant to end.
        }
        finally
        {
            await stopping.CancelAsync();
            session.WaitUntilIdle();
        }

        return ExitCode.Done;
    }

    private ServerOptions ReadServerOptions(ParseResult parsed)
    {
        var options = _listen.Read(parsed);
        var isDev = parsed.GetValue(_dev);
        if (isDev && parsed.GetValue(_listen.Port) is not null)
        {
            throw new CodeCityException($"--dev uses ports {Vite.Port} and {Vite.ApiPort}. Leave --port out.");
        }

        return isDev ? options with { Port = Vite.ApiPort, DevPort = Vite.Port } : options;
    }
}
