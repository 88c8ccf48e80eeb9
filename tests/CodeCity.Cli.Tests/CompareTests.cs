using System.Net;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class CompareTests
{
    /// <summary>The trunk has a cycle already, and has moved on since the branch left it.</summary>
    private static TestFolder Branch(Tool tool)
    {
        var repository = tool.Home.Folder("shop").Init()
            .Write("a.py", "import b\n").Write("b.py", "import a\n")
            .Write("c.py", "import d\n").Write("d.py", "x = 1\n");
        repository.Commit().Git("branch", "topic");
        return repository.Write("theirs.md").Commit().Switch("topic").Write("@all.md", "1\n2\n").Commit();
    }

    [Fact]
    public void A_report_fails_on_new_findings_only()
    {
        using var tool = new Tool();
        var repository = Branch(tool);
        string[] command = ["report", repository.Path, "--compare", "main", "--fail-on", "cycle", "--quiet"];

        var clean = tool.Run([.. command, "--format", "json"]);
        repository.Write("d.py", "x = 1\nimport c\n");
        var failed = tool.Run([.. command, "--format", "markdown"]);

        Assert.Equal(0, clean.ExitCode);
        var comparison = JsonNode.Parse(clean.Output)!["comparison"]!;
        Assert.Equal(repository.Git("merge-base", "main", "topic"), (string?)comparison["base"]!["commit"]);
        Assert.Equal(["@all.md"], comparison.Paths());
        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("new cycle (1)", failed.Errors);
        Assert.Contains("**2 files changed**", failed.Output);
        Assert.Contains("Its new dependency on c.py, on line 2", failed.Output);
        Assert.Contains("| added | `@all.md` | **+2** |", failed.Output);
        Assert.DoesNotContain("a.py", failed.Output);
    }

    [Fact]
    public async Task A_server_refuses_an_unknown_revision_at_its_start_and_in_a_request()
    {
        using var tool = new Tool();
        var repository = Branch(tool);

        var refused = tool.Run(repository.Path, "--no-window", "--compare", "nope");
        using var server = tool.Serve(repository.Path, "--compare", "main", "--no-parse");
        async Task<HttpStatusCode> Status(string route) =>
            (await server.Http.GetAsync("/api/internal/" + route, TestContext.Current.CancellationToken)).StatusCode;

        Assert.Equal((2, ""), (refused.ExitCode, refused.Output));
        Assert.Contains("There is no revision 'nope'", refused.Errors);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, await Status("comparison?from=nope"));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, await Status("comparison?from=--help"));
        Assert.Equal(HttpStatusCode.OK, await Status("comparison/diff?from=HEAD&to=main&path=theirs.md"));
        Assert.Equal(HttpStatusCode.NotFound, await Status("comparison/diff?from=main&path=.git/config"));
    }
}
