using CodeCity.Changes;
using CodeCity.Configs;

namespace CodeCity.Tests;

public sealed class ConfiguredScanTests
{
    private const string Name = "codecity.json";
    private const string WithoutDocs = """{ "scan": { "exclude": ["docs", "*.json"] } }""";

    private static ScanOptions Quick => new() { Config = new ConfigSource(), Parse = false, ReadHistory = false };

    [Fact]
    public void A_flag_wins_over_its_key_and_the_manifest_says_what_the_rest_did()
    {
        using var folder = new TestFolder().Write("a.c").Write("a.md").Write("src/b.c").Write("src/deep/c.c")
            .Write(Name, """{ "scan": { "depth": 2, "include": ["*.c"], "exclude": ["a.c"], "parse": false } }""");

        var plain = folder.Scan(options: Quick with { Parse = true });
        var flagged = folder.Scan(options: Quick with { Depth = 3, Exclude = ["b.c"] });

        Assert.Equal(["src/b.c"], plain.Paths());
        Assert.Contains("only '*.c'; without 'a.c'; depth 2; no parsing.", Assert.Single(plain.Warnings).Message);
        Assert.Contains(plain.Overview!.Gaps, gap => gap.Message.Contains("not parsed, because of codecity.json"));
        Assert.Equal(["a.c", "src/deep/c.c"], flagged.Paths());
        Assert.Contains("narrows the scan: only '*.c'.", Assert.Single(flagged.Warnings).Message);
    }

    [Fact]
    public void No_pattern_brings_in_an_ignored_file_even_to_resolve_imports()
    {
        using var folder = new TestFolder().Write("a.ts", "import '@b';").Write("b.ts", "").Write("secret.ts", "")
            .Write("tsconfig.json", """{ "compilerOptions": { "paths": { "@b": ["./b.ts"] } } }""")
            .Write(Name, """{ "scan": { "include": ["*.ts", "secret.ts", "../*"] } }""");
        Manifest Scan(string ignored) => folder.Write(".gitignore", ignored).Scan(options: Quick with { Parse = true });

        var (read, unread) = (Scan("secret.ts"), Scan("secret.ts\ntsconfig.json"));

        Assert.Equal(["a.ts", "b.ts"], read.Paths());
        Assert.Single(read.File("a.ts").Imports!);
        Assert.Empty(unread.File("a.ts").Imports!);
    }

    [Theory]
    [InlineData("ln -s ../outside.json codecity.json")]
    [InlineData("ln -s nowhere codecity.json")]
    [InlineData("mkfifo codecity.json")]
    [InlineData("mkdir codecity.json")]
    public void Only_a_regular_file_is_read(string make)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs Unix files.");
        using var outer = new TestFolder().Write("outside.json", WithoutDocs);
        var folder = outer.Folder("repo").Write("docs/a.md");
        folder.Shell(make);

        var manifest = folder.Scan(options: Quick);

        Assert.Equal(["docs/a.md"], manifest.Paths());
        Assert.StartsWith("codecity.json is passed over", Assert.Single(manifest.Warnings).Message);
    }

    [Fact]
    public void A_file_of_one_mebibyte_is_read_and_a_larger_one_is_refused()
    {
        using var folder = new TestFolder().Write("a.md").Write(Name, WithoutDocs.PadRight(1 << 20));
        Assert.Equal(["a.md"], folder.Scan(options: Quick).Paths());

        folder.Write(Name, WithoutDocs.PadRight((1 << 20) + 1));

        var error = Assert.Throws<CodeCityException>(() => folder.Scan(options: Quick));
        Assert.EndsWith("limit of 1 MiB. --no-config runs without it.", error.Message);
    }

    [Fact]
    public void A_revision_a_bare_repository_and_a_remote_have_the_committed_one()
    {
        using var outer = new TestFolder();
        var folder = outer.Folder("repo").Init().Write("a.md").Write("docs/b.md").Write(Name, WithoutDocs).Commit();
        var bare = folder.CloneTo(outer.Folder("bare.git"), "--bare");
        folder.Write(Name, "broken");
        using var remote = ScanTarget.Parse(folder.Url);

        Assert.Equal(["a.md"], folder.Scan(options: Quick with { At = "HEAD" }).Paths());
        Assert.Equal(["a.md"], bare.Scan(options: Quick).Paths());
        Assert.Equal(["a.md"], Run(remote, Quick with { CacheDirectory = outer.PathOf("cache") }).Manifest.Paths());
    }

    [Fact]
    public void A_saved_city_takes_only_a_config_that_was_named()
    {
        using var folder = new TestFolder().Write("a.md").Write("docs/b.md");
        folder.Write("city.json", folder.Scan().Json()).Write(Name, WithoutDocs);
        using var saved = ScanTarget.Parse(folder.PathOf("city.json"));

        var named = Run(saved, new() { Config = new ConfigSource(folder.PathOf(Name)) }).Manifest;

        Assert.Equal(["a.md", "docs/b.md"], Run(saved, new() { Config = new ConfigSource() }).Manifest.Paths());
        Assert.Equal(["a.md"], named.Paths());
        Assert.Contains(named.Warnings, warning => warning.Code == "config-narrows");
    }

    [Fact]
    public void Both_sides_of_a_comparison_follow_the_newest_config()
    {
        using var folder = TestFolder.Repository().Write("old.c").Write("docs/b.md").Write(Name, WithoutDocs).Commit();
        using var target = ScanTarget.Parse(folder.Path);
        var options = Quick;
        var comparisons = new Comparisons(target, options);
        Comparison Compare() => comparisons.Compare(Run(target, options), "HEAD").Comparison;
        folder.Write("new.c", TestFolder.Text("other"));
        Assert.Empty(Compare().Review.NewFindings);

        folder.Write(Name, """{ "thresholds": { "largeFileBytes": 1000 } }""");
        var comparison = Compare();

        Assert.Equal([Name, "new.c"], comparison.Files.Select(file => file.Path));
        Assert.Equal(["new.c"], comparison.Review.NewFindings.SelectMany(finding => finding.Paths));
    }

    [Theory]
    [InlineData("repo/codecity.json")]
    [InlineData("elsewhere/team.json")]
    public void A_live_city_follows_its_edits_and_outlives_a_broken_one(string config)
    {
        using var outer = new TestFolder().Write(config, WithoutDocs);
        var folder = outer.Folder("repo").Write("a.md").Write("docs/b.md");
        var source = new ConfigSource(config.EndsWith(Name, StringComparison.Ordinal) ? null : outer.PathOf(config));
        using var live = new Followed(folder, Quick with { Config = source });
        Assert.Equal(["a.md"], live.Now().Manifest.Paths());

        outer.Write(config, """{ "scan": { "exclude": ["*.json"] } }""");
        live.AssertCatchesUp();
        folder.Write("docs/c.md");
        live.AssertCatchesUp();
        outer.Write(config, "{ broken");
        Assert.Contains("line 1, column 3", Assert.Throws<CodeCityException>(live.Now).Message);
        outer.Write(config, """{ "scan": { "include": ["docs/"] } }""");
        live.AssertCatchesUp();

        Assert.Equal(["docs/b.md", "docs/c.md"], live.Now().Manifest.Paths());
    }

    private static ScanResult Run(ScanTarget target, ScanOptions options) =>
        Scan.Run(target, options, cancellation: TestContext.Current.CancellationToken);
}
