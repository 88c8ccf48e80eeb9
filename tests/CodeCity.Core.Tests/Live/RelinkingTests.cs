using CodeCity.Code.Linking;

namespace CodeCity.Tests;

public sealed class RelinkingTests
{
    private const string Maker = """
        package shop;
        class Maker {
            Cart make() {
                int count = 1;
                return null;
            }
        }
        """;

    /// <summary>User names neither Cart nor Till, and depends on the one whose method it calls through Maker.</summary>
    [Theory]
    [InlineData("int count = 1;", "Till till = new Till();\n\n till.total();", true, "Cart.java")]
    [InlineData("class Maker", "// A comment\nclass Maker", true, "Cart.java")]
    [InlineData("Cart make", "Till make", false, "Till.java")]
    [InlineData("make()", "make(int size)", false, null)]
    public void Other_files_are_linked_again_only_if_they_could_tell(
        string from, string to, bool isSameFacade, string? called)
    {
        using var folder = new TestFolder().Write("Maker.java", Maker)
            .Write("Cart.java", "package shop; class Cart { void total() {} }")
            .Write("Till.java", "package shop; class Till { void total() {} }")
            .Write("User.java", "package shop; class User { void use(Maker maker) { maker.make().total(); } }");
        using var live = new Followed(folder);
        SourceFile Parsed() => live.Now().Listed.Single(file => file.Path == "Maker.java").Code!.File!;
        var before = Parsed();

        folder.Write("Maker.java", Maker.Replace(from, to));
        live.AssertCatchesUp();
        Assert.Equal(isSameFacade, Facade.AreSame(before, Parsed()));
        var imports = live.Now().Manifest.File("User.java").Imports!.Select(edge => edge.Path);
        Assert.Equal(called, imports.SingleOrDefault(path => path != "Maker.java"));
    }

    /// <summary>
    /// CODECITY_EDITED names checkouts, as in PATH, that this may change. CASES is the edits in each.
    /// </summary>
    [Fact]
    public void Edits_to_real_code_end_in_a_fresh_scan()
    {
        var checkouts = Environment.GetEnvironmentVariable("CODECITY_EDITED");
        Assert.SkipWhen(checkouts is null, "It takes minutes, and needs checkouts to edit.");
        using var temporary = new TestFolder();
        var options = new ScanOptions { ReadHistory = false, CacheDirectory = temporary.Path };
        foreach (var path in checkouts.Split(Path.PathSeparator))
        {
            var (folder, random) = (temporary.Folder(path), new Random(1));
            using var live = new Followed(folder, options);
            var sources = live.Now().Manifest.Files.Where(file => file is { Imports: [_, ..], Lines: > 20 }).ToList();
            for (var edit = int.Parse(Environment.GetEnvironmentVariable("CASES") ?? "30", null); edit > 0; edit--)
            {
                var file = folder.PathOf(sources[random.Next(sources.Count)].Path);
                var lines = File.ReadAllLines(file).ToList();
                lines[random.Next(lines.Count)] += random.Next(2) == 0 ? "\n" + lines[random.Next(lines.Count)] : "";
                lines.RemoveAt(random.Next(lines.Count));
                File.WriteAllLines(file, lines);
                live.AssertIsFresh();
            }
        }
    }
}
