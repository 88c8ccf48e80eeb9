using CodeCity.Timeline;
using CsCheck;

namespace CodeCity.Tests;

public sealed class TimelineTests
{
    [Fact]
    public void Every_state_is_what_git_has_at_that_commit() =>
        Gen.Select(Gen.Int, Gen.Int[60, 250]).SampleSeeded(3, sample =>
        {
            using var repo = TestFolder.Repository();
            using var cache = new TestFolder();
            var cached = new ScanOptions { CacheDirectory = cache.Path };
            repo.GitWithInput(new RandomHistory(sample.Item1, sample.Item2).Stream, "fast-import", "--quiet");
            // The cache first learns some other line, which may or may not be a part of this one.
            new Watched(repo.Switch("--force", $"c{(sample.Item2 / 4) + 1}"), cached).Dispose();
            repo.Switch("--force", "main");
            var line = repo.Git("rev-list", "--first-parent", "--reverse", "HEAD").Split('\n');
            var random = new Random(sample.Item1);

            foreach (var options in new[] { new ScanOptions(), new ScanOptions { GitExecutable = null }, cached })
            {
                using var watched = new Watched(repo, options);
                Assert.Equal(line, watched.Annals.Ids);
                foreach (var commit in random.GetItems([.. Enumerable.Range(0, line.Length)], 5))
                {
                    Assert.Equal(LinesAt(repo, line[commit]), watched.StateAt(commit));
                }
            }
        });

    [Theory]
    [InlineData(Source.Executable)]
    [InlineData(Source.Library)]
    public void A_merge_is_one_step_and_links_are_no_buildings(Source source)
    {
        using var repo = TestFolder.Repository();
        repo.Write("a.txt").Write("docs/b.txt", "1\n").Write("logo.png", [0, 1]).Commit(subject: "Start");
        repo.Git("tag", "-a", "v1", "-m", "One");
        repo.Switch("-c", "side").Move("a.txt", "src/a.txt").Commit().Edit("src/a.txt").Commit().Git("tag", "aside");
        repo.Switch("main").Merge("side").Shell("rm -r docs logo.png && echo x >docs && ln -s docs logo.png");
        repo.Write(".mailmap", "Author Two <Alias@example.com>\n").Commit("Alias").Git("tag", "v2");

        using var watched = new Watched(repo, source == Source.Library ? new() { GitExecutable = null } : new());
        var annals = watched.Annals;
        Assert.Equal(["a.txt:20", "docs/b.txt:1", "logo.png:-1"], watched.StateAt(0));
        Assert.Equal(["docs/b.txt:1", "logo.png:-1", "src/a.txt:21"], watched.StateAt(1));
        Assert.Equal([".mailmap:1", "docs:1", "src/a.txt:21"], watched.StateAt(2));
        Assert.Equal(["a.txt > src/a.txt"], watched.Moves);
        string? LanguageOf(string path) => annals.Languages[Array.IndexOf(annals.Paths, path)];
        Assert.Equal(("Text", null), (LanguageOf("docs/b.txt"), LanguageOf("logo.png")));
        Assert.Equal([new("v1", 0), new Milestone("v2", 2)], annals.Tags);
        Assert.Equal(["Author One", "Committer", "Author Two"], annals.Authors.Select(name => annals.Names[name]));
        Assert.Equal("Start", annals.Subjects[0]);
        Assert.Equal(repo.Git("log", "-1", "--format=%ct"), $"{annals.Intervals.Sum()}");
    }

