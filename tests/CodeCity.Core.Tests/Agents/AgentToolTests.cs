using System.Text.RegularExpressions;

namespace CodeCity.Tests;

public sealed class AgentToolTests(AgentToolTests.Shop shop) : IClassFixture<AgentToolTests.Shop>
{
    private readonly Agent _agent = shop.Agent;

    [Fact]
    public void A_file_has_its_owners_and_the_files_that_change_with_it()
    {
        var answer = _agent.Ask("describe", new { path = "shop/price.py" });

        Assert.Contains("History: 6 commits, 6 in the last year, created 2020-01-01, modified 2020-01-06", answer);
        Assert.Contains("Main author: `Author Two`, 83% of its commits", answer);
        Assert.Contains("`Author Two` | 5\n`Author One` | 1", answer);
        Assert.Contains("`rates.txt` | 6 | 100% | unknown", answer);
        Assert.Contains("`price` | 1-2 | 2", answer);
        Assert.Contains("`Author One` | 2 | 8", _agent.Ask("describe", new { path = "shop" }));
    }

    [Fact]
    public void Dependencies_go_both_ways_and_impact_goes_on()
    {
        Assert.Equal(
            """
            ## Imports (1)
            File | Line | Kind
            `shop/price.py` | 2 | value

            ## Imported by (2)
            File | Kind
            `main.py:1` | value
            `tests/test_cart.py:1` | value

            ## Outside packages (1)
            `json`
            """,
            _agent.Ask("dependencies", new { path = "shop/cart.py" }));

        var impact = _agent.Ask("impact", """{"paths": ["shop/price.py"]}""");
        Assert.StartsWith("Dependent files: 3, of which 1 directly.", impact);
        Assert.Contains(
            "## Dependent tests (1)\nFile | Imports | Steps\n`tests/test_cart.py` | `shop/cart.py` | 2", impact);
        Assert.Contains("`rates.txt` | `shop/price.py` | 6 | 100%", impact);
        Assert.DoesNotContain("main.py", _agent.Ask("impact", new { paths = "shop/price.py", depth = 1 }));
    }

    [Fact]
    public void Callers_are_those_of_one_definition_and_not_of_its_namesake()
    {
        var both = _agent.Ask("callers", new { symbol = "total" });
        Assert.Contains("`total` | `shop/cart.py:3` | 2\n`Old.total` | `shop/old.py:2` | 0", both);

        var one = _agent.Ask("callers", new { symbol = "total", path = "shop/cart.py:3" });
        Assert.Contains(
            "`main.py:2` | top level | `total([])`\n`tests/test_cart.py:3` | `test_total` | `total([1])`", one);
        Assert.Contains("Calls: none.", _agent.Ask("callers", new { symbol = "Old.total" }));
        Assert.EndsWith("Nearest: `price` at `shop/price.py:1`.", _agent.Refusal("callers", new { symbol = "Price" }));
    }

    [Fact]
    public void An_override_has_the_calls_of_what_it_overrides()
    {
        using var folder = new TestFolder()
            .Write("base.py", "class A:\n    def run(self): pass\n    def go(self): self.run()\nclass B(A): pass\n")
            .Write("leaf.py", "from base import B\nclass C(B):\n    def run(self): pass\n");
        using var agent = new Agent(folder.Path);

        var answer = agent.Ask("callers", new { symbol = "C.run" });

        Assert.Contains("Calls: none.\nIt overrides `A.run` at `base.py:2`.", answer);
        Assert.Contains("`base.py:3` | `A.go` | `def go(self): self.run()`", answer);
    }

    [Fact]
    public void A_prototype_and_its_body_are_one_function()
    {
        using var folder = new TestFolder().Write("a.h", "int f(void);\n")
            .Write("a.c", "#include \"a.h\"\nint f(void) { return 1; }\nint g(void) { return f(); }\n")
            .Write("b.c", "#include \"a.h\"\nint main(void) { return f(); }\n");
        using var agent = new Agent(folder.Path);

        Assert.StartsWith(
            "`f` is defined at `a.c:2`, `a.h:1`.\n\n## Calls (2)", agent.Ask("callers", new { symbol = "f" }));
        Assert.Contains("through its header", agent.Ask("impact", new { paths = "a.c" }));
        Assert.DoesNotContain("through its header", agent.Ask("impact", new { paths = "a.h" }));
    }

