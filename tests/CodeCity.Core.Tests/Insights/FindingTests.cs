using CodeCity.Insights;
using CodeCity.Reports;

namespace CodeCity.Tests;

public sealed class FindingTests
{
    [Fact]
    public void Sizes_and_paths_are_findings_just_past_their_limits_and_in_source_alone()
    {
        using var folder = new TestFolder();
        foreach (var (path, bytes) in (ValueTuple<string, int>[])[
            ("src/at.rb", 50_000), ("src/over.rb", 50_001), ("src/most.rb", 150_000), ("src/huge.rb", 150_001),
            ("src/words.json", 200_000), ("vendor/big.rb", 200_000), ("tests/big.rb", 200_000)])
        {
            folder.Write(path, new string('\n', bytes));
        }

        string[] paths =
        [
            "a/b/c/d/e/five.rb", "a/b/c/d/e/f/six.rb", "a/b/c/d/e/f/g/seven.rb", "src/main/java/com/example/app/A.kt",
            "a/cart.rb", "src/cart.rb", "examples/cart.rb", "a/index.rb", "src/index.rb",
            "a/list/list.rb", "src/list/list.rb",
            .. Enumerable.Range(10, 12).Select(index => $"{index}.txt"),
        ];
        Array.ForEach(paths, path => folder.Write(path));
        string[] expected =
        [
            "High large-file src/huge.rb", "Medium large-file src/most.rb", "Medium large-file src/over.rb",
            "Low duplicate-name a/cart.rb src/cart.rb", "Low deep-nesting a/b/c/d/e/f/g/seven.rb a/b/c/d/e/f/six.rb",
        ];
        Assert.Equal(expected, Spelled(folder.Scan()));

        var thresholds = new Thresholds { FindingsOfAKind = 1 };
        var capped = folder.Write("main.rb").Scan(options: new() { Thresholds = thresholds });
        Assert.Equal("The root holds 13 files, 1 of them source.", capped.Findings![^1].Message);
        Assert.EndsWith(
            "| `./` | The root holds 13 files, 1 of them source. |\n",
            MarkdownReport.Render([FindingSections.Table(capped.Findings)]));
        Assert.Equal(4, capped.Findings.Count);
        Assert.Equal(new FindingCount { Kind = "large-file", Count = 3 }, capped.Overview!.FindingCounts[0]);
    }

    [Fact]
    public void A_table_written_as_code_is_a_low_finding_and_nobodys_island()
    {
        var rows = string.Concat(Enumerable.Repeat($"    '{new string('x', 200)}',\n", 300));
        var steps = string.Concat(Enumerable.Repeat($"    if x: return '{new string('x', 200)}'\n", 300));
        using var repo = CouplingTests.Import(
            [["notes.md"], .. Enumerable.Repeat<string[]>(["table.py", "logic.py"], 3)],
            path => path == "table.py" ? $"ROWS = [\n{rows}]\n" : $"def f(x):\n{steps}",
            authorOf: index => index == 0 ? "Bo" : "Ann");

        Assert.Equal(
            ["Low knowledge-island logic.py", "Low large-file table.py", "Medium large-file logic.py"],
            Spelled(repo.Scan()).Where(each => !each.Contains("orphan")).Order());
    }

    [Fact]
    public void Kinds_take_turns_within_a_severity()
    {
        var code = "def f(x):\n" + string.Concat(Enumerable.Repeat("    if x: x += 1\n", 60));
        string[][] commits =
        [
            ["a.py", "b.py", "unused.py", "examples/unused.py"], .. Enumerable.Repeat<string[]>(["hot.py"], 12),
            .. Enumerable.Repeat<string[]>(["warm.py"], 6), .. Enumerable.Repeat<string[]>(["mild.py"], 5),
            .. Enumerable.Repeat<string[]>(["tests/test_hot.py"], 20),
        ];
        using var repo = CouplingTests.Import(commits, path => path switch
        {
            "a.py" => "import b, hot, warm, mild\n",
            "b.py" => "import a, hot\n",
            _ => code,
        });

        var manifest = repo.Scan();
        Assert.Equal(
            [
                "High hotspot hot.py", "Medium cycle a.py b.py", "Medium hotspot warm.py", "Medium hotspot mild.py",
                "Low orphan unused.py",
            ],
            Spelled(manifest));
        Assert.Equal((2, 0), (manifest.File("hot.py").FanIn, manifest.File("unused.py").FanIn));
        Assert.Equal(4, manifest.File("a.py").FanOut);
    }