    [Fact]
    public void A_subfolder_with_filters_at_a_revision_has_its_own_commits()
    {
        using var repo = TestFolder.Repository();
        repo.Write("outside.txt").Commit();
        repo.Write("app/a.txt").Write("app/b.log").Write("app/hidden.txt").Write("app/vendor/c.txt").Commit();
        repo.Write(".codecityignore", "hidden.txt\n").Edit("app/b.log").Commit().Git("tag", "idle");
        repo.Move("outside.txt", "app/inside.txt").Move("app/a.txt", "a.txt").Commit().Git("tag", "wanted");
        repo.Write("app/later.txt").Commit();

        using var watched = new Watched(repo.Folder("app"), new() { Exclude = ["*.log"], At = "wanted" });
        var annals = watched.Annals;
        Assert.Equal([repo.Git("rev-parse", "HEAD~3"), repo.Git("rev-parse", "wanted")], annals.Ids);
        Assert.Equal(["a.txt:20", "vendor/c.txt:20"], watched.StateAt(0));
        Assert.Equal(["inside.txt:20", "vendor/c.txt:20"], watched.StateAt(1));
        Assert.Empty(watched.Moves);
        Assert.Equal([new("idle", 0), new Milestone("wanted", 1)], annals.Tags);
        Assert.Equal(["vendor/c.txt"], annals.Vendored.Select(path => annals.Paths[path]));
    }

    [Theory]
    [InlineData("--depth=2", Source.Executable, true, "a.txt:21 b.txt:20,a.txt:22 b.txt:20")]
    [InlineData("--depth=2", Source.Library, true, "a.txt:21 b.txt:20,a.txt:22 b.txt:20")]
    [InlineData("--filter=tree:0", Source.Executable, true, "a.txt:22 b.txt:20")]
    [InlineData(
        "--filter=blob:none", Source.Executable, false, "a.txt:-2 b.txt:20,a.txt:-2 b.txt:20,a.txt:22 b.txt:20")]
    public void A_clone_that_lacks_objects_shows_only_what_it_has(string flag, Source source, bool isCut, string states)
    {
        using var repo = TestFolder.Repository();
        using var clone = new TestFolder();
        using var cache = new TestFolder();
        var options = new ScanOptions { CacheDirectory = cache.Path };
        options = source == Source.Library ? options with { GitExecutable = null } : options;
        repo.Write("a.txt").Write("b.txt").Commit().Edit("a.txt").Commit().Edit("a.txt").Commit().CloneTo(clone, flag);
        var before = clone.Snapshot();

        using (var watched = new Watched(clone, options))
        {
            var all = watched.Annals.Ids.Select((_, commit) => string.Join(' ', watched.StateAt(commit)));
            Assert.Equal((isCut, states), (watched.Annals.IsCut, string.Join(',', all)));
        }

        Assert.Equal(before, clone.Snapshot());
        clone.Git(flag == "--depth=2" ? ["fetch", "--unshallow"] : ["log", "--patch"]);
        using var whole = new Watched(clone, options);
        Assert.Equal(["a.txt:20", "b.txt:20"], whole.StateAt(0));
    }

    [Fact]
    public async Task A_clone_that_is_deepened_gets_a_new_one_though_its_head_stays()
    {
        using var repo = TestFolder.Repository();
        using var clone = new TestFolder();
        repo.Write("a.txt").Commit().Edit("a.txt").Commit().Edit("a.txt").Commit().CloneTo(clone, "--depth=1");
        using var target = ScanTarget.Parse(clone.Path);
        using var current = new CurrentTimeline();
        Task<Annals> Describe() => current.Of(Scan.Run(target, new ScanOptions { Parse = false })).DescribeAsync();

        Assert.Single((await Describe()).Ids);
        clone.Git("fetch", "--deepen=1");
        Assert.Equal(2, (await Describe()).Ids.Length);
    }

    [Fact]
    public async Task Playing_starts_before_all_is_counted_and_nothing_is_counted_twice()
    {
        const int Commits = 200;
        using var repo = Growing(Commits);
        using var cache = new TestFolder();
        var options = new ScanOptions { CacheDirectory = cache.Path };

        using (var watched = new Watched(repo, options))
        {
            var coarse = await watched.Timeline.SizesAsync(0, exactAt: 100, TimeSpan.Zero);
            Assert.Equal([1, 16, 32, 48, 64, 80, 96, 101, 112, 128, 144, 160, 176, 192, 200], coarse.Lines);
            var rest = await watched.Timeline.SizesAsync(coarse.Counted, null, Processes.Patience);
            Assert.Equal(Enumerable.Range(1, Commits), coarse.Lines.Concat(rest.Lines).Order().Select(n => (int)n));
        }

        using var again = new Watched(repo, options);
        Assert.Equal(Commits, (await again.Timeline.SizesAsync(0, null, TimeSpan.Zero)).Counted);
    }