    [Fact]
    public void Pages_hold_every_row_once_however_long_the_list()
    {
        using var folder = new TestFolder().Write(
            "many.py", "def f(): pass\n" + string.Concat(Enumerable.Range(0, 520).Select(n => $"def g{n}(): f()\n")));
        using var agent = new Agent(folder.Path);

        foreach (var (tool, subject) in new[] { ("search", "\"query\": \"g\""), ("callers", "\"symbol\": \"f\"") })
        {
            var pages = Enumerable.Range(0, 4)
                .Select(page => agent.Ask(tool, $$"""{ {{subject}}, "offset": {{page * 200}}, "limit": 200 }"""))
                .ToList();

            Assert.Contains("(201-400 of 520; next offset 400)", pages[1]);
            Assert.Contains("(401-520 of 520)", pages[2]);
            Assert.Equal("Nothing is left at offset 600. The longest list has 520 rows.", pages[3]);
            var names = string.Concat(pages).Split('`').Where(part => part is ['g', ..]);
            Assert.Equal(Enumerable.Range(0, 520), names.Select(name => int.Parse(name[1..], null)).Order());
        }
    }

    [Theory]
    [InlineData("cart", "`shop/cart.py` | 5\n`tests/test_cart.py` | 3")]
    [InlineData("test_*.py", "## Files (1)\nFile | Lines\n`tests/test_cart.py`")]
    [InlineData("old.total", "## Symbols (1)\nSymbol | Kind | Defined at\n`Old.total` | method | `shop/old.py:2`")]
    [InlineData("prcie.py", "Files: none.\nNearest paths: `shop/price.py`.")]
    public void Search_finds_the_best_first(string query, string expected) =>
        Assert.Contains(expected, _agent.Ask("search", new { query }));

    [Theory]
    [InlineData(@"shop\cart.py")]
    [InlineData("./tests/../shop//cart.py")]
    [InlineData("ROOT/shop/cart.py")]
    [InlineData(@"ROOT\shop\cart.py")]
    [InlineData("shop/cart.py:4")]
    public void A_path_may_be_written_in_any_usual_way(string path) => Assert.StartsWith(
        "`shop/cart.py`\n", _agent.Ask("describe", new { path = path.Replace("ROOT", shop.Folder.Path) }));

    [Theory]
    [InlineData("shop/crat.py", "There is no file or folder `shop/crat.py`. Nearest: `shop/cart.py`.")]
    [InlineData("price.py", "There is no file or folder `price.py`. Nearest: `shop/price.py`.")]
    [InlineData("Shop/Cart.ts", "There is no file or folder `Shop/Cart.ts`. Nearest: `shop/cart.py`.")]
    [InlineData("test", "There is no file or folder `test`. Nearest: `tests/`.")]
    [InlineData("nothing/like/it", "There is no file or folder `nothing/like/it`. Find it with search.")]
    [InlineData("../shop/cart.py", "`../shop/cart.py` is outside the scanned folder. Nearest: `shop/cart.py`.")]
    [InlineData("/elsewhere/main.py", "`/elsewhere/main.py` is outside the scanned folder. Nearest: `main.py`.")]
    [InlineData(
        "build.log", "`build.log` is on disk, but not in the city: it is ignored, excluded, or an empty folder.")]
    public void A_wrong_path_gets_the_nearest(string path, string expected) =>
        Assert.Equal(expected, _agent.Refusal("describe", new { path }));

