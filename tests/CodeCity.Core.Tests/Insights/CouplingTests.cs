using System.Text;
using CsCheck;

namespace CodeCity.Tests;

public sealed class CouplingTests
{
    /// <summary>A commit touches some of six files, and sometimes enough others to come near the limit of 30.</summary>
    private static readonly Gen<string[]> Commit =
        Gen.Select(Gen.Int[1, 63], Gen.Int[1, 63], Gen.Int[23, 29], (one, other, padding) =>
            Enumerable.Range(0, 6).Where(bit => ((one & other | 1) >> bit & 1) == 1).Select(bit => $"src/{bit}")
                .Concat(Enumerable.Range(0, padding).Select(index => $"outside/{index}")).ToArray());

    [Fact]
    public void Pairs_are_those_that_a_count_of_all_pairs_finds() => Commit.Array[30, 60].SampleSeeded(4, commits =>
    {
        using var repo = Import(commits, _ => "");
        var small = Array.FindAll(commits, commit => commit.Length <= 30);
        int Touching(params string[] paths) => small.Count(commit => paths.All(path => commit.Contains("src/" + path)));
        var expected =
            from a in "012345"
            from b in "012345"
            let shared = Touching($"{a}", $"{b}")
            let degree = shared / ((Touching($"{a}") + Touching($"{b}")) / 2.0)
            where a < b && shared >= 5 && degree >= 0.3
            orderby degree descending, shared descending
            select $"{a} {b} {shared} {Math.Round(degree, 3)}";

        Assert.NotEmpty(expected);
        var coupling = repo.Folder("src").Scan().Coupling!;
        Assert.Equal(expected, coupling.Select(pair => $"{pair.A} {pair.B} {pair.Shared} {pair.Degree}"));
    });

    [Fact]
    public void A_pair_is_hidden_only_if_neither_an_import_nor_a_convention_explains_it()
    {
        string[][] pairs =
        [
            ["api.py", "client.py"], ["cart.py", "price.py"], ["core.py", "tests/check.py"], ["CHANGES.md", "ver.py"],
            ["inc/x.h", "x.c"], ["user.c", "y.c"], ["one.rb", "two.rb"],
        ];
        using var repo = Import([["y.h"], .. pairs.SelectMany(pair => Enumerable.Repeat(pair, 5))], path => path switch
        {
            "cart.py" => "import price\n",
            "user.c" => "#include \"y.h\"\n",
            _ => "",
        });

        var manifest = repo.Scan();
        Assert.Equal(
            [
                "CHANGES.md  ", "api.py False True", "cart.py True ", "core.py False ", "inc/x.h False ", "one.rb  ",
                "user.c False ",
            ],
            manifest.Coupling!.Select(pair => $"{pair.A} {pair.Imported} {pair.Hidden}"));
        var finding = Assert.Single(manifest.Findings!, each => each.Kind == "hidden-coupling");
        Assert.Equal((Severity.Medium, "api.py client.py"), (finding.Severity, string.Join(' ', finding.Paths)));
    }

    internal static TestFolder Import(string[][] commits, Func<string, string> contentOf)
    {
        var script = new StringBuilder();
        foreach (var (index, paths) in commits.Index())
        {
            script.Append(FormattableString.Invariant(
                $"commit refs/heads/main\ncommitter Ann <ann@example.com> {1_600_000_000 + index} +0000\ndata 0\n"));
            foreach (var path in paths)
            {
                script.Append(FormattableString.Invariant(
                    $"M 644 inline {path}\ndata <<END\n{contentOf(path)}{new string('\n', index)}END\n"));
            }
        }

        var repo = TestFolder.Repository();
        repo.GitWithInput(Encoding.UTF8.GetBytes(script.ToString()), "fast-import", "--quiet");
        repo.Git("reset", "--hard", "--quiet");
        return repo;
    }
}
