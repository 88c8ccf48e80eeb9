using System.Net;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class SavedCityTests
{
    [Fact]
    public async Task A_saved_manifest_opens_on_every_command_and_no_file_beside_it_is_served()
    {
        using var tool = new Tool();
        var folder = tool.Home.Init().Write(".gitignore", "/*\n!/a.txt\n").Write("a.txt").Commit();
        var scanned = tool.ScanText(folder.Path);
        folder.Write("city.json", scanned);

        Assert.Equal(0, tool.Run("report", "city.json", "--fail-on", "hotspot").ExitCode);
        Assert.Equal(0, tool.Run("scan", "city.json", "-o", "map.cc.json.gz").ExitCode);
        Assert.Equal([0x1F, 0x8B], File.ReadAllBytes(folder.PathOf("map.cc.json.gz"))[..2]);
        Assert.Equal(0, tool.Run("scan", "map.cc.json.gz", "-o", "files.csv").ExitCode);
        Assert.StartsWith("a.txt,", File.ReadAllLines(folder.PathOf("files.csv"))[1], StringComparison.Ordinal);
        Assert.Contains(
            "has no revisions", tool.Run("report", "city.json", "--compare", "main").Errors, StringComparison.Ordinal);

        using var server = tool.Serve("city.json");
        var token = TestContext.Current.CancellationToken;
        Assert.Equal(scanned, await server.Http.GetStringAsync("/api/manifest", token));
        Assert.Equal(scanned, await server.Http.GetStringAsync("/api/manifest", token));
        Assert.Equal(HttpStatusCode.NotFound, (await server.GetFile("a.txt")).StatusCode);
        var workspace = JsonNode.Parse(await server.Http.GetStringAsync("/api/internal/workspace", token))!;
        Assert.Equal((null, "city.json"), (workspace["root"], (string?)workspace["saved"]));
    }
}
