using System.Collections.Concurrent;
using System.Diagnostics;
using System.IO.Pipelines;
using System.Text.Json;
using CodeCity.Files;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace CodeCity.Cli.Mcp;

/// <summary>
/// Standard input and output. The SDK sends nothing once its input has ended, and a shell's pipe ends together with its
/// requests. So that end is held back while an answer is owed and somebody is left to read it.
/// </summary>
internal sealed class StandardTransport : StreamServerTransport
{
    private const int OutputDescriptor = 1;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(20);

    private readonly ConcurrentDictionary<RequestId, bool> _owed = [];

    private StandardTransport(Pipe input)
        : base(input.Reader.AsStream(), new BufferedStream(Console.OpenStandardOutput()))
    {
    }

    private static bool HasReader => OperatingSystem.IsWindows() || !Posix.IsHungUp(OutputDescriptor);

    /// <param name="patience">The longest that the end is held back.</param>
    public static StandardTransport Start(TimeSpan patience)
    {
        var input = new Pipe();
        var transport = new StandardTransport(input);
        _ = Workers.Start(() => transport.PassOn(input.Writer, patience));
        return transport;
    }

    public override async Task SendMessageAsync(JsonRpcMessage message, CancellationToken cancellationToken = default)
    {
        try
        {
            await base.SendMessageAsync(message, cancellationToken);
        }
        finally
        {
            if (message is JsonRpcMessageWithId answer and not JsonRpcRequest)
            {
                _owed.TryRemove(answer.Id, out _);
            }
        }
    }

    private void PassOn(PipeWriter input, TimeSpan patience)
    {
        using var writer = new StreamWriter(input.AsStream()) { AutoFlush = true };
        using var reader = new StreamReader(Console.OpenStandardInput());
        while (reader.ReadLine() is { } line)
        {
            Note(line);
            writer.WriteLine(line);
        }

        var ended = Stopwatch.GetTimestamp();
        while (!_owed.IsEmpty && HasReader && Stopwatch.GetElapsedTime(ended) < patience)
        {
            Thread.Sleep(BetweenLooks);
        }
    }

    private void Note(string line)
    {
        var options = McpJsonUtilities.DefaultOptions;
        try
        {
            switch (JsonSerializer.Deserialize<JsonRpcMessage>(line, options))
            {
                // A subscription is answered only when it ends.
                case JsonRpcRequest { Method: not RequestMethods.SubscriptionsListen } request:
                    _owed[request.Id] = true;
                    break;
                case JsonRpcNotification { Method: NotificationMethods.CancelledNotification } notice
                    when notice.Params.Deserialize<CancelledNotificationParams>(options) is { } cancelled:
                    _owed.TryRemove(cancelled.RequestId, out _);
                    break;
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The SDK reads the line too, and says what is wrong with it.
        }
    }
}
