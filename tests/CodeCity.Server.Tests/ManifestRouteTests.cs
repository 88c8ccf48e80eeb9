using System.Net;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class ManifestRouteTests : IDisposable
{
    private readonly Tool _tool = new();
    private readonly TestFolder _repo = TestFolder.Repository().Write("src/a.c")
        .Commit(subject: "Start <b>\nhere\n\nBody");

    public void Dispose()
    {
        _tool.Dispose();
        _repo.Dispose();
    }

    [Fact]
    public async Task It_is_the_scan_of_the_directory_as_it_is_now_with_an_etag()
    {
        using var server = _tool.Serve(_repo.Path, "--exclude", "*.md");
        var first = await server.Http.GetAsync("/api/manifest");
        Assert.Equal(_tool.ScanText(_repo.Path), await first.Content.ReadAsStringAsync());
        var tag = first.Headers.ETag!.Tag;
        Assert.Equal(HttpStatusCode.NotModified, (await server.Get("/api/manifest", "If-None-Match", tag)).StatusCode);

        _repo.Write("new.c").Write("left-out.md").Edit("src/a.c").Commit();
        var second = await server.Get("/api/manifest", "If-None-Match", tag);
        Assert.Equal(_tool.ScanText(_repo.Path, "--exclude", "*.md"), await second.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.OK, (await server.GetFile("new.c")).StatusCode);
    }

    [Fact]
    public async Task The_city_stands_before_its_history_and_the_manifest_waits_for_it()
    {
        Processes.NeedsUnix();
        var (git, gate) = (_repo.Shell("command -v git"), _tool.Home.PathOf("gate"));
        _tool.WithProgram("git", $"""
            [ "$1" = rev-list ] && until [ -e '{gate}' ]; do sleep 0.02; done
            exec '{git}' "$@"
            """);
        using var server = _tool.Serve(_repo.Path, "--no-parse");
        using var events = new StreamReader(await server.Http.GetStreamAsync("/api/internal/events"));
        var manifest = server.Http.GetStringAsync("/api/manifest");

        Assert.Equal("history", (string?)(await StateOfCity(events, 1))["phase"]);
        var early = JsonNode.Parse(await server.Http.GetStringAsync("/api/internal/city"))!;
        Assert.Equal(["20", ""], early.Column("files", "lines").Concat(early.Column("files", "commits")));
        Assert.Equal(HttpStatusCode.OK, (await server.GetFile("src/a.c")).StatusCode);
        Assert.False(manifest.IsCompleted);

        _tool.Home.Write("gate");
        Assert.Equal("done", (string?)(await StateOfCity(events, 2))["phase"]);
        Assert.Equal(["1"], JsonNode.Parse(await manifest)!.Column("files", "commits"));
    }

    [Fact]
    public async Task A_folder_that_is_gone_gives_a_sentence_and_the_server_recovers()
    {
        using var server = _tool.Serve(_repo.PathOf("src"));
        await server.Http.GetStringAsync("/api/manifest");
        Directory.Move(_repo.PathOf("src"), _repo.PathOf("away"));
        var failed = await server.Http.GetAsync("/api/manifest");
        Assert.Equal(HttpStatusCode.InternalServerError, failed.StatusCode);
        Assert.EndsWith("cannot be read: it is gone.\n", await failed.Content.ReadAsStringAsync());

        Directory.Move(_repo.PathOf("away"), _repo.PathOf("src"));
        Assert.Equal(["a.c"], JsonNode.Parse(await server.Http.GetStringAsync("/api/manifest"))!.Paths());
    }

    [Theory, ClassData(typeof(BothSources))]
    public async Task A_file_has_its_recent_commits_newest_first(Source source)
    {
        _repo.Move("src/a.c", "src/b.c").Commit("me@corp.example <me@corp.example>", subject: "Move");
        using var tool = new Tool(source);
        using var server = tool.Serve(_repo.PathOf("src"));
        await server.Http.GetStringAsync("/api/manifest");

        var commits = JsonNode.Parse(await server.Http.GetStringAsync("/api/internal/commits?path=b.c"))!.AsArray();
        Assert.Equal(
            _repo.Git("log", "--format=%H %s").Split('\n'), commits.Select(each => $"{each!["id"]} {each["subject"]}"));
        Assert.Equal("me 2020-01-02T12:00:00Z", $"{commits[0]!["author"]} {commits[0]!["date"]}");
    }

    [Theory]
    [InlineData("git@github.com:owner/name.git", "https://github.com/owner/name/blob/HEAD/src/{path}")]
    [InlineData("https://me:secret@gitlab.test:8443/a/b/c", "https://gitlab.test:8443/a/b/c/-/blob/HEAD/src/{path}")]
    [InlineData("ssh://git@codeberg.org:22/o/n.git/", "https://codeberg.org/o/n/src/commit/HEAD/src/{path}")]
    [InlineData("https://unknown.test/o/n", null)]
    [InlineData("javascript:github", null)]
    public async Task The_remote_gives_links_to_its_forge_without_credentials(string remote, string? template)
    {
        _repo.Git("remote", "add", "origin", remote);
        using var server = _tool.Serve(_repo.PathOf("src"));
        await server.Http.GetStringAsync("/api/manifest");
        var workspace = JsonNode.Parse(await server.Http.GetStringAsync("/api/internal/workspace"))!;
        Assert.Equal(template?.Replace("HEAD", _repo.Head), workspace.Column("forges", "file").SingleOrDefault());
    }

    private static async Task<JsonNode> StateOfCity(StreamReader events, int city)
    {
        while (true)
        {
            if ((await events.ReadLineAsync().WaitAsync(Processes.Patience))!.Split("data: ") is ["", var data]
                && JsonNode.Parse(data) is { } state && (int)state["city"]! >= city)
            {
                return state;
            }
        }
    }
}
