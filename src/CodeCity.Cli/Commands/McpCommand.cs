using System.CommandLine;
using CodeCity.Agents;
using CodeCity.Changes;
using CodeCity.Cli.Mcp;
using CodeCity.Cli.Terminal;
using CodeCity.Live.Watching;
using CodeCity.Server;

namespace CodeCity.Cli.Commands;

internal sealed class McpCommand(SharedOptions shared, CancellationToken stop)
{
    private readonly Argument<string> _path = SharedOptions.NewPath();
    private readonly ListenOptions _listen = new();

    public Command AddTo(Command command)
    {
        command.Add(_path);
        command.Add(_listen.Port);
        command.Add(_listen.Token);
        command.SetAction(parsed => RunAsync(parsed).GetAwaiter().GetResult());
        return command;
    }

    private static async Task ScanAsync(CitySession session, ScanStatus status)
    {
        try
        {
            status.Finish((await session.FreshAsync()).Scan.Manifest);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The server stays, since each call scans again and tells the agent what is wrong.
            Messages.Error(error.Message);
        }
    }

    private async Task<int> RunAsync(ParseResult parsed)
    {
        var options = shared.Read(parsed);
        var serverOptions = _listen.Read(parsed);
        using var target = ScanTarget.Parse(parsed.GetValue(_path) ?? ".", options);
        target.CheckRevisionAndConfig(options, stop);
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(stop);
        using var status = new ScanStatus(shared.IsQuiet(parsed));
        var session = new CitySession(
            target, options, WatchOptions.FromEnvironment(), status.Report, status.Say, stopping.Token);
        if (!Console.IsInputRedirected)
        {
            status.Say("This command is for an MCP client to start. It reads requests until Ctrl-C.");
        }

        await using var page = new PageOnDemand(session, serverOptions);
        try
        {
            _ = ScanAsync(session, status);
            var tools = AgentTool.All(new Comparisons(target, options), page.Serve);
            await new ToolServer(session, tools, stopping).RunAsync();
        }
        finally
        {
            await stopping.CancelAsync();
            session.WaitUntilIdle();
        }

        return ExitCode.Done;
    }
}
