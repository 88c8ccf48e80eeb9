using CodeCity.Changes;
using CodeCity.Git.Library;
using CsCheck;

namespace CodeCity.Tests;

public sealed class ChangedFileTests
{
    [Theory, ClassData(typeof(BothSources))]
    public void Every_kind_of_change_is_counted_as_git_counts_it(Source source)
    {
        using var repository = TestFolder.Repository();
        string[] names = ["a/grown", "a/shrunk", "a/b/edited", "gone", "moved", "reworked", "loose", "same", "undone"];
        Array.ForEach(names, name => repository.Write(name));
        repository.Write("logo.png", [1, 0, 2]).Commit().Git("tag", "v1");
        repository.Edit("a/grown").Move("moved", "a/möved").Edit("undone").Write("logo.png", [1, 0, 2, 3]).Commit();
        repository.Write("a/shrunk", TestFolder.Text("a/shrunk")[65..]).Delete("gone").Write("undone")
            .Write("a/b/edited", "x" + TestFolder.Text("a/b/edited")).Move("reworked", "c/other").Edit("c/other")
            .Delete("loose").Write("c/untracked", TestFolder.Text("loose", "one more")).Write("new", "1\n2");
        var untouched = repository.Snapshot();

        var comparison = repository.Compare("v1", source: source);

        Assert.Equal(untouched, repository.Snapshot());
        repository.Git("add", "--all");
        Assert.Equal(repository.Numstat("v1"), comparison.Counts());
        Assert.Equal(
            "a/b/edited:Edited a/grown:Grown a/möved:Renamed a/shrunk:Shrunk c/other:Renamed c/untracked:Renamed "
            + "gone:Removed logo.png:Grown new:Added",
            comparison.Kinds());
        Assert.Equal(new ChangeTotals(9, 1, 1, 2, 1, 1, 3, 6, 22), comparison.Totals);
        Assert.Equal(
            ["'' 3 9", "'a' 3 4", "'a/b' 1 1", "'c' 2 2"],
            comparison.Streets.Select(street => $"'{street.Path}' {street.Own?.Files} {street.Below.Files}"));
    }

    [Fact]
    public void Random_edits_and_moves_agree_with_git()
    {
        var lines = Gen.Int[0, 40].Select(number => number < 8 ? "}\n" : $"line {number}\n").Array[0, 400];
        var edits = Gen.Select(lines, Gen.Int[0, 30], Gen.Int[0, 3], Gen.Int).Array[30];
        edits.SampleSeeded(2, files =>
        {
            using var repository = TestFolder.Repository();
            string Own(int file, string line) => line == "}\n" ? line : $"{file} {line}";
            foreach (var (index, (text, _, _, _)) in files.Index())
            {
                repository.Write($"{index}.txt", string.Concat(text.Select(line => Own(index, line))));
            }

            repository.Commit();
            foreach (var (index, (text, rate, move, seed)) in files.Index())
            {
                var random = new Random(seed);
                var edited = text.Select(line => random.Next(40) >= rate ? Own(index, line)
                    : string.Concat(random.GetItems(text, random.Next(3)).Select(other => Own(index, other))));
                var path = move switch { 0 => $"in/{index}.txt", 1 => $"{index}.md", _ => $"{index}.txt" };
                repository.Delete($"{index}.txt").Write(path, string.Concat(edited));
            }

            var comparison = repository.Compare("HEAD");
            repository.Git("add", "--all");
            Assert.Equal(repository.Numstat("HEAD"), comparison.Counts());
        });
    }

    [Fact]
    public void A_checkouts_line_endings_are_no_change()
    {
        using var repository = TestFolder.Repository();
        repository.Write("same").Write("edited").Write("moved").Write("dos", "a\r\nb\r\n").Commit();
        repository.Git("config", "core.autocrlf", "true");
        repository.Delete("same").Delete("edited").Delete("moved").Git("checkout", ".");
        File.AppendAllText(repository.PathOf("edited"), "more\r\n");
        File.AppendAllText(repository.PathOf("dos"), "c\r\n");
        File.Move(repository.PathOf("moved"), repository.PathOf("there"));

        var comparison = repository.Compare("HEAD");

        repository.Git("add", "--all");
        Assert.Equal([">dos 1 0", ">edited 1 0", "moved>there 0 0"], repository.Numstat("HEAD"));
        Assert.Equal(repository.Numstat("HEAD"), comparison.Counts());
    }

