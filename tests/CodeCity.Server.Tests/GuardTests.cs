using System.Net;

namespace CodeCity.Tests;

/// <summary>One server for all the tests that change nothing.</summary>
public sealed class ServedRepository : IDisposable
{
    public static readonly string[] OddNames = ["a b+c.txt", "#1 100%.txt", "-文件😀", "it's&x=1"];

    private readonly Tool _tool = new();
    private readonly TestFolder _outer = new();

    public ServedRepository()
    {
        Repo = _outer.Write("x", "outside").Folder("repo").Init().Write(".gitignore", ".env\n").Write(".env")
            .Write("digits.txt", "0123456789").Write("page.html", "<script>alert(1)</script>").Write("app.js")
            .Write("logo.svg", "<svg/>").Write("excluded.log").Write("swapped/x").Write("swapped.txt");
        Array.ForEach(OddNames, name => Repo.Write(name));
        if (!OperatingSystem.IsWindows())
        {
            Repo.Shell("ln -s ../x link && ln -s .. up");
        }

        Server = _tool.Serve(Repo.Commit().Path, "--exclude", "*.log");
    }

    public TestFolder Repo { get; }

    public RunningServer Server { get; }

    public void Dispose()
    {
        Server.Dispose();
        _tool.Dispose();
        _outer.Dispose();
    }
}

public sealed class GuardTests(ServedRepository served) : IClassFixture<ServedRepository>
{
    private readonly RunningServer _server = served.Server;

    [Fact]
    public async Task Listed_files_are_served_whatever_their_names_and_with_ranges()
    {
        foreach (var name in ServedRepository.OddNames)
        {
            Assert.Equal(TestFolder.Text(name), await (await _server.GetFile(name)).Content.ReadAsStringAsync());
        }

        var part = await _server.Get("/api/file?path=digits.txt", "Range", "bytes=2-4");
        Assert.Equal((HttpStatusCode.PartialContent, "234"), (part.StatusCode, await part.Content.ReadAsStringAsync()));
    }

    [Theory]
    [InlineData(".env")]
    [InlineData(".git/config")]
    [InlineData("../x")]
    [InlineData("swapped/../.env")]
    [InlineData("./digits.txt")]
    [InlineData("link")]
    [InlineData("up/x")]
    [InlineData("excluded.log")]
    [InlineData("swapped")]
    [InlineData("digits.txt\0")]
    [InlineData("")]
    public async Task Nothing_else_is_served(string path)
    {
        Assert.Equal(HttpStatusCode.NotFound, (await _server.GetFile(path)).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await _server.GetFile(served.Repo.Path + "/" + path)).StatusCode);
    }

    [Fact]
    public async Task A_listed_file_that_has_become_a_link_is_not_served()
    {
        Processes.NeedsUnix();
        Assert.Equal(HttpStatusCode.OK, (await _server.GetFile("swapped/x")).StatusCode);
        served.Repo.Shell("rm -r swapped swapped.txt && ln -s .. swapped && ln -s ../x swapped.txt");
        Assert.Equal(HttpStatusCode.NotFound, (await _server.GetFile("swapped/x")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await _server.GetFile("swapped.txt")).StatusCode);
    }

    [Theory]
    [InlineData("page.html", "text/plain")]
    [InlineData("app.js", "text/plain")]
    [InlineData("logo.svg", "image/svg+xml")]
    public async Task Nothing_from_the_repository_can_run_in_the_origin(string path, string type)
    {
        var response = await _server.GetFile(path);
        Assert.Equal(type, response.Content.Headers.ContentType!.MediaType);
        Assert.Equal(["nosniff"], response.Headers.GetValues("X-Content-Type-Options"));
        Assert.StartsWith(
            "sandbox; default-src 'none'", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("Host", "localhost:9", HttpStatusCode.OK)]
    [InlineData("Host", "[::1]:9", HttpStatusCode.OK)]
    [InlineData("Host", "rebound.test", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.rebound.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "own", HttpStatusCode.OK)]
    [InlineData("Origin", "http://other.test", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:5173", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    public async Task Only_loopback_hosts_and_the_own_origin_are_answered(
        string header, string value, HttpStatusCode status)
    {
        var own = _server.Address.GetLeftPart(UriPartial.Authority);
        var response = await _server.Get("/api/file?path=digits.txt", header, value == "own" ? own : value);
        Assert.Equal(status, response.StatusCode);
        Assert.DoesNotContain(response.Headers, each =>
            each.Key.StartsWith("Access-Control", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_page_has_a_strict_policy()
    {
        var response = await _server.Http.GetAsync("/");
        var policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.Equal("text/html", response.Content.Headers.ContentType!.MediaType);
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
    }

    [Fact]
    public async Task With_a_token_only_the_printed_address_gets_in()
    {
        using var tool = new Tool();
        using var server = tool.Serve(served.Repo.Path, "--token");
        var query = server.Address.Query;
        Assert.Matches("^[?]token=[0-9a-f]{32}$", query);
        foreach (var route in new[] { "/", "/api/manifest", "/API/internal/settings", "/api/internal/workspace" })
        {
            Assert.Equal(HttpStatusCode.Unauthorized, (await server.Http.GetAsync(route)).StatusCode);
            Assert.Equal(HttpStatusCode.Unauthorized, (await server.Http.GetAsync(route + query[..^1])).StatusCode);
            Assert.Equal(HttpStatusCode.OK, (await server.Http.GetAsync(route + query)).StatusCode);
        }

        var bearer = await server.Get("/api/file?path=digits.txt", "Authorization", $"Bearer {query.Split('=')[1]}");
        Assert.Equal(HttpStatusCode.OK, bearer.StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.GetFile("digits.txt")).StatusCode);
    }
}