    [Theory]
    [InlineData("describe", """{"path": null}""", "describe needs the argument path. A file or a folder.")]
    [InlineData("describe", """{"file": "a"}""", "describe has no argument 'file'. It takes path, offset, limit.")]
    [InlineData("describe", """{"path": 7}""", "path takes a string of at most 4,096 characters, not 7.")]
    [InlineData("describe", """{"path": "\ud800"}""", "path takes a string of at most 4,096 characters")]
    [InlineData("hotspots", """{"limit": 201}""", "limit takes a whole number from 1 to 200, not 201.")]
    [InlineData("hotspots", """{"offset": 1.5}""", "offset takes a whole number of 0 or more, not 1.5.")]
    [InlineData("findings", """{"kind": "cycles"}""", "kind takes one of hotspot, cycle, ")]
    [InlineData("show", """{"paths": []}""", "paths takes a list of 1 to 100 strings, not [].")]
    [InlineData("callers", """{"symbol": "::"}""", "No symbol `::` is defined in the parsed files.")]
    public void A_bad_argument_is_named(string tool, string arguments, string expected) =>
        Assert.StartsWith(expected, _agent.Refusal(tool, arguments));

    [Fact]
    public void What_was_not_read_is_unknown_and_never_none()
    {
        using var blind = new Agent(shop.Folder.Path, new ScanOptions { Parse = false, ReadHistory = false });
        (string Tool, string Arguments)[] calls =
        [
            ("dependencies", """{"path": "shop/cart.py"}"""), ("impact", """{"paths": ["shop"]}"""),
            ("callers", """{"symbol": "total"}"""), ("hotspots", "{}"), ("findings", """{"kind": "cycle"}"""),
            ("search", """{"query": "total", "only": "symbols"}"""),
        ];

        Assert.All(calls.Select(call => blind.Ask(call.Tool, call.Arguments)), answer =>
        {
            Assert.Contains(": unknown.", answer);
            Assert.Contains("because of --no-", answer);
            Assert.DoesNotContain("none", answer);
        });
        Assert.Contains(
            "Authors: unknown.\nUsually changes with: unknown.", blind.Ask("describe", new { path = "main.py" }));
    }

    [Fact]
    public void A_saved_city_answers_from_its_manifest()
    {
        using var folder = new TestFolder().Write("city.json", shop.Folder.Scan().Json());
        using var saved = new Agent(folder.PathOf("city.json"));

        Assert.Equal(_agent.Ask("overview"), saved.Ask("overview"));
        var price = new { paths = "shop/price.py" };
        Assert.Equal(_agent.Ask("impact", price), saved.Ask("impact", price));
        Assert.Contains("A saved city has no symbols.", saved.Ask("callers", new { symbol = "total" }));
        Assert.StartsWith("A saved city has no revisions.", saved.Refusal("review", "{}"));
    }

    [Fact]
    public void What_another_programs_manifest_lacks_is_neither_zero_nor_a_hole()
    {
        using var folder = new TestFolder().Write("city.json", """
            { "formatVersion": 1, "authors": [{ "name": "Ann" }], "files": [{ "path": "src/a", "mainAuthor": 0 }] }
            """);
        using var bare = new Agent(folder.PathOf("city.json"));

        Assert.Contains("Main author: `Ann`\nPeople: unknown\n", bare.Ask("describe", new { path = "src/a" }));
        Assert.DoesNotContain("0", bare.Ask("describe", new { path = "src" }));
    }

    [Fact]
    public void A_narrowed_scan_says_so_wherever_it_could_say_none()
    {
        using var narrowed = new Agent(shop.Folder.Path, new ScanOptions { Exclude = ["tests"] });
        (string Tool, object Arguments)[] questions =
        [
            ("impact", new { paths = "shop/cart.py" }), ("dependencies", new { path = "shop/cart.py" }),
            ("callers", new { symbol = "price" }), ("search", new { query = "test*" }), ("findings", new { }),
            ("review", new { }),
        ];

        Assert.All(questions, each =>
        {
            Assert.EndsWith("knows no other files: without 'tests'.", narrowed.Ask(each.Tool, each.Arguments));
            Assert.DoesNotContain("narrowed", _agent.Ask(each.Tool, each.Arguments));
        });
    }

