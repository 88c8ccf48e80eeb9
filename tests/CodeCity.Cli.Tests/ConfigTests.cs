namespace CodeCity.Tests;

public sealed class ConfigTests
{
    [Fact]
    public void Its_thresholds_decide_a_check_unless_a_flag_sets_the_file_aside()
    {
        using var tool = new Tool();
        var folder = tool.Home.Write("lax.json", """{ "scan": { "history": false } }""").Folder("shop").Write("a.c")
            .Write("codecity.json", """{ "thresholds": { "largeFileBytes": 1000 }, "\u001b[2Jlayout": 1 }""");
        string[] command = ["report", folder.Path, "--no-parse", "--fail-on", "large-file"];

        var strict = tool.Run(command);
        var lax = tool.Run([.. command, "--config", "lax.json"]);

        Assert.Equal((1, 0, 0), (strict.ExitCode, lax.ExitCode, tool.Run([.. command, "--no-config"]).ExitCode));
        Assert.Contains("warning: codecity.json, line 1, column 45: '\\u001b[2Jlayout' is no setting.", strict.Errors);
        Assert.DoesNotContain('\u001b', strict.Errors + strict.Output);
        Assert.Contains("sets thresholds of findings: largeFileBytes 1,000.", strict.Output);
        Assert.Contains("note: lax.json narrows the scan: no history.", lax.Errors);
    }

    [Fact]
    public void An_export_goes_where_it_says_leaves_itself_out_and_never_into_a_clone()
    {
        using var tool = new Tool();
        var folder = tool.Home.Folder("shop").Init().Write("a.md").Write("docs/b.md").Write("codecity.json", """
            { "output": "maps/{name}.html", "scan": { "exclude": ["docs"], "parse": false, "history": false } }
            """).Commit();

        var first = tool.Run("export", folder.Path);
        var second = tool.Run("export", folder.Path);
        var cloned = tool.Run("export", folder.Url);

        Assert.EndsWith("/shop/maps/shop.html", first.Output.TrimEnd());
        Assert.True(File.Exists(folder.PathOf("maps/shop.html")));
        Assert.Contains("shop: 2 files", second.Errors);
        Assert.Equal((0, "shop-city.html"), (second.ExitCode, cloned.Output.TrimEnd()));
        Assert.Contains("The output of codecity.json is passed over", cloned.Errors);
    }

    [Fact]
    public void A_broken_one_stops_a_server_before_it_listens()
    {
        using var tool = new Tool();

        var outcome = tool.Run(tool.Home.Folder("shop").Write("codecity.json", "{\n  scan").Path, "--no-window");

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.StartsWith("codecity: Cannot read 'codecity.json', line 2, column 3: ", outcome.Errors);
    }
}
