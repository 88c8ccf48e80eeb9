using System.Net;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class RevisionTests
{
    [Theory, ClassData(typeof(BothSources))]
    public void A_url_opens_at_any_branch_or_tag_as_it_is_now(Source source)
    {
        using var origin = TestFolder.Repository().Write("a").Commit();
        using var tool = new Tool(source);
        origin.Switch("-c", "side").Write("b").Commit().Git("tag", "-a", "-m", "Release", "v1");
        origin.Switch("main");
        Assert.Equal(["a", "b"], tool.Scan(origin.Url, "--at", "v1").Paths());

        origin.Write("c").Commit().Switch("side").Git("tag", "-d", "v1");
        Assert.Equal(["a", "c"], tool.Scan(origin.Url, "--at", "main").Paths());
        Assert.Contains("There is no revision 'v1'", tool.Run("scan", origin.Url, "--at", "v1").Errors);
    }

    [Theory, ClassData(typeof(BothSources))]
    public async Task The_server_shows_the_revision_and_never_the_disk(Source source)
    {
        var text = string.Concat(Enumerable.Range(0, 2000).Select(line => TestFolder.Text($"{line}")));
        using var repo = TestFolder.Repository().Write("long.txt", text).Write("gone.py", "def old(): pass\n");
        var id = repo.Commit(subject: "First").Head;
        repo.Write("long.txt").Delete("gone.py").Write("new.txt").Commit();
        repo.Git("remote", "add", "origin", "https://github.com/owner/shop.git");
        using var tool = new Tool(source);
        using var server = tool.Serve(repo.Path, "--at", "HEAD~1");
        var manifest = JsonNode.Parse(await server.Http.GetStringAsync("/api/manifest"))!;
        Assert.Equal(["gone.py", "long.txt"], manifest.Paths());

        foreach (var start in new[] { 5, text.Length - 10, 200_000 })
        {
            using var part = await server.Get("/api/file?path=long.txt", "Range", $"bytes={start}-{start + 9}");
            Assert.Equal(text.Substring(start, 10), await part.Content.ReadAsStringAsync());
        }

        Assert.Equal(text, await server.Http.GetStringAsync("/api/file?path=long.txt"));
        Assert.Equal(HttpStatusCode.NotFound, (await server.GetFile("new.txt")).StatusCode);
        Assert.Contains("\"old\"", await server.Http.GetStringAsync("/api/internal/symbols?path=gone.py"));
        Assert.Contains("First", await server.Http.GetStringAsync("/api/internal/commits?path=gone.py"));

        var workspace = JsonNode.Parse(await server.Http.GetStringAsync("/api/internal/workspace"))!;
        Assert.Null(workspace["root"]);
        Assert.Equal(("HEAD~1", id), ($"{workspace["revision"]!["name"]}", $"{workspace["revision"]!["id"]}"));
        Assert.Equal([$"https://github.com/owner/shop/blob/{id}/{{path}}"], workspace.Column("forges", "file"));
        Assert.Equal(0, server.Stop());
        Assert.Empty(Directory.GetDirectories(tool.Home.PathOf("temp")));
    }

    [Fact]
    public void A_mistyped_revision_ends_serve_before_it_prints_an_address()
    {
        using var repo = TestFolder.Repository().Write("a").Commit();
        using var tool = new Tool();
        var outcome = tool.Run(repo.Path, "--no-window", "--at", "mian");
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.StartsWith("codecity: There is no revision 'mian'", outcome.Errors);
    }
}