    [Fact]
    public void At_a_revision_it_promises_no_edits()
    {
        using var then = new Agent(shop.Folder.Path, new ScanOptions { At = "HEAD~2" });

        Assert.Contains("follows edits", _agent.Instructions);
        Assert.Contains("from the revision 'HEAD~2', and does not see the files on disk", then.Instructions);
        Assert.Contains("Nothing has changed.", then.Ask("review"));
        Assert.Contains("2 files changed", then.Ask("review", new { @base = "HEAD~3" }));
    }

    [Fact]
    public void Odd_names_stay_on_their_line_and_can_be_passed_back()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows allows no such names.");
        const string Name = "a`\n# Heading\u202e\U000E0041 &%(\\).txt";
        const string Spelled = @"a\u0060\u000a# Heading\u202e\udb40\udc41 &%(\).txt";
        using var folder = new TestFolder().Write(Name).Write("e\u0301.txt");
        using var agent = new Agent(folder.Path);

        Assert.Contains($"\n`{Spelled}` | ", agent.Ask("search", new { query = "heading" }));
        Assert.StartsWith($"`{Spelled}`\n", agent.Ask("describe", new { path = Spelled }));
        Assert.Equal(
            "page/#point=a%60%0A%23%20Heading%E2%80%AE%F3%A0%81%81%20%26%25%28%5C%29.txt&point=e%CC%81.txt",
            agent.Ask("show", new { paths = new List<string> { Name, "é.txt" } }));
    }

    [Theory]
    [InlineData("main.py:2", "page/#file=main.py&line=2")]
    [InlineData("shop/", "page/#dir=shop")]
    [InlineData("package-lock.json", "page/#file=package-lock.json&generated=show")]
    public void One_place_is_selected(string paths, string expected) =>
        Assert.Equal(expected, _agent.Ask("show", new { paths }));

    [Fact]
    public void The_manual_and_the_skill_name_every_tool()
    {
        var manual = File.ReadAllLines(Path.Combine(Tool.ProjectRoot, "docs/agents.md"));
        var skill = File.ReadAllText(Path.Combine(Tool.ProjectRoot, "skills/codecity/SKILL.md"));

        Assert.Matches(new Regex(@"\A---\nname: codecity\ndescription: [^:#\n]{1,1024}\n"), skill);
        Assert.All(_agent.Tools, tool =>
        {
            Assert.Contains($"`{tool.Name}`", skill);
            var row = Assert.Single(manual, line => line.StartsWith($"| `{tool.Name}` |", StringComparison.Ordinal));
            Assert.Equal(
                tool.Parameters.Select(each => each.Name).Except(["offset", "limit"]),
                row.Split('|')[2].Split('`').Where((_, at) => at % 2 == 1));
        });
    }

    /// <summary>main and a test → cart → price, which changes with the rates. Nothing imports old.</summary>
    public sealed class Shop : IDisposable
    {
        public Shop()
        {
            Folder.Write("main.py", "from shop.cart import total\ntotal([])\n")
                .Write(
                    "shop/cart.py",
                    "import json\nfrom shop.price import price\ndef total(items):\n    price(items)\n\n")
                .Write("shop/old.py", "class Old:\n    def total(self):\n        pass\n")
                .Write("tests/test_cart.py", "from shop.cart import total\ndef test_total():\n    total([1])\n")
                .Write(".gitignore", "*.log\n").Write("build.log").Write("package-lock.json", "{}\n");
            for (var rate = 0; rate < 6; rate++)
            {
                Folder.Write("shop/price.py", $"def price(item):\n    return {rate} if item else 0\n")
                    .Write("rates.txt", $"{rate}\n").Commit(rate == 0 ? "Author One" : "Author Two");
            }

            Agent = new Agent(Folder.Path);
        }

        public TestFolder Folder { get; } = TestFolder.Repository();

        internal Agent Agent { get; }

        public void Dispose()
        {
            Agent.Dispose();
            Folder.Dispose();
        }
    }
}
