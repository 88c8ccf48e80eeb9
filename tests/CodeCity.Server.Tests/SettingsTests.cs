using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class SettingsTests : IDisposable
{
    private const string Settings = "/api/internal/settings";
    private const string Views = "/api/internal/views";
    private const string StoredFile = "config/settings.json";

    private readonly Tool _tool = new();
    private readonly TestFolder _folder = new();

    public void Dispose()
    {
        _tool.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task Settings_follow_the_user_and_views_the_repository_across_restarts()
    {
        using (var first = _tool.Serve(_folder.Path))
        {
            await Patch(first, Settings, """{"a":{"b":1,"c":2},"d":[1]}""");
            await Patch(first, Settings, """{"a":{"b":null,"e":3},"d":{"f":null}}""");
            await Patch(first, Views, """{"mine":"#x"}""");
        }

        using var again = _tool.Serve(_folder.Path);
        using var elsewhere = _tool.Serve(_folder.Folder("other").Path);
        Assert.Equal("""{"a":{"c":2,"e":3},"d":{}}""", await elsewhere.Http.GetStringAsync(Settings));
        Assert.Equal("""{"mine":"#x"}""", await again.Http.GetStringAsync(Views));
        Assert.Equal("{}", await elsewhere.Http.GetStringAsync(Views));
    }

    [Fact]
    public async Task Two_servers_at_once_lose_nothing_of_each_others()
    {
        using var one = _tool.Serve(_folder.Path);
        using var two = _tool.Serve(_folder.Path);
        await Task.WhenAll(
            Enumerable.Range(0, 40).Select(key => Patch(key % 2 == 0 ? one : two, Views, $"{{\"{key}\":1}}")));
        Assert.Equal(40, JsonNode.Parse(await one.Http.GetStringAsync(Views))!.AsObject().Count);
    }

    [Fact]
    public async Task A_file_that_an_editor_saved_in_utf16_with_comments_is_read()
    {
        var text = "{ // mine\r\n \"formatVersion\": 1, \"settings\": { \"theme\": \"day\", }, }\r\n";
        _tool.Home.Write(StoredFile, [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]);
        using var server = _tool.Serve(_folder.Path);
        Assert.Equal("""{"theme":"day"}""", await server.Http.GetStringAsync(Settings));
    }

    [Theory]
    [InlineData("{\"formatVersion\":1,\"settings\":{\"cut")]
    [InlineData("[]")]
    [InlineData("{\"formatVersion\":\"1\",\"settings\":{}}")]
    public async Task An_unreadable_file_is_kept_aside(string content)
    {
        _tool.Home.Write(StoredFile, content);
        using var server = _tool.Serve(_folder.Path);
        Assert.Equal("{}", await server.Http.GetStringAsync(Settings));
        Assert.Equal("""{"a":1}""", await (await Patch(server, Settings, """{"a":1}""")).Content.ReadAsStringAsync());
        Assert.Equal(
            content, File.ReadAllText(Assert.Single(Directory.GetFiles(_tool.Home.PathOf("config"), "*unreadable*"))));
    }

    [Fact]
    public async Task A_newer_format_is_never_overwritten()
    {
        const string Newer = """{"formatVersion":2,"profiles":[]}""";
        _tool.Home.Write(StoredFile, Newer);
        using var server = _tool.Serve(_folder.Path);
        Assert.Contains("A newer CodeCity", await (await Patch(server, Settings, "{}")).Content.ReadAsStringAsync());
        Assert.Equal(Newer, File.ReadAllText(_tool.Home.PathOf(StoredFile)));
    }

    [Fact]
    public async Task A_bad_change_is_refused_and_loses_nothing()
    {
        using var server = _tool.Serve(_folder.Path);
        var large = new string('x', 600_000);
        await Patch(server, Settings, $"{{\"a\":\"{large}\"}}");

        Assert.Equal(HttpStatusCode.BadRequest, (await Patch(server, Settings, "[1]")).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await Patch(server, Settings, "{\"a\":1,\"a\":2}")).StatusCode);
        Assert.Equal(
            HttpStatusCode.UnsupportedMediaType, (await Patch(server, Settings, "{}", "text/plain")).StatusCode);
        var refusal = await Patch(server, Settings, $"{{\"b\":\"{large}\"}}");
        Assert.Contains("1 MiB", await refusal.Content.ReadAsStringAsync());
        Assert.Equal($"{{\"a\":\"{large}\"}}", await server.Http.GetStringAsync(Settings));
    }

    private static Task<HttpResponseMessage> Patch(
        RunningServer server, string route, string json, string type = "application/json") =>
        server.Http.PatchAsync(route, new StringContent(json, Encoding.UTF8, type));
}