    [Fact]
    public async Task Counting_that_failed_is_tried_again()
    {
        using var repo = Growing(32);
        var blob = repo.Git("rev-parse", "HEAD~1:a.txt");
        var loose = $".git/objects/{blob[..2]}/{blob[2..]}";
        repo.Shell($"mv {loose} .git/whole && head -c -6 .git/whole >{loose}");
        using var target = ScanTarget.Parse(repo.Path);
        var scan = Scan.Run(target, new ScanOptions { Parse = false });
        using var current = new CurrentTimeline();
        Task<Sizes> CountAsync() => current.Of(scan).SizesAsync(0, null, Processes.Patience);

        await current.Of(scan).Ready;
        var failure = await Assert.ThrowsAsync<CodeCityException>(CountAsync);
        Assert.StartsWith("The history could not be read", failure.Message);
        repo.Shell($"mv .git/whole {loose}");
        Assert.Equal(32, (await CountAsync()).Counted);
    }

    /// <summary>One file, which gains a line in each commit.</summary>
    private static TestFolder Growing(int commits)
    {
        var repo = TestFolder.Repository();
        var stream = Enumerable.Range(1, commits).Select(lines =>
            $"commit refs/heads/main\ncommitter A <a@example.com> {lines} +0000\ndata 0\n"
            + $"M 644 inline a.txt\ndata {lines}\n{new string('\n', lines)}\n");
        repo.GitWithInput(System.Text.Encoding.UTF8.GetBytes(string.Concat(stream)), "fast-import", "--quiet");
        return repo.Switch("--force", "main");
    }

    private static IEnumerable<string> LinesAt(TestFolder repo, string commit) =>
        repo.Shell($"git grep -c '' {commit} | cut -d: -f2-").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Order(StringComparer.Ordinal);

    /// <summary>A timeline, read as the page reads it.</summary>
    private sealed class Watched : IDisposable
    {
        private readonly ScanTarget _target;

        public Watched(TestFolder folder, ScanOptions options)
        {
            _target = ScanTarget.Parse(folder.Path);
            var scan = Scan.Run(_target, options with { Parse = false, ReadHistory = false });
            Timeline = new CityTimeline(scan with { Options = options });
            Annals = Timeline.DescribeAsync().GetAwaiter().GetResult();
        }

        public CityTimeline Timeline { get; }

        public Annals Annals { get; }

        public IEnumerable<string> Moves => Annals.Moves.Chunk(2)
            .Select(move => $"{Annals.Paths[move[1]]} > {Annals.Paths[Annals.Editions[move[0]]]}");

        public string[] StateAt(int commit)
        {
            var sizes = Timeline.SizesAsync(0, commit, TimeSpan.Zero).GetAwaiter().GetResult();
            var number = 0;
            var lines = sizes.Gaps.Zip(sizes.Lines).ToDictionary(each => number += each.First, each => each.Second);
            var standing = new Dictionary<int, int>();
            foreach (var (edition, path) in Annals.Editions.Take(Annals.Counts[..(commit + 1)].Sum()).Index())
            {
                Assert.True(path >= 0 || standing.Remove(~path));
                if (path >= 0)
                {
                    standing[path] = edition;
                }
            }

            var files = standing.Select(file => $"{Annals.Paths[file.Key]}:{lines[file.Value]}");
            return [.. files.Order(StringComparer.Ordinal)];
        }

        public void Dispose()
        {
            Timeline.Dispose();
            _target.Dispose();
        }
    }
}
