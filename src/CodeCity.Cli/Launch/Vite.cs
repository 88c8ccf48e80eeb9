using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace CodeCity.Cli.Launch;

/// <summary>Vite's development server for `--dev`. vite.config.ts names the same two ports.</summary>
internal sealed class Vite(string node, string checkout) : IDisposable
{
    public const int Port = 5173;
    public const int ApiPort = 8765;

    private const string Script = "node_modules/vite/bin/vite.js";

    private static readonly TimeSpan BetweenKnocks = TimeSpan.FromMilliseconds(50);

    private Process? _process;

    /// <summary>Looks above this executable, and never in the current directory, whose code is not to be run.</summary>
    public static Vite Find()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "CodeCity.sln")))
        {
            folder = folder.Parent;
        }

        if (folder is null || !File.Exists(Path.Combine(folder.FullName, Script)))
        {
            throw new CodeCityException("--dev needs a source checkout of CodeCity. There, run ./build.sh run --dev.");
        }

        var node = Executables.Find("node") ?? throw new CodeCityException("--dev needs Node on PATH.");
        return new Vite(node, folder.FullName);
    }

    /// <summary>Waits until Vite listens, and gives a task that fails if it ends.</summary>
    public async Task<Task> StartAsync(CancellationToken stop)
    {
        if (await IsListeningAsync(stop))
        {
            throw new CodeCityException($"Port {Port} is already in use. --dev needs it.");
        }

        _process = Process.Start(new ProcessStartInfo(node, [Script, "--clearScreen", "false"])
        {
            WorkingDirectory = checkout,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        _ = _process.StandardOutput.BaseStream.CopyToAsync(Console.OpenStandardError(), stop);
        var ended = WatchAsync(_process, stop);
        while (!await IsListeningAsync(stop))
        {
            await await Task.WhenAny(ended, Task.Delay(BetweenKnocks, stop));
        }

        return ended;
    }

    public void Dispose()
    {
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
    }

    private static async Task WatchAsync(Process process, CancellationToken stop)
    {
        await process.WaitForExitAsync(stop);
        // Ctrl-C reaches both processes, and Vite may be the quicker.
        await Task.Delay(BetweenKnocks, stop);
        throw new CodeCityException($"Vite ended with code {process.ExitCode}.");
    }

    private static async Task<bool> IsListeningAsync(CancellationToken stop)
    {
        try
        {
            using var client = new TcpClient();
            await client.ConnectAsync(IPAddress.Loopback, Port, stop);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
