using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace CodeCity.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly Tool _tool = new();

    public void Dispose() => _tool.Dispose();

    [Theory]
    [InlineData("missing", "There is no folder 'missing'")]
    [InlineData("scan missing/owner/name.git", "There is no folder")]
    [InlineData("scan host.test:repo", "There is no folder")]
    [InlineData("scan github:nameless", "github:owner/name")]
    [InlineData("scan file", "Give a folder, a manifest")]
    [InlineData("scan repo/.git", "git's own folder")]
    [InlineData("--bogus", "Unknown option '--bogus'")]
    [InlineData("scan --bogus .", "Unknown option '--bogus'")]
    [InlineData("scan . --port 1", "Unknown option '--port'")]
    [InlineData("scan . extra", "'extra'")]
    [InlineData("scna repo", "'scna' is no command")]
    [InlineData("--port 1 scan repo", "has no option '--port'")]
    [InlineData("scan bare", "is in no git repository")]
    [InlineData("repo scan", "goes before PATH")]
    [InlineData("scan --depth 0", "--depth takes a whole number of 1 or more, not '0'")]
    [InlineData("serve --port 70000", "from 0 to 65535")]
    [InlineData("--dev --port 1", "Leave --port out")]
    [InlineData("scan --include", "'--include'")]
    [InlineData("scan -o nowhere/out.json", "its folder does not exist")]
    [InlineData("scan -o repo", "it is a folder")]
    [InlineData("\u001b[2Jwiped", @"'\u001b[2Jwiped'")]
    public void A_mistake_gets_one_line_and_exit_code_2(string arguments, string cause)
    {
        _tool.Home.Write("file").Write("repo/.git/config").Write("bare/HEAD", "nonsense").Write("bare/objects/a")
            .Write("bare/refs/a");
        AssertRefused(_tool.Run(arguments.Split(' ')), cause);
    }

    [Fact]
    public void A_busy_port_gets_one_line_and_exit_code_2()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var port = ((IPEndPoint)listener.LocalEndpoint).Port;
        AssertRefused(_tool.Run("--no-window", "--port", $"{port}"), $"Port {port} is already in use");
    }

    [Fact]
    public void Dev_outside_a_source_checkout_is_refused()
    {
        var copy = _tool.Home.Folder("installed");
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(Tool.Executable)!))
        {
            File.Copy(file, copy.PathOf(Path.GetFileName(file)));
        }

        _tool.Command = [copy.PathOf(Path.GetFileName(Tool.Executable))];
        AssertRefused(_tool.Run("--dev", "--no-window"), "source checkout");
    }

    [Fact]
    public void Help_has_examples_and_the_version_is_the_projects()
    {
        Assert.Contains("codecity scan ./repo -o city.json", _tool.Run("--help").Output);
        Assert.Contains("--output", _tool.Run("scan", "--help").Output);
        var version = XDocument.Load(Path.Combine(Tool.ProjectRoot, "Directory.Build.props")).Descendants("Version");
        Assert.Equal(version.Single().Value, _tool.Run("--version").Output.Trim());
    }

    [Fact]
    public void Flags_reach_the_scan_and_a_folder_may_have_any_name()
    {
        _tool.Home.Folder("scan").Init().Write(".gitignore", "b.c\n").Write("a.c").Write("b.c").Write("c.c")
            .Write("d/e.c")
            .Write("f.h").Write("g.md").Commit();
        var manifest = _tool.Scan(
            "./scan", "--depth", "1", "--include", "*.c", "--include", "*.h", "--exclude", "c.*", "--no-gitignore",
            "--no-history", "--no-cache");
        Assert.Equal(["a.c", "b.c", "f.h"], manifest.Paths());
        Assert.Equal(["none"], manifest.Column("repositories", "history"));
        Assert.False(Directory.Exists(_tool.Home.PathOf("cache")));

        _tool.Home.Write("-odd/x").Write("@odd/y");
        Assert.Equal(["x"], JsonNode.Parse(_tool.Run("scan", "--", "-odd").Output)!.Paths());
        Assert.Equal(["y"], _tool.Scan("@odd").Paths());
    }

    [Fact]
    public void Progress_and_what_was_skipped_go_to_standard_error_as_plain_lines()
    {
        Processes.NeedsUnix();
        var repo = _tool.Home.Folder("shop").Init().Write("a").Commit();
        repo.Shell(@"ln -s a ""$(printf 'li\033[31mnk')""");

        Assert.Matches(
            @"^Listing files\nMeasuring files\nReading history\nskipped: li\\u001b\[31mnk \(a symlink.*\)\n"
            + @"shop: 1 file, 20 lines, 1 author in [\d.]+ s\n$",
            _tool.Run("scan", "shop").Errors);
        Assert.Empty(_tool.Run("scan", "shop", "--quiet").Errors);
    }

    [Fact]
    public void An_output_file_is_replaced_whole_or_left_as_it_was()
    {
        Processes.NeedsUnix();
        _tool.HeedingPermissions().Home.Write("in/a").Write("out/city.json", "older").Shell("ln -s out/city.json link");
        foreach (var readOnly in new[] { "out", "out/city.json" })
        {
            _tool.Home.Shell($"chmod a-w {readOnly}");
            AssertRefused(_tool.Run("scan", "in", "--quiet", "-o", "out/city.json"), "permission denied");
            Assert.Equal("older", File.ReadAllText(_tool.Home.PathOf("out/city.json")));
            _tool.Home.Shell($"chmod u+w {readOnly}");
        }

        Assert.Empty(_tool.ScanText("in", "--output", "link"));
        var written = Assert.Single(Directory.GetFiles(_tool.Home.PathOf("out")));
        Assert.Equal(_tool.ScanText("in"), File.ReadAllText(written));
        Assert.Equal(_tool.ScanText("in"), _tool.ScanText("in", "-o", "/dev/stdout"));
    }

    [Fact]
    public void A_reader_that_leaves_early_causes_no_stack_trace()
    {
        Processes.NeedsUnix();
        Parallel.For(0, 2000, index => _tool.Home.Write($"in/{index}", ""));
        _tool.Command = ["/bin/sh", "-c", "\"$0\" \"$@\" | head -c 1", Tool.Executable];
        Assert.Equal(new Outcome(0, "{", ""), _tool.Run("scan", "in", "--quiet"));
    }

    private static void AssertRefused(Outcome outcome, string cause)
    {
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, Assert.Single(outcome.Errors.TrimEnd().Split('\n')));
    }
}
