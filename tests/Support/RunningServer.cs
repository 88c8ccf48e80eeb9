using System.Diagnostics;

namespace CodeCity.Tests;

/// <summary>The real executable while it serves.</summary>
public sealed class RunningServer : IDisposable
{
    private readonly Process _process;

    public RunningServer(ProcessStartInfo start)
    {
        _process = Process.Start(start)!;
        Address = new Uri(
            _process.StandardOutput.ReadLine()
                ?? throw new InvalidOperationException(_process.StandardError.ReadToEnd()));
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(Address, "/") };
    }

    public Uri Address { get; }

    public HttpClient Http { get; }

    public static void Signal(Process process, string signal)
    {
        using var kill = Process.Start("/bin/sh", ["-c", $"kill -{signal} {process.Id}"]);
        kill.WaitForExit();
    }

    public void Signal(string signal) => Signal(_process, signal);

    public Task<HttpResponseMessage> GetFile(string path) =>
        Http.GetAsync($"/api/file?path={Uri.EscapeDataString(path)}");

    public Task<HttpResponseMessage> Get(string route, string header, string value)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, route);
        request.Headers.TryAddWithoutValidation(header, value);
        return Http.SendAsync(request);
    }

    public void WaitForMessage(string text)
    {
        while (_process.StandardError.ReadLineAsync().WaitAsync(Processes.Patience).Result is { } line)
        {
            if (line.Contains(text, StringComparison.Ordinal))
            {
                return;
            }
        }

        Assert.Fail($"It ended without saying '{text}'.");
    }

    public int Stop(string signal = "TERM")
    {
        Signal(_process, signal);
        return WaitForExit();
    }

    public int WaitForExit()
    {
        Assert.True(_process.WaitForExit(Processes.Patience));
        return _process.ExitCode;
    }

    public void Dispose()
    {
        Http.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }
}
