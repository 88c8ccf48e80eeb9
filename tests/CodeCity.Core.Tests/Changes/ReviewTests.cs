using CodeCity.Changes;

namespace CodeCity.Tests;

public sealed class ReviewTests
{
    private static string Module(string name, params string[] imports) =>
        string.Concat(imports.Select(import => $"import {import}\n"))
        + string.Concat(TestFolder.Text(name).Split('\n').Select(line => $"# {line}\n"));

    private static Review ReviewOf(TestFolder repository) => repository.Compare("HEAD", new ScanOptions()).Review;

    private static string[] Found(Review review, string kind) =>
        [.. review.NewFindings.Where(each => each.Kind == kind).Select(each => string.Join(' ', each.Paths))];

    [Fact]
    public void A_renamed_files_old_findings_are_not_new()
    {
        using var repository = TestFolder.Repository()
            .Write("a.py", Module("a", "b")).Write("b.py", Module("b", "a")).Write("lone.py", Module("lone"))
            .Write("user.py", Module("user", "used")).Write("used.py", Module("used")).Commit();
        repository.Move("b.py", "c.py").Write("a.py", Module("a", "c")).Move("lone.py", "alone.py")
            .Write("user.py", Module("user"));

        var review = ReviewOf(repository);

        Assert.Empty(Found(review, FindingKinds.Cycle));
        Assert.Equal(["used.py"], Found(review, FindingKinds.Orphan));
    }

    [Fact]
    public void The_manifests_caps_neither_hide_nor_invent_a_finding()
    {
        using var repository = TestFolder.Repository();
        for (var pair = 0; pair < 502; pair++)
        {
            repository.Write($"a{pair}.py", $"import b{pair}\n").Write($"b{pair}.py", $"import a{pair}\n")
                .Write($"c{pair}.py", $"x = {pair}\n");
        }

        repository.Write("x.py", "import y\n").Write("y.py", "import z\n").Write("z.py", "z = 1\n").Commit();
        repository.Write("b0.py", "b = 0\n").Delete("c0.py").Write("z.py", "import x\n").Write("zz.py", "zz = 1\n");

        var review = ReviewOf(repository);

        Assert.Equal(["z.py x.py y.py"], Found(review, FindingKinds.Cycle));
        Assert.Equal(["a0.py", "zz.py"], Found(review, FindingKinds.Orphan).Order());
    }

    [Fact]
    public void A_new_import_inside_an_old_tangle_is_a_new_cycle_and_a_lost_shortcut_is_not()
    {
        using var repository = TestFolder.Repository()
            .Write("a.py", "import b\n").Write("b.py", "import a\nimport c\n").Write("c.py", "import b\n")
            .Write("p.py", "import q\n").Write("q.py", "import p\nimport r\n").Write("r.py", "import p\nimport q\n");
        repository.Commit().Write("c.py", "import b\nimport a\n").Write("q.py", "import r\n");

        Assert.Equal(["c.py a.py b.py"], Found(ReviewOf(repository), FindingKinds.Cycle));
    }

    [Fact]
    public void Dependents_include_those_of_a_removed_file()
    {
        using var repository = TestFolder.Repository()
            .Write("core.py", Module("core")).Write("near.py", "import core\n").Write("far.py", "import near\n")
            .Write("gone.py", Module("gone")).Write("broken.py", "import gone\n").Write("apart.py", "x = 1\n").Commit();
        repository.Write("core.py", Module("core", "apart")).Delete("gone.py");

        var dependents = ReviewOf(repository).Dependents!;

        Assert.Equal((3, 2), (dependents.Total, dependents.Direct));
        Assert.Equal(
            [
                new("broken.py", "gone.py", Steps: 1, Test: false, ViaIsGone: true),
                new("near.py", "core.py", Steps: 1, Test: false),
                new("far.py", "near.py", Steps: 2, Test: false),
            ],
            dependents.Nearest);
    }

    [Fact]
    public void Hotspots_and_companions_come_from_the_bases_history()
    {
        using var repository = TestFolder.Repository().Write("calm.py", "x = 1\n");
        static string Branches(int count) =>
            string.Concat(Enumerable.Range(0, count).Select(at => $"def f{at}(x):\n    if x:\n        return {at}\n"));
        for (var round = 0; round < 12; round++)
        {
            repository.Write("hot.py", Branches(100 + round)).Write("notes.md", $"{round}\n").Commit();
        }

        repository.Move("hot.py", "moved.py").Write("moved.py", Branches(112));

        var review = ReviewOf(repository);

        var hotspot = Assert.Single(review.Hotspots!);
        Assert.Equal(("moved.py", 1, 12, 2), (hotspot.Path, hotspot.Rank, hotspot.Commits, hotspot.ComplexityChange));
        Assert.Equal([new Companion("notes.md", "moved.py", 12, 1)], review.Companions);
        Assert.Empty(Found(review, FindingKinds.Hotspot));
        Assert.Empty(ReviewOf(repository.Edit("notes.md")).Companions!);
        Assert.Equal(new Review(null, null, null, []), repository.Compare("HEAD").Review with { NewFindings = [] });
    }
}
