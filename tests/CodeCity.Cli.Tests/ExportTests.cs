using System.Globalization;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class ExportTests : IDisposable
{
    private readonly Tool _tool = new();

    public void Dispose() => _tool.Dispose();

    [Fact]
    public void Without_source_it_holds_no_text_address_password_path_or_setting()
    {
        var shop = _tool.Home.Folder("my work/shop").Init().Write("a.txt", "firstsecret\n");
        shop.Commit("ann@corp.example <ann@corp.example>", subject: $"Thank bo@corp.example for {shop.Path}/a.txt");
        shop.Write("a.txt", "secondsecret\n").Commit();
        shop.Git("remote", "add", "origin", "https://ann:hunter2@github.com/acme/shop.git");
        _tool.Home.Write("config/settings.json", """{"version":1,"settings":{"editor":"mine://{path}"}}""")
            .Write("m.csv", $"path,cy@corp.example\na.txt,1\n{_tool.Home.Path}/elsewhere/b.txt,2\n");

        var page = Export(shop.Path, "--compare", "HEAD~1", "--metrics", _tool.Home.PathOf("m.csv"), "--no-parse");

        Assert.Equal(["manifest", "workspace", "comparison"], page.Names);
        Assert.Equal("Thank bo for …/a.txt", (string?)page.Json("comparison")["base"]!["subject"]);
        Assert.Equal(1, (int)page.Json("manifest")["files"]![0]!["metrics"]!["cy"]!);
        Assert.Contains("https://github.com/acme/shop/blob/", page.Text("workspace"));
        string[] secrets = ["firstsecret", "secondsecret", "corp.example", "hunter2", "mine:", _tool.Home.Path];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, page.AllText));
        Assert.Contains("""<meta name="generator" content="CodeCity">""", page.Html[..1024]);
        Assert.Contains("three.js authors", page.Html);
    }

    [Fact]
    public void A_saved_manifest_is_redacted_and_its_name_steers_nothing()
    {
        (string Given, string Kept)[] messages =
        [
            ("at '/srv/ci jobs/shop' it failed", "at '…/shop' it failed"),
            (@"cannot read C:\Users\ann\shop\a.c, twice", "cannot read …/a.c, twice"),
            (@"\\nas\code\a.c and file:///var/git/shop.git", "…/a.c and …/shop.git"),
            ("HOME=/home/ann", "HOME=…"),
            ("fetch https://ann:p@ss@host.example/a/b", "fetch https://host.example/a/b"),
            ("by <jörg+ci@mail.corp.example>", "by <jörg+ci>"),
            ("img/logo@2x.png, HEAD@{1} and lib@1.2.3", "img/logo@2x.png, HEAD@{1} and lib@1.2.3"),
            ("src/[id]/a/b.ts and/or 1/2", "src/[id]/a/b.ts and/or 1/2"),
        ];
        var manifest = _tool.Scan(_tool.Home.Folder("in").Write("img/logo@2x.png").Write("a /b/c").Path);
        manifest["name"] = "../</title>{date}";
        manifest["files"]![0]!["unresolved"] = JsonNode.Parse(
            """[{ "specifier": "./gone.js", "line": 1 }, { "specifier": "host + '?key=hunter2'", "line": 2 }]""");
        manifest["warnings"] = new JsonArray(
            [.. messages.Select(each => new JsonObject { ["code"] = "other", ["message"] = each.Given })]);
        const string View = "#filter=path ~ '/src/cart/**'&lens=owners";
        _tool.Home.Write("city.json", manifest.ToJsonString())
            .Write("team.json", $$"""{ "views": { "Cart": { "hash": "{{View}}" } } }""");

        var outcome = _tool.Run("export", "city.json", "--config", "team.json", "--quiet");

        Assert.Equal((0, "title-date-city.html"), (outcome.ExitCode, outcome.Output.Trim()));
        var page = Read("title-date-city.html");
        Assert.Equal(messages.Select(each => each.Kept), page.Json("manifest").Column("warnings", "message"));
        Assert.Equal(["a /b/c", "img/logo@2x.png"], page.Json("manifest").Paths());
        Assert.Equal(
            ["./gone.js", "(computed)"], page.Json("manifest")["files"]![0]!.Column("unresolved", "specifier"));
        Assert.Equal(View, (string?)page.Json("workspace")["config"]!["settings"]!["views"]!["Cart"]!["hash"]);
        Assert.Contains("<title>../&lt;/title&gt;{date} · CodeCity</title>", page.Html);
        Assert.Contains("has no source", _tool.Run("export", "city.json", "--with-source").Errors);

        _tool.Home.Write("title-date-city.html", "Mine");
        Assert.Equal(2, _tool.Run("export", "city.json").ExitCode);
        Assert.Equal("Mine", File.ReadAllText(_tool.Home.PathOf("title-date-city.html")));
    }

    [Fact]
    public void An_export_within_the_folder_stays_out_of_the_next_which_has_the_same_bytes()
    {
        var shop = _tool.Home.Folder("shop").Init().Write("out/own.html").Commit();
        string[] command = ["export", "shop", "--with-source", "--quiet", "-o", "shop/out/{name} {commit} {date}.html"];
        var started = DateTime.Today;

        var path = _tool.Run(command).Output.Trim();
        var first = Read(path);
        var second = Read(_tool.Run(command).Output.Trim());

        Assert.StartsWith($"shop/out/shop {shop.Head[..7]} ", path);
        var date = DateTime.ParseExact(path[^15..^5], "yyyy-MM-dd", CultureInfo.InvariantCulture);
        Assert.InRange(date, started, DateTime.Today);
        Assert.Equal(["out/own.html"], second.Json("manifest").Paths());
        Assert.True(first.Html == second.Html);
        Assert.Contains("not '{nmae}'", _tool.Run("export", "shop", "-o", "{nmae}.html").Errors);
    }

    [Fact]
    public void With_no_name_nothing_is_written_in_the_scanned_folder_and_the_page_is_opened()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This is the opener of Linux.");
        var shop = _tool.Home.Folder("shop").Write("a.txt");
        var start = _tool.WithProgram("xdg-open", "echo \"$1\" > \"$HOME/opened\"").Describe("export", "--open");
        start.WorkingDirectory = shop.Path;
        start.Environment.Remove("BROWSER");
        var before = shop.Snapshot();

        var path = Processes.Run(start).Output.Trim();

        Assert.Equal(before, shop.Snapshot());
        Assert.Equal(["a.txt"], Read(path).Json("manifest").Paths());
        Processes.WaitUntil(() => File.Exists(_tool.Home.PathOf("opened")));
        Assert.Equal($"file://{path}\n", File.ReadAllText(_tool.Home.PathOf("opened")));
    }

    [Fact]
    public void At_a_revision_of_a_url_the_source_is_that_revisions_within_the_limits()
    {
        var mebibyte = new string('x', 1 << 20);
        var origin = _tool.Home.Folder("origin").Init().Write("a.txt", "then\n").Write("huge.txt", mebibyte + "x");
        for (var number = 10; number < 74; number++)
        {
            origin.Write($"big/{number}.txt", mebibyte);
        }

        origin.Commit().Write("a.txt", "now\n").Commit();

        var outcome = _tool.Run("export", origin.Url, "--at", "HEAD~1", "--with-source", "-o", "-");

        var page = new ExportedFile(outcome.Output);
        Assert.Equal("then\n", page.Text("source/a.txt"));
        Assert.Equal("""["big/73.txt","huge.txt"]""", page.Json("workspace")["leftOut"]!.ToJsonString());
        Assert.Equal(64, page.Names.Count(name => name.StartsWith("source/", StringComparison.Ordinal)));
        Assert.Contains("leaves out the content of 2 files: big/73.txt, huge.txt.", outcome.Errors);
        Assert.Equal(["source-left-out"], page.Json("manifest").Column("warnings", "code"));
    }

    private ExportedFile Read(string path) => new(File.ReadAllText(_tool.Home.PathOf(path)));

    private ExportedFile Export(params string[] arguments)
    {
        var outcome = _tool.Run(["export", "-o", "city.html", .. arguments]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return Read("city.html");
    }
}
