using System.Text.Json;
using CodeCity.Changes;
using CodeCity.Live;
using CodeCity.Live.Watching;

namespace CodeCity.Tests;

public sealed class LiveCityTests : IDisposable
{
    private readonly TestFolder _repo = TestFolder.Repository();

    public void Dispose() => _repo.Dispose();

    public static TheoryData<int, Source> Seeds => [.. Enumerable
        .Range(1, int.TryParse(Environment.GetEnvironmentVariable("CASES"), out var asked) ? asked : 2)
        .Select(seed => (seed, seed % 2 == 0 ? Source.Library : Source.Executable))];

    [Theory, MemberData(nameof(Seeds))]
    public void After_random_edits_it_is_a_fresh_scan(int seed, Source source)
    {
        Processes.NeedsUnix();
        var edits = new RandomEdits(_repo, seed);
        var options = new ScanOptions { Exclude = seed % 3 == 2 ? ["*.json", "docs"] : [] };
        options = source == Source.Library ? options with { GitExecutable = null } : options;
        using var live = new Followed(_repo, options);
        for (var round = 0; round < 16; round++)
        {
            edits.Make(1 + (round % 4 / 3 * 4));
            if (round % 3 == 0)
            {
                live.AssertCatchesUp();
            }

            live.AssertIsFresh();
        }
    }

    [Theory, MemberData(nameof(Seeds))]
    public void After_random_edits_an_open_comparison_is_a_fresh_one(int seed, Source source)
    {
        Processes.NeedsUnix();
        var edits = new RandomEdits(_repo, 1000 + seed);
        var options = source == Source.Library ? new ScanOptions { GitExecutable = null } : new ScanOptions();
        using var live = new Followed(_repo, options);
        using var target = ScanTarget.Parse(_repo.Path);
        var (open, start) = (new Comparisons(target, options), _repo.Head);
        static string Json(Comparison each) => JsonSerializer.Serialize(each, ComparisonJson.Default.Comparison);
        for (var round = 0; round < 4; round++)
        {
            edits.Make(4);
            var followed = open.Compare(live.Now(), start, cancellation: TestContext.Current.CancellationToken);
            Assert.Equal(Json(_repo.Compare(start, options)), Json(followed.Comparison));
        }
    }

    [Fact]
    public void A_save_reads_that_file_alone_and_its_imports_follow()
    {
        _repo.Write("a.py", "x = 1\n").Write("b.py", "import a\n").Write("c.py", "y = 2\n").Commit();
        using var live = new Followed(_repo);
        var before = live.Now();
        _repo.Write("b.py", "import c\n");
        var after = live.Now();

        var saved = after.Manifest.File("b.py");
        Assert.Equal((FileStatus.Edited, "c.py"), (saved.Status, Assert.Single(saved.Imports!).Path));
        Assert.Equal((true, null), (after.Manifest.File("a.py").Orphan, after.Manifest.File("c.py").Orphan));
        Assert.Equal(before.Commits, after.Commits, ReferenceEqualityComparer.Instance);
        if (OperatingSystem.IsLinux())
        {
            Assert.Same(before.Listed[0], after.Listed[0]);
        }

        _repo.Write("b.py", "import a\n");
        Assert.Equal(FileStatus.Committed, live.Now().Manifest.File("b.py").Status);
    }

