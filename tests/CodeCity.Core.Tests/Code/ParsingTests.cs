using System.Diagnostics;
using System.Text;
using CodeCity.Code;

namespace CodeCity.Tests;

public sealed class ParsingTests
{
    /// <summary>Each unclosed comment is read to the end of the file, which takes minutes.</summary>
    private static readonly string Endless = string.Concat(Enumerable.Repeat("/* ", 300_000));

    [Theory]
    [InlineData("utf-8", "größe😀")]
    [InlineData("utf-16", "größe😀")]
    [InlineData("utf-16BE", "größe😀")]
    [InlineData("utf-32", "größe😀")]
    [InlineData("windows-1252", "größe€")]
    [InlineData("shift_jis", "価格の表")]
    public void A_file_is_parsed_in_its_own_encoding(string name, string word)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        // In Shift-JIS the last of these letters ends in the byte of a backslash.
        var line = $"import './{word}'; function run() {{}}\r\n";
        using var folder = new TestFolder().Write(word + ".js", "")
            .Write("a.js", [.. encoding.GetPreamble(), .. encoding.GetBytes(line)]);
        var scan = Run(folder);
        Assert.Equal(word + ".js", Assert.Single(scan.Manifest.File("a.js").Imports!).Path);
        var run = Assert.Single(scan.Code!.Describe("a.js")!.Symbols);
        Assert.Equal(line.IndexOf("run", StringComparison.Ordinal), run.Column);
    }

    [Fact]
    public void Lines_that_end_in_CR_alone_are_lines()
    {
        using var folder = new TestFolder().Write("a.py", "# one\rimport b\r").Write("b.py", "");
        Assert.Equal(2, Assert.Single(folder.Scan().File("a.py").Imports!).Line);
    }

    [Fact]
    public void A_file_over_the_limit_says_so_and_can_still_be_imported()
    {
        using var folder = new TestFolder().Write("a.js", "import './over';")
            .Write("over.js", new string(' ', ParseLimits.MaxBytes + 1))
            .Write("within.js", new string(' ', ParseLimits.MaxBytes));
        var manifest = folder.Scan();
        AssertOnlyFailure(manifest, "over.js", "over 1 MiB");
        Assert.Equal(0, manifest.File("within.js").Functions);
    }

    [Fact]
    public void A_file_that_spends_its_budget_costs_only_itself()
    {
        using var folder = new TestFolder().Write("a.js", "import './slow';").Write("slow.js", Endless);
        var limits = new ParseLimits { StepsPerCharacter = 0 };
        AssertOnlyFailure(folder.Scan(options: new() { ParseLimits = limits }), "slow.js", "far more work");
    }

    [Theory]
    [InlineData("a.cs", "class A {", "void F(int a#) { F(1); }", "}", 1000, false)]
    [InlineData("a.cs", "class A {", "void F(int a#) { F(1); }", "}", 1001, true)]
    [InlineData("a.cs", "", "partial class A { void F#() {} }", "", 1001, true)]
    [InlineData("a.cs", "", "partial class A { void F(A# a) {} void F(B# b) {} }", "", 501, true)]
    [InlineData("a.cs", "", "class A# { void F() {} }", "", 1001, false)]
    [InlineData("a.ex", "defmodule A do", "def f(#), do: f(1)", "end", 1001, true)]
    [InlineData("a.go", "package a", "func (a A#) F() {}; var _ = 1", "", 1001, false)]
    public void A_file_may_define_one_name_only_so_often(
        string path, string head, string line, string tail, int count, bool isRefused)
    {
        var lines = Enumerable.Range(0, count).Select(index => line.Replace("#", $"{index}"));
        using var folder = new TestFolder().Write(path, string.Join('\n', [head, .. lines, tail, ""]))
            .Write("b.cs", "class B { void G() {} }");
        var manifest = folder.Scan();
        Assert.Equal(
            isRefused ? [("not-parsed", path, true)] : [],
            manifest.Warnings.Select(each => (each.Code, each.Path, each.Message.Contains("one name over 1000"))));
        Assert.Equal((isRefused, 1), (manifest.File(path).Functions is null, manifest.File("b.cs").Functions));
    }

    [Fact]
    public void A_file_that_runs_out_of_time_is_stopped_and_is_tried_again_by_the_next_scan()
    {
        using var folder = new TestFolder().Write("a.js", "import './slow';").Write("slow.js", Endless);
        using var cache = new TestFolder();
        var options = new ScanOptions { CacheDirectory = cache.Path };
        var brief = new ParseLimits { StepsPerCharacter = 1000, Time = TimeSpan.FromSeconds(0.5) };
        AssertOnlyFailure(folder.Scan(options: options with { ParseLimits = brief }), "slow.js", "over 0.5 s");
        var frugal = new ParseLimits { StepsPerCharacter = 0 };
        AssertOnlyFailure(folder.Scan(options: options with { ParseLimits = frugal }), "slow.js", "far more work");
    }

    [Fact]
    public void A_parser_that_crashes_costs_only_its_file()
    {
        // The grammar keeps every reading of this open, until the sandbox has no stack or memory left.
        var text = string.Concat(Enumerable.Repeat("a<", 400_000));
        using var folder = new TestFolder().Write("a.ts", "import './crash';").Write("crash.ts", text);
        var patient = new ParseLimits { Time = TimeSpan.FromMinutes(5) };
        AssertOnlyFailure(folder.Scan(options: new() { ParseLimits = patient }), "crash.ts", "the parser");
    }

    [Fact]
    public void Cancelling_stops_a_parser_in_the_middle_of_a_file()
    {
        using var folder = new TestFolder().Write("slow.js", Endless).Write("a.js", "");
        using var target = ScanTarget.Parse(folder.Path);
        using var stop = new CancellationTokenSource();
        var sinceStop = new Stopwatch();
        stop.Token.Register(sinceStop.Start);
        var patient = new ParseLimits { StepsPerCharacter = 1000, Time = TimeSpan.FromMinutes(5) };
        var options = new ScanOptions { ParseLimits = patient };
        Assert.ThrowsAny<OperationCanceledException>(
            () => Scan.Run(target, options, measured: _ => stop.CancelAfter(1500), cancellation: stop.Token));
        Assert.InRange(sinceStop.Elapsed.TotalSeconds, 0, 5);
    }

    [Fact]
    public void The_city_and_its_history_stand_while_parsing_goes_on()
    {
        using var folder = TestFolder.Repository().Write("slow.js", Endless).Commit();
        using var target = ScanTarget.Parse(folder.Path);
        using var stop = new CancellationTokenSource();
        var cities = new List<(ScanPhase?, int?)>();
        void Hear(ScanResult city)
        {
            cities.Add((city.Pending, city.Manifest.Files[0].Commits));
            stop.CancelAfter(cities.Count == 2 ? 0 : Timeout.Infinite);
        }

        var options = new ScanOptions { ParseLimits = new() { StepsPerCharacter = 1000 } };
        Assert.ThrowsAny<OperationCanceledException>(() => Scan.Run(target, options, null, Hear, stop.Token));
        Assert.Equal([(ScanPhase.History, null), (ScanPhase.Parsing, 1)], cities);
    }

    [Fact]
    public void The_cache_follows_content_and_leaves_resolving_to_each_scan()
    {
        using var folder = new TestFolder().Write("a.ts", "import './b';").Write("b.ts", "import './a';")
            .Write("big.ts", string.Concat(Enumerable.Repeat("function f() { f(); }\n", 200)));
        using var cache = new TestFolder();
        var cached = new ScanOptions { CacheDirectory = cache.Path };
        Assert.Equal(folder.Scan().Json(), folder.Scan(options: cached).Json());

        // With no budget to parse anything, all that is known must come from the cache.
        File.Move(folder.PathOf("big.ts"), folder.PathOf("moved.ts"));
        folder.Delete("b.ts").Write("b/index.ts", "import './a';");
        var starved = cached with { ParseLimits = new() { BaseSteps = 0, StepsPerCharacter = 0 } };
        Assert.Equal(folder.Scan().Json(), folder.Scan(options: starved).Json());

        folder.Write("a.ts", "import './c';");
        Assert.Equal("./c", Assert.Single(folder.Scan(options: cached).File("a.ts").Unresolved!).Specifier);
    }

    [Fact]
    public void No_project_file_is_read_through_a_link_or_from_outside()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        const string Config = """{ "compilerOptions": { "paths": { "x": ["${configDir}/x"] } } }""";
        using var outside = new TestFolder().Write("base.json", Config);
        var folder = outside.Folder("city").Write("real/tsconfig.json", Config)
            .Write("up/tsconfig.json", """{ "extends": "../../base.json" }""");
        foreach (var name in new[] { "real", "up", "link" })
        {
            folder.Write(name + "/a.ts", "import 'x';").Write(name + "/x.ts", "");
        }

        File.CreateSymbolicLink(folder.PathOf("link/tsconfig.json"), outside.PathOf("base.json"));
        var manifest = folder.Scan(options: new() { Include = ["*.ts"] });
        Assert.Equal(["real/a.ts"], manifest.Files.Where(file => file.Imports is not []).Select(file => file.Path));
    }

    private static ScanResult Run(TestFolder folder)
    {
        using var target = ScanTarget.Parse(folder.Path);
        return Scan.Run(target, new ScanOptions());
    }

    private static void AssertOnlyFailure(Manifest manifest, string path, string cause)
    {
        var warning = Assert.Single(manifest.Warnings);
        Assert.Equal(("not-parsed", path), (warning.Code, warning.Path));
        Assert.Contains(cause, warning.Message, StringComparison.Ordinal);
        Assert.True(manifest.File(path) is { Imports: null, Functions: null, Complexity: null, Lines: 1 });
        Assert.Equal(path, Assert.Single(manifest.Files[0].Imports!).Path);
    }
}
