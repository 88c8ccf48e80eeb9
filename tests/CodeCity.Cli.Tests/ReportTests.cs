using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class ReportTests
{
    [Fact]
    public void The_report_tells_of_findings_coverage_and_metrics_and_fails_on_what_it_is_asked_to()
    {
        using var folder = TestFolder.Repository()
            .Write("a.js", "import './b.js';\nexport function f(x) { return x ? 1 : 2; }\n")
            .Write("b.js", "import './a.js';\n").Commit();
        using var tool = new Tool();
        tool.Home.Write("lcov.info", "SF:/ci/job/a.js\nDA:1,1\nDA:2,0\nend_of_record\n")
            .Write("bugs.csv", "Datei;bugs\nb.js;2,5\ngone.js;1\n");

        var passed = tool.Run(
            "report", folder.Path, "--fail-on", "large-file", "--coverage", "lcov.info", "--metrics", "bugs.csv");
        Assert.Equal(0, passed.ExitCode);
        Assert.Matches(
            @"(?s)✓ passed +large-file.*Coverage +50\.0%.*bugs +1 +2\.5 +2\.5 +b\.js.*cycle +a\.js", passed.Output);
        Assert.Contains("'gone.js' (line 3)", passed.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', passed.Output);

        var failed = tool.Run("report", folder.Path, "--fail-on", "large-file,cycle", "--quiet", "-o", "report.md");
        Assert.Equal(
            new Outcome(1, "", "codecity: --fail-on found cycle (1).\n"),
            failed with { Errors = failed.Errors.ReplaceLineEndings("\n") });
        var markdown = File.ReadAllText(tool.Home.PathOf("report.md"));
        Assert.Contains("| **✗ failed** | cycle | 1 |", markdown, StringComparison.Ordinal);

        var blind = tool.Run("report", folder.Path, "--fail-on", "cycle,large-file", "--no-parse", "--format", "json");
        Assert.Equal(2, blind.ExitCode);
        Assert.Contains("could not check cycle.", blind.Errors, StringComparison.Ordinal);
        Assert.Equal(["unchecked", "passed"], JsonNode.Parse(blind.Output)!.Column("checks", "verdict"));

        var unknown = tool.Run("report", folder.Path, "--fail-on", "cycles");
        Assert.Equal((2, ""), (unknown.ExitCode, unknown.Output));
        Assert.Matches("no kind 'cycles'.*hotspot, cycle, .*crowded-root", unknown.Errors);
    }
}