    [Fact]
    public void Ignored_folders_use_no_watch_and_cause_no_scan()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Elsewhere every request scans.");
        _repo.Write(".gitignore", "node_modules/\n*.log\n").Write("src/a.md").Commit();
        _repo.Shell("for n in $(seq 40); do mkdir -p node_modules/$n/lib skipped/$n; done");
        using var live = new Followed(_repo, new() { Exclude = ["skipped"] }, new() { MaxWatches = 10 });
        var before = live.Now();
        _repo.Write("node_modules/1/lib/x.js").Write("src/node_modules/y.js").Write("src/run.log").Write("skipped/z");
        Assert.Same(before, live.Now());
        Assert.Equal(Following.Watching, live.City.Following);
    }

    [Fact]
    public void A_folder_that_becomes_ignored_gives_its_watches_back()
    {
        Processes.NeedsUnix();
        _repo.Write("a.md").Commit().Shell("for n in $(seq 20); do mkdir -p vendor/$n; echo >vendor/$n/x; done");
        using var live = new Followed(_repo, watching: new() { MaxWatches = 30 });
        _repo.Write(".gitignore", "vendor/\n");
        live.AssertIsFresh();
        _repo.Shell("for n in $(seq 20); do mkdir -p src/$n; done");
        live.AssertIsFresh();
        Assert.Equal(Following.Watching, live.City.Following);
    }

    [Fact]
    public void Files_are_followed_in_empty_moved_and_ignored_folders_and_through_hard_links()
    {
        Processes.NeedsUnix();
        _repo.Write("out/deep/tracked.md").Write("src/a.md").Commit().Write(".gitignore", "out/\nlater/\n");
        _repo.Shell("mkdir -p empty/too later && ln src/a.md twin.md");
        using var live = new Followed(_repo);
        string[] steps =
        [
            "echo >>out/deep/tracked.md", "echo >empty/too/new.md", "echo >>src/a.md", "mv empty full",
            "echo >>full/too/new.md", "echo out/ >.gitignore", "echo >later/b.md", "rm -r out",
            "mkdir -p out/deep && echo >out/deep/tracked.md", "echo >>out/deep/tracked.md",
        ];
        foreach (var step in steps)
        {
            _repo.Shell(step);
            live.AssertCatchesUp();
        }
    }

    [Fact]
    public void Commits_are_followed_from_a_subfolder_of_a_linked_worktree_and_in_its_submodule()
    {
        using var library = TestFolder.Repository().Write("l.md").Commit();
        using var elsewhere = new TestFolder();
        _repo.Write("app/a.md").Commit().Git("worktree", "add", "-b", "topic/one", elsewhere.Path);
        elsewhere.Git("submodule", "add", library.Url, "app/lib");
        using var live = new Followed(elsewhere.Commit().Folder("app"));
        Action[] steps =
        [
            () => elsewhere.Git("commit", "--allow-empty", "-m", "Only the branch moves"),
            () => elsewhere.Folder("app/lib").Edit("l.md").Commit(),
            () => elsewhere.Switch("--detach"),
            () => elsewhere.Write(".codecityignore", "a.md\n"),
        ];
        foreach (var step in steps)
        {
            step();
            live.AssertCatchesUp();
        }
    }

    [Fact]
    public void A_plain_folder_may_become_a_repository()
    {
        using var folder = new TestFolder().Write("a.md");
        using var live = new Followed(folder);
        folder.Init().Commit();
        live.AssertCatchesUp();
    }

    [Fact]
    public void When_watches_run_out_it_polls_and_says_why()
    {
        using var live = new Followed(_repo.Write("a.md").Commit(), watching: new() { MaxWatches = 8 });
        Assert.Null(live.PollingBecause);
        Enumerable.Range(0, 10).ToList().ForEach(folder => _repo.Write($"{folder}/a.md"));
        live.AssertCatchesUp();
        Assert.Contains("more folders to watch than the 8", live.PollingBecause);
        _repo.Edit("9/a.md");
        live.AssertCatchesUp();
    }

    [Fact]
    public void The_watcher_of_other_platforms_ends_in_the_same_city()
    {
        _repo.Write("src/a.md").Commit();
        using var live = new Followed(_repo, watching: new WatchOptions { UseInotify = false, MaxPendingPaths = 5 });
        _repo.Edit("src/a.md");
        live.AssertCatchesUp();
        Enumerable.Range(0, 20).ToList().ForEach(file => _repo.Write($"src/{file}.md"));
        live.AssertCatchesUp();
        _repo.Commit();
        live.AssertCatchesUp();
    }
}
