using System.CommandLine;
using System.Net;
using System.Security.Cryptography;
using CodeCity.Server;
using CodeCity.Storage;

namespace CodeCity.Cli.Commands;

/// <summary>What the commands that serve the page take.</summary>
internal sealed class ListenOptions
{
    private const int TokenLength = 32;

    public Option<string> Port { get; } = new("--port")
    {
        Description = "Listen on port N of 127.0.0.1. The default is a free one.",
        HelpName = "N",
    };

    public Option<bool> Token { get; } =
        SharedOptions.Flag("--token", "Require a random secret, for a machine shared with other people.");

    public static string AddressOf(CityServer server, ServerOptions options) =>
        $"http://127.0.0.1:{options.DevPort ?? server.Port}/{(options.Token is { } token ? $"?token={token}" : "")}";

    public ServerOptions Read(ParseResult parsed) => new(
        SharedOptions.Number(parsed, Port, IPEndPoint.MinPort, IPEndPoint.MaxPort) ?? 0,
        parsed.GetValue(Token) ? RandomNumberGenerator.GetHexString(TokenLength, lowercase: true) : null,
        DevPort: null,
        UserDirectories.Config);
}
