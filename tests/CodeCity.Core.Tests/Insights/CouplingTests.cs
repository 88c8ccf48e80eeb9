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

    [Fact]
    public void A_hidden_pair_is_low_if_it_is_weak_or_fading_or_a_third_file_joins_it_and_no_finding_once_it_stops()
    {
        static IEnumerable<string[]> Times(int count, string paths) => Enumerable.Repeat(paths.Split(' '), count);
        string[][] old = [.. Times(5, "past1.py past2.py"), .. Times(3, "fade1.py fade2.py")];
        string[][] recent =
        [
            .. Times(2, "fade1.py fade2.py"), .. Times(5, "half1.py half2.py"), .. Times(10, "half1.py"),
            .. Times(5, "weak1.py weak2.py"), .. Times(11, "weak1.py"), .. Times(5, "far1.py far2.py"), ["middle.py"],
            .. Times(4, "few1.py few2.py"),
        ];
        using var repo = Import(
            [.. old, .. recent],
            path => path switch { "far1.py" => "import middle\n", "middle.py" => "import far2\n", _ => "" },
            dayOf: index => index < old.Length ? 0 : 366);

        Assert.Equal(
            ["Low fade1.py", "Low far1.py", "Low weak1.py", "Medium half1.py"],
            repo.Scan().Findings!.Where(each => each.Kind == "hidden-coupling")
                .Select(each => $"{each.Severity} {each.Paths[0]}").Order());
    }

    [Fact]
    public void Files_that_change_as_one_are_one_medium_finding()
    {
        string[] all = ["a.py", "b.py", "c.py", "d.py"];
        using var repo = Import([.. Enumerable.Repeat(all, 5), ["c.py", "d.py"]], _ => "");

        var found = repo.Scan().Findings!.Where(each => each.Kind == "hidden-coupling").ToList();

        Assert.Equal(6, found.Count);
        var lead = Assert.Single(found, each => each.Severity == Severity.Medium);
        Assert.Equal(["c.py", "d.py"], lead.Paths);
        Assert.EndsWith("the strongest of 6 such pairs among 4 files.", lead.Message);
    }

    /// <param name="authorOf">By the commit's index, as <paramref name="dayOf"/> is.</param>
    internal static TestFolder Import(
        string[][] commits,
        Func<string, string> contentOf,
        Func<int, string>? authorOf = null,
        Func<int, int>? dayOf = null)
    {
        var script = new StringBuilder();
        foreach (var (index, paths) in commits.Index())
        {
            var name = authorOf?.Invoke(index) ?? "Ann";
            var time = 1_600_000_000 + index + (86_400 * (dayOf?.Invoke(index) ?? 0));
            script.Append(FormattableString.Invariant(
                $"commit refs/heads/main\ncommitter {name} <{name}@example.com> {time} +0000\ndata 0\n"));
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
