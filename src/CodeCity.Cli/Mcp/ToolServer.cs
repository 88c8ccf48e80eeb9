using System.Collections.Concurrent;
using System.Text.Json;
using CodeCity.Agents;
using CodeCity.Server;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace CodeCity.Cli.Mcp;

/// <summary>Offers the agents' tools by the Model Context Protocol, on standard input and output.</summary>
internal sealed class ToolServer(CitySession session, AgentTool[] tools, CancellationTokenSource stopping)
{
    /// <summary>Clients give up after a minute. The work goes on, so asking again finds it done.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(50);
    private static readonly TimeSpan PatienceAtEnd = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<Task, bool> _working = [];

    /// <summary>Returns when the input has ended or <c>stopping</c> is cancelled, and no tool is at work.</summary>
    public async Task RunAsync()
    {
        var options = new McpServerOptions
        {
            ServerInfo = new() { Name = "codecity", Title = "CodeCity", Version = Product.Version },
            ServerInstructions = AgentTool.InstructionsFor(session.Target, session.Options),
            Handlers = new()
            {
                ListToolsHandler = (_, _) => new(new ListToolsResult { Tools = [.. tools.Select(Describe)] }),
                CallToolHandler = CallAsync,
            },
        };
        await using var transport = StandardTransport.Start(PatienceAtEnd);
        await using var server = McpServer.Create(transport, options);
        var running = server.RunAsync(stopping.Token);
        await Task.WhenAny(running, transport.MessageReader.Completion);
        await stopping.CancelAsync();
        await Task.WhenAll([running, .. _working.Keys]).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static Tool Describe(AgentTool tool) => new()
    {
        Name = tool.Name,
        Title = tool.Title,
        Description = tool.Description,
        InputSchema = JsonElement.Parse(tool.InputSchema().ToJsonString()),
        Annotations = new()
        {
            ReadOnlyHint = true,
            DestructiveHint = false,
            IdempotentHint = true,
            OpenWorldHint = false,
        },
    };

    private static CallToolResult Result(string text, bool isError = false) =>
        new() { Content = [new TextContentBlock { Text = text }], IsError = isError };

    private async ValueTask<CallToolResult> CallAsync(
        RequestContext<CallToolRequestParams> request, CancellationToken cancellation)
    {
        var tool = Array.Find(tools, each => each.Name == request.Params?.Name) ?? throw new McpProtocolException(
            $"There is no such tool. The tools are {string.Join(", ", tools.Select(each => each.Name))}.",
            McpErrorCode.InvalidParams);
        try
        {
            var answer = AnswerAsync(tool, new Arguments(tool, request.Params.Arguments?.AsEnumerable() ?? []));
            _working[answer] = true;
            _ = answer.ContinueWith(done => _working.TryRemove(done, out _), TaskScheduler.Default);
            for (var tick = 1; tick * ProgressInterval <= Patience; tick++)
            {
                if (await Task.WhenAny(answer, Task.Delay(ProgressInterval, cancellation)) == answer)
                {
                    return Result(await answer);
                }

                cancellation.ThrowIfCancellationRequested();
                if (request.Params.ProgressToken is { } token)
                {
                    await request.Server.NotifyProgressAsync(
                        token, new() { Progress = tick, Message = Doing() }, cancellationToken: cancellation);
                }
            }

            return Result($"No answer yet ({Doing()}). The work goes on: ask again.", isError: true);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var cause = error is CodeCityException ? error.Message : $"{error.Message} ({error.GetType().Name})";
            return Result(Wording.Visible(cause.ReplaceLineEndings(" ")), isError: true);
        }
    }

    private async Task<string> AnswerAsync(AgentTool tool, Arguments arguments)
    {
        var question = new Question((await session.FreshAsync()).Scan, arguments, stopping.Token);
        return await Workers.Start(() => tool.Answer(question).ToString());
    }

    private string Doing() => session.Watch().State switch
    {
        { Phase: "done" } => "working out the answer",
        { Done: { } done, Total: { } total } state => $"scanning: {state.Phase}, {done:N0} of {total:N0}",
        var state => $"scanning: {state.Phase}",
    };
}
