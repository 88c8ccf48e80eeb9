using System.Net;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class TimelineRouteTests
{
    private const string Route = "/api/internal/timeline";

    [Fact]
    public async Task A_new_commit_replaces_the_timeline()
    {
        using var tool = new Tool();
        using var repo = TestFolder.Repository().Write("a.txt", "1\n2\n").Commit("someone@example.com <a@example.com>");
        using var server = tool.Serve(repo.Path, "--no-parse");

        var first = await OpenAsync(server);
        Assert.Equal("""["someone"]""", first["names"]!.ToJsonString());
        Assert.Equal(
            """{"counted":1,"total":1,"gaps":[0],"lines":[2],"bytes":[4]}""",
            await server.Http.GetStringAsync($"{Route}/sizes?run={first["run"]}&known=-5&at=99"));

        repo.Edit("a.txt").Commit();
        await server.Http.GetStringAsync("/api/manifest");
        Assert.Equal(repo.Head, (string?)(await OpenAsync(server))["ids"]![1]);
        using var stale = await server.Http.GetAsync($"{Route}/sizes?run={first["run"]}");
        Assert.Equal(HttpStatusCode.NotFound, stale.StatusCode);
        Assert.Equal(0, server.Stop());
    }

    [Fact]
    public async Task A_folder_without_commits_is_told_so()
    {
        using var tool = new Tool();
        using var folder = new TestFolder().Write("a.txt");
        using var server = tool.Serve(folder.Path);
        using var answer = await server.Http.GetAsync(Route);
        Assert.StartsWith("A timeline needs commits", await answer.Content.ReadAsStringAsync());
    }

    private static async Task<JsonNode> OpenAsync(RunningServer server)
    {
        var answer = JsonNode.Parse(await server.Http.GetStringAsync(Route))!;
        return answer["phase"] is null ? answer : await OpenAsync(server);
    }
}
