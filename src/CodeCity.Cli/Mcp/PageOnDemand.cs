using CodeCity.Cli.Commands;
using CodeCity.Server;

namespace CodeCity.Cli.Mcp;

/// <summary>Serves the session's city, and opens no port until somebody wants to see it.</summary>
internal sealed class PageOnDemand(CitySession session, ServerOptions options) : IAsyncDisposable
{
    private readonly Lock _lock = new();
    private CityServer? _server;

    /// <summary>Gives the address. After a failure the next call tries again.</summary>
    public string Serve()
    {
        lock (_lock)
        {
            _server ??= CityServer.StartAsync(session, options).GetAwaiter().GetResult();
            return ListenOptions.AddressOf(_server, options);
        }
    }

    public ValueTask DisposeAsync() => _server?.DisposeAsync() ?? default;
}