    [Fact]
    public void A_hotspot_needs_five_commits_and_a_size_of_ten_and_its_bulk_is_told_after_other_news()
    {
        string[][] commits =
        [
            ["cold.rb"], .. Enumerable.Repeat<string[]>(["hot.rb", "small.rb", "rare.rb", "vendor/hot.rb"], 4),
            ["hot.rb", "small.rb", "vendor/hot.rb"],
        ];
        using var repo = CouplingTests.Import(commits, path => path switch
        {
            "small.rb" => new string('\n', 74),
            _ => new string(' ', path == "hot.rb" ? 70_000 : path == "cold.rb" ? 60_000 : 0) + new string('\n', 75),
        });

        Assert.Equal(
            ["Medium hotspot hot.rb", "Medium large-file cold.rb", "Medium large-file hot.rb"], Spelled(repo.Scan()));
    }

    [Fact]
    public void The_shortest_cycle_of_a_tangle_speaks_for_the_others()
    {
        var manifest = new Project("""
            --- a.py
            import b
            --- b.py
            import a
            --- hub.py
            import x, y
            --- x.py
            import hub
            --- y.py
            import z
            --- z.py
            import hub
            --- examples/p.js
            import "./q.js";
            --- examples/q.js
            import "./p.js";
            """).Manifest;

        Assert.Equal(
            [
                "Medium cycle hub.py x.py", "Medium cycle a.py b.py", "Low cycle examples/p.js examples/q.js",
                "Low cycle hub.py y.py z.py",
            ],
            Spelled(manifest));
        Assert.EndsWith("Their tangle has 4 files and 2 cycles.", manifest.Findings![0].Message);
    }

    [Fact]
    public void What_a_build_file_names_or_a_person_runs_is_no_orphan()
    {
        var project = new Project("""
            --- bundle.config.js
            export default { input: ["./web/env.js", "./top.js"] };
            --- .github/workflows/ci.yml
            run: node $dir/release.js.
            --- build.cmd
            node web\pack.js
            --- .eslintignore
            web/ignored.js
            --- README.md
            web/told.js
            --- top.js
            --- web/env.js
            --- web/pack.js
            --- web/release.js
            --- web/main.js
            --- web/ignored.js
            --- web/told.js
            --- api/env.js
            --- scripts/tidy.js
            --- examples/demo.js
            """);

        const string Expected = "api/env.js web/ignored.js web/told.js";
        Assert.Equal(Expected, project.Marked(file => file.Orphan));
        var found = project.Manifest.Findings!.Where(each => each.Kind == "orphan");
        Assert.Equal(Expected, string.Join(' ', found.Select(each => each.Paths[0])));
    }

    [Theory]
    [InlineData("// Code generated by stringer. DO NOT EDIT.", true)]
    [InlineData("\uFEFF//------\r\n// <auto-generated>", true)]
    [InlineData("/**\n * @generated\n */", true)]
    [InlineData("header = \"// Code generated by me. DO NOT EDIT.\"", false)]
    [InlineData("#!/bin/ruby\r\n\r\n# Auto generated by tools/tables.py", true)]
    [InlineData("// GENERATED CODE -- DO NOT EDIT!", true)]
    [InlineData("/* This file was automatically generated. */", true)]
    [InlineData("template = <<END\n# Auto generated by me", false)]
    [InlineData("# This file was generated by the init task.", false)]
    [InlineData("- Generated files: do not edit them.", false)]
    [InlineData("# Skips what is marked @generated.", false)]
    public void A_large_file_that_says_it_is_generated_is_no_finding(string header, bool isGenerated)
    {
        using var folder = new TestFolder().Write("table.rb", header + new string('\n', 60_000));
        var manifest = folder.Scan();
        Assert.Equal((isGenerated, isGenerated), (manifest.Files[0].Generated is true, manifest.Findings is []));
    }

    [Theory]
    [InlineData("src/cart.ts", "TypeScript", "Source")]
    [InlineData("src/cart.spec.ts", "TypeScript", "Test")]
    [InlineData("t/t0001-init.sh", "Shell", "Test")]
    [InlineData("lib/t/code.sh", "Shell", "Source")]
    [InlineData("examples/shop/tests/a.py", "Python", "Example")]
    [InlineData("app/src/main/java/com/example/demo/A.java", "Java", "Source")]
    [InlineData("app/src/test/java/A.java", "Java", "Test")]
    [InlineData("po/de.po", "Gettext", "Data")]
    [InlineData("CHANGELOG.md", "Markdown", "Docs")]
    [InlineData("vite.config.ts", "TypeScript", "Config")]
    [InlineData("logo.png", null, "Data")]
    public void A_role_follows_from_the_path_and_the_language(string path, string? language, string role) =>
        Assert.Equal(role, Roles.Of(path, language, isGenerated: false, isVendored: false).ToString());

    private static IEnumerable<string> Spelled(Manifest manifest) =>
        manifest.Findings!.Select(each => $"{each.Severity} {each.Kind} {string.Join(' ', each.Paths)}");
}
