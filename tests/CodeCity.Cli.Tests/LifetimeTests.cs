using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace CodeCity.Tests;

/// <summary>Opening the browser, and stopping.</summary>
public sealed class LifetimeTests
{
    [Theory]
    [InlineData("xdg-open", null)]
    [InlineData("wslview", "WSL_DISTRO_NAME")]
    [InlineData("rundll32.exe", "WSL_INTEROP")]
    [InlineData("my-browser", "BROWSER")]
    public void The_address_is_handed_to_the_platforms_opener(string opener, string? variable)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These are the openers of Linux and WSL.");
        using var tool = WithOpener(opener);
        if (variable is not null)
        {
            tool.Variables[variable] = opener;
        }

        using var server = new RunningServer(tool.Describe(tool.Home.Folder("in").Path));
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/$", server.Address.OriginalString);
        Assert.EndsWith(server.Address.OriginalString, Opened(tool));
    }

    [Fact]
    public void A_token_stays_off_the_openers_command_line()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This is the opener of Linux.");
        using var tool = WithOpener("xdg-open");
        using var server = new RunningServer(tool.Describe(tool.Home.Folder("in").Path, "--token"));
        var redirect = new Uri(Opened(tool)).LocalPath;
        Assert.Contains(server.Address.OriginalString, File.ReadAllText(redirect));
        Assert.Equal("700", tool.Home.Shell($"stat -c %a '{Path.GetDirectoryName(redirect)}'"));
        server.Stop();
        Assert.False(File.Exists(redirect));
    }

    [Fact]
    public async Task Without_an_opener_serving_goes_on_until_a_signal_ends_it_with_0()
    {
        Processes.NeedsUnix();
        using var tool = new Tool(Source.Library);
        using var server = new RunningServer(tool.Describe(tool.Home.Folder("in").Path));
        server.WaitForMessage("Open the address above");
        await using var openPage = await server.Http.GetStreamAsync("/api/internal/events");
        Assert.Equal(0, server.Stop());
    }

    [Theory]
    [InlineData("scan", "INT", 130)]
    [InlineData("scan", "TERM", 130)]
    [InlineData("--no-window", "INT", 0)]
    public void A_signal_in_mid_scan_leaves_no_child_no_scratch_and_a_sound_cache(
        string command, string signal, int code)
    {
        Processes.NeedsUnix();
        using var repo = TestFolder.Repository().Write("a").Commit();
        using var tool = new Tool().WithProgram("git", $"""
            [ "$1" = diff-tree ] && [ ! -e "$HOME/pid" ] &&
                echo $$ > "$HOME/id" && mv "$HOME/id" "$HOME/pid" && exec sleep 600
            exec '{repo.Shell("command -v git")}' "$@"
            """);
        // A test run that was started in the background ignores SIGINT, and would pass that on.
        tool.Command = ["perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", Tool.Executable];
        using var process = Process.Start(tool.Describe(command, repo.Path))!;
        Processes.WaitUntil(() => File.Exists(tool.Home.PathOf("pid")));
        var child = int.Parse(File.ReadAllText(tool.Home.PathOf("pid")), CultureInfo.InvariantCulture);

        RunningServer.Signal(process, signal);
        Assert.True(process.WaitForExit(Processes.Patience));
        Assert.Equal(code, process.ExitCode);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(child));
        Assert.Empty(Directory.GetDirectories(tool.Home.PathOf("temp")));
        Assert.Equal(tool.ScanText(repo.Path, "--no-cache"), tool.ScanText(repo.Path));
    }

    [Theory, ClassData(typeof(BothSources))]
    public async Task A_signal_ends_a_clone_that_has_stalled(Source source)
    {
        Processes.NeedsUnix();
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        using var tool = new Tool(source);
        using var process = Process.Start(tool.Describe("scan", $"http://{silent.LocalEndpoint}/shop.git"))!;
        using var connection = await silent.AcceptSocketAsync().WaitAsync(Processes.Patience);

        RunningServer.Signal(process, "TERM");
        Assert.True(process.WaitForExit(Processes.Patience));
        Assert.Equal(130, process.ExitCode);
        Assert.Empty(Directory.GetDirectories(tool.Home.PathOf("cache/clones")));
    }

    private static Tool WithOpener(string name) =>
        new Tool(Source.Library)
            .WithProgram(name, "echo \"$@\" > \"$HOME/part\" && /bin/mv \"$HOME/part\" \"$HOME/opened\"");

    private static string Opened(Tool tool)
    {
        Processes.WaitUntil(() => File.Exists(tool.Home.PathOf("opened")));
        return File.ReadAllText(tool.Home.PathOf("opened")).Trim();
    }
}
