using System.Net;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class CodeRouteTests : IDisposable
{
    private readonly Tool _tool = new();
    private readonly TestFolder _folder = new TestFolder()
        .Write("cart.ts", "export class Cart {\n  addItem() {}\n}\n")
        .Write("main.ts", "import { Cart } from './cart';\nfunction run() { '😀'; new Cart().addItem(); }\n")
        .Write("notes.txt");

    [Fact]
    public async Task A_call_leads_to_its_definition_and_the_definition_back_to_its_callers()
    {
        using var server = await ServeAsync();
        var links = (await GetAsync(server, "symbols?path=main.ts"))["links"]!.AsArray();
        Assert.Equal(
            """
            {"kind":"call","line":2,"column":34,"endColumn":41,"targets":[{"path":"cart.ts","line":2,"column":2,
            "endLine":2,"name":"addItem","kind":"method","symbol":1,"container":"Cart"}],"from":0}
            """.ReplaceLineEndings(""),
            links[^1]!.ToJsonString());
        Assert.Equal(
            """
            {"items":[{"path":"main.ts","line":2,"column":34,"endColumn":41,"from":{"path":"main.ts","line":2,
            "column":9,"endLine":2,"name":"run","kind":"function","symbol":0},"certain":true}],"total":1}
            """.ReplaceLineEndings(""),
            (await GetAsync(server, "callers?path=cart.ts&symbol=1")).ToJsonString());
        Assert.Equal(["addItem"], (await GetAsync(server, "search?q=cart.aI")).Column("items", "name"));
    }

    [Fact]
    public async Task Only_parsed_files_of_the_city_are_answered_and_only_to_its_own_page()
    {
        using var server = await ServeAsync("--exclude", "cart.ts");
        foreach (var (route, status) in new[]
        {
            ("symbols?path=main.ts", HttpStatusCode.OK),
            ("symbols?path=cart.ts", HttpStatusCode.NotFound),
            ("symbols?path=notes.txt", HttpStatusCode.NotFound),
            ("symbols?path=./main.ts", HttpStatusCode.NotFound),
            ("symbols", HttpStatusCode.NotFound),
            ("callers?path=cart.ts&symbol=0", HttpStatusCode.NotFound),
            ("callers?path=main.ts&symbol=99", HttpStatusCode.NotFound),
            ("callers?path=main.ts&symbol=x", HttpStatusCode.BadRequest),
            ("search?q=run&limit=-5", HttpStatusCode.OK),
            ("search?q=" + new string('a', 201), HttpStatusCode.BadRequest),
        })
        {
            Assert.Equal((route, status), (route, (await server.Http.GetAsync("/api/internal/" + route)).StatusCode));
        }

        var foreign = await server.Get("/api/internal/search?q=run", "Origin", "http://127.0.0.1:1");
        Assert.Equal(HttpStatusCode.Forbidden, foreign.StatusCode);
    }

    [Fact]
    public async Task Without_parsing_there_are_no_symbols()
    {
        using var server = await ServeAsync("--no-parse");
        var answer = await server.Http.GetAsync("/api/internal/symbols?path=main.ts");
        Assert.Equal(HttpStatusCode.NotFound, answer.StatusCode);
        Assert.Empty((await GetAsync(server, "search?q=run")).Column("items", "name"));
    }

    public void Dispose()
    {
        _tool.Dispose();
        _folder.Dispose();
    }

    private static async Task<JsonNode> GetAsync(RunningServer server, string route) =>
        JsonNode.Parse(await server.Http.GetStringAsync("/api/internal/" + route))!;

    private async Task<RunningServer> ServeAsync(params string[] flags)
    {
        var server = _tool.Serve(_folder.Path, flags);
        await server.Http.GetAsync("/api/manifest");
        return server;
    }
}
