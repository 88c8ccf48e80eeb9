using System.Net;
using System.Net.Sockets;
using CodeCity.Server.Routes;
using CodeCity.Server.Settings;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CodeCity.Server;

/// <param name="Port">0 takes a free one.</param>
/// <param name="Token">The secret that requests must carry, if any.</param>
/// <param name="DevPort">The port of Vite, whose origin is then admitted too.</param>
internal sealed record ServerOptions(int Port, string? Token, int? DevPort, string ConfigDirectory)
{
    /// <summary>The revision that the page compares with when it opens.</summary>
    public string? Compare { get; init; }
}

/// <summary>Kestrel on loopback, with the page and its routes.</summary>
internal sealed class CityServer : IAsyncDisposable
{
    /// <summary>A browser keeps connections open, and Ctrl-C must not wait for it.</summary>
    private static readonly TimeSpan GraceOnStop = TimeSpan.FromMilliseconds(200);

    private readonly WebApplication _app;

    private CityServer(WebApplication app) => _app = app;

    public int Port => new Uri(_app.Urls.Single()).Port;

    public static async Task<CityServer> StartAsync(CitySession session, ServerOptions options)
    {
        // The default builder would watch the current directory's whole tree, and obey its appsettings.json.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = SettingsFile.MaxBytes;
            kestrel.Listen(IPAddress.Loopback, options.Port);
        });
        builder.Services.AddRoutingCore();
        builder.Services.AddSingleton<IHostLifetime, OwnersLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = GraceOnStop);

        var app = builder.Build();
        app.Use(new Guards(options).CheckAsync);
        app.UseRouting();
        app.MapManifest(session);
        app.MapFile(session);
        app.MapEvents(session, app.Lifetime.ApplicationStopping);
        app.MapWorkspace(session, options.Compare);
        app.MapCode(session);
        app.MapChanges(session);
        app.MapTimeline(session, app.Lifetime.ApplicationStopping);
        app.MapSettings(options.ConfigDirectory, session.Target.Key);
        app.MapPage();
        try
        {
            await app.StartAsync();
            return new CityServer(app);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await app.DisposeAsync();
            var cause = error.InnerException is AddressInUseException ? "is already in use" : "cannot be opened";
            var remedy =
                options.DevPort is null ? "Choose another with --port, or leave --port out." : "--dev needs it.";
            throw new CodeCityException($"Port {options.Port} {cause}. {remedy}", error);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    /// <summary>Leaves signals to whoever started the server.</summary>
    private sealed class OwnersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