    [Fact]
    public void A_branch_is_compared_through_the_merge_base_and_a_tag_directly()
    {
        using var repository = TestFolder.Repository().Write("first").Commit();
        var fork = repository.Head;
        repository.Write("theirs").Commit().Git("tag", "tip");
        repository.Git("update-ref", "refs/remotes/origin/trunk", "HEAD");
        repository.Git("branch", "release/tip");
        repository.Git("update-ref", "refs/remotes/origin/tip", "HEAD");
        repository.Switch("-c", "topic", fork).Write("ours").Commit().Write("later").Commit();

        Assert.All(["main", "heads/main", "origin/trunk", "trunk"], name =>
        {
            var comparison = repository.Compare(name);
            Assert.Equal(new ComparedState(name, fork, "Change", MergeBase: true), comparison.Base);
            Assert.Equal(repository.Numstat("main...topic"), comparison.Counts());
        });
        Assert.All(["tip", "main~0"], name =>
            Assert.Equal(repository.Numstat("tip", "topic"), repository.Compare(name).Counts()));
        Assert.Equal(
            repository.Numstat("main...topic~"),
            repository.Compare("main", new ScanOptions { At = "topic~" }).Counts());
        Assert.Equal(
            repository.Numstat("HEAD", "main"), repository.Compare("HEAD", new ScanOptions { At = "main" }).Counts());
    }

    [Fact]
    public void What_a_scan_leaves_out_is_neither_added_nor_removed()
    {
        using var repository = TestFolder.Repository().Write("in/a").Write("in/b.log").Write("in/far/c").Write("d");
        repository.Commit().Edit("in/a").Edit("d").Write("in/.codecityignore", "*.log\n").Commit();
        repository.Git("sparse-checkout", "set", "in/none");
        repository.Folder("in/nested").Init().Write("e").Commit();

        Assert.Equal(".codecityignore:Added a:Grown", repository.Folder("in").Compare("HEAD~").Kinds());
    }

    [Fact]
    public void A_diff_has_both_texts_unless_they_are_binary_or_huge()
    {
        using var repository = TestFolder.Repository().Write("old").Write("image", [0]).Write("same", "s\n").Commit();
        repository.Move("old", "new").Write("new", "top\n" + TestFolder.Text("old")[..^65]).Write("image", [0, 1])
            .Write("huge", new string('x', FileDiffs.MaxBytes + 1));

        string[] paths = ["new", "image", "huge", "same", "old", "../new"];
        var diffs = repository.Compared(
            "HEAD", compared => Array.ConvertAll(paths, path => FileDiffs.Of(compared, path)));

        Assert.Equal(TestFolder.Text("old"), diffs[0]!.Before);
        Assert.Equal([new Hunk(0, 0, 0, 1), new Hunk(19, 1, 20, 0)], diffs[0]!.Hunks);
        Assert.Equal(("binary", "large"), (diffs[1]!.Withheld, diffs[2]!.Withheld));
        Assert.Equal(("s\n", 0), (diffs[3]!.After, diffs[3]!.Hunks.Count));
        Assert.Equal([null, null], diffs[4..]);
    }

    [Fact]
    public void Following_the_working_tree_scans_the_base_once()
    {
        using var repository = TestFolder.Repository().Write("a").Commit();
        using var target = ScanTarget.Parse(repository.Path);
        var options = new ScanOptions();
        var comparisons = new Comparisons(target, options);
        Compared Now() => comparisons.Compare(
            CodeCity.Scan.Run(target, options), "main~0", cancellation: TestContext.Current.CancellationToken);

        var first = Now();
        repository.Switch("-c", "topic").Edit("a").Commit().Edit("a");
        var second = Now();

        Assert.Same(first.Before, second.Before);
        Assert.Empty(first.Comparison.Files);
        Assert.Equal(repository.Numstat("main"), second.Comparison.Counts());
    }

    [Fact]
    public void What_cannot_be_compared_says_why()
    {
        using var repository = TestFolder.Repository().Write("a").Commit();
        repository.Switch("-c", "topic").Edit("a").Commit().Switch("main").Write("b").Commit();
        using var elsewhere = new TestFolder();
        var shallow = repository.CloneTo(
            elsewhere.Folder("clone"), "--depth=1", "--no-single-branch", "--branch=topic");
        repository.Switch("--orphan", "pages").Write("c").Commit();
        static string Refusal(TestFolder folder, string name) =>
            Assert.Throws<CodeCityException>(() => folder.Compare(name)).Message;

        Assert.Contains("There is no revision 'nope'", Refusal(repository, "nope"));
        Assert.Contains("no commit in common", Refusal(repository, "main"));
        Assert.Contains("fetch-depth: 0", Refusal(shallow, "main"));
        Assert.Contains("no git repository", Refusal(elsewhere.Folder("plain").Write("a"), "main"));
    }
}
