using CodeCity.Files;
using CodeCity.Remotes;
using CodeCity.Storage;

namespace CodeCity.Tests;

public sealed class CacheTests : IDisposable
{
    private readonly TestFolder _cache = new();
    private readonly TestFolder _repo = TestFolder.Repository().Write("a").Commit().Move("a", "b").Edit("b").Commit();

    private ScanOptions Cached => new() { CacheDirectory = _cache.Path };

    private string[] Entries => Directory.GetFiles(_cache.PathOf("scans"));

    public void Dispose()
    {
        _cache.Dispose();
        _repo.Dispose();
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_second_run_diffs_only_the_new_commits(Source source)
    {
        int CommitsDiffed()
        {
            var done = 0;
            using var target = ScanTarget.Parse(_repo.Path);
            var options = source == Source.Library ? Cached with { GitExecutable = null } : Cached;
            Scan.Run(target, options, step => done = step.Phase == ScanPhase.History ? step.Done : 0, _ => { });
            return done;
        }

        Assert.Equal([2, 0], new[] { CommitsDiffed(), CommitsDiffed() });
        _repo.Edit("b").Commit();
        Assert.Equal(1, CommitsDiffed());
        AssertSameAsWithout(_repo, source);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void What_changes_between_runs_changes_the_manifest_as_without_a_cache(Source source)
    {
        AssertSameAsWithout(_repo, source);
        AssertSameAsWithout(_repo.Write(".mailmap", "Renamed <Author.One@example.com>\n"), source);
        AssertSameAsWithout(_repo.Write(".git-blame-ignore-revs", _repo.Head), source);

        _repo.Git("reset", "--hard", "HEAD~1");
        _repo.Edit("a").Commit("Rewriter").Git("reflog", "expire", "--expire=all", "--all");
        _repo.Git("gc", "--prune=now");
        AssertSameAsWithout(_repo, source);
        AssertSameAsWithout(_repo.Switch("--detach", "HEAD~1"), source);

        _repo.Switch("-c", "side").Write("c").Commit().Switch("main").Merge("--no-commit", "side").Write("evil")
            .Commit();
        AssertSameAsWithout(_repo, source);
        AssertSameAsWithout(_repo.Edit("evil").Commit(), source);
    }

    [Theory]
    [InlineData("--depth=1", "fetch --unshallow")]
    [InlineData("--filter=blob:none", "log -p")]
    public void History_that_was_fetched_since_is_noticed(string cloneFlag, string fetch)
    {
        using var clone = _repo.CloneTo(new TestFolder(), cloneFlag);
        Assert.Equal(1, clone.Scan(options: Cached).File("b").Commits);
        AssertSameAsWithout(clone, Source.Executable);
        clone.Git(fetch.Split(' '));
        Assert.Equal(2, clone.Scan(options: Cached).File("b").Commits);
        AssertSameAsWithout(clone, Source.Executable);
    }

    [Theory]
    [InlineData("truncated")]
    [InlineData("empty")]
    [InlineData("flipped")]
    public void A_damaged_entry_is_a_miss(string damage)
    {
        _repo.Scan(options: Cached);
        Assert.NotEmpty(Entries);
        foreach (var entry in Entries)
        {
            var bytes = File.ReadAllBytes(entry);
            bytes[bytes.Length / 2] ^= 1;
            File.WriteAllBytes(
                entry, damage == "flipped" ? bytes : bytes[..(damage == "empty" ? 0 : bytes.Length / 2)]);
        }

        AssertSameAsWithout(_repo, Source.Executable);
    }

    [Fact]
    public void A_cache_inside_the_scanned_folder_is_not_written()
    {
        var before = _repo.Snapshot();
        _repo.Scan(options: new ScanOptions { CacheDirectory = _repo.PathOf("cache") });
        Assert.Equal(before, _repo.Snapshot());
    }

    [Fact]
    public void A_measure_is_reused_until_the_file_changes_and_never_while_it_is_fresh()
    {
        var root = Disk.FolderPath(_repo.Path);
        var cache = new Cache(_cache.Path);
        var disk = Disk.Stat(root + "b");
        ListedFile[] files =
            [new("b", default, false, true) { Disk = disk, Measure = new Measure(disk.Size, 21, "sh") }];

        new MeasureCache(cache, root, new DateTime(disk.Changed)).Save(files);
        Assert.Null(new MeasureCache(cache, root, DateTime.UtcNow).Find("b", disk));

        new MeasureCache(cache, root, new DateTime(disk.Changed).AddMinutes(1)).Save(files);
        var later = new MeasureCache(cache, root, DateTime.UtcNow);
        Assert.Equal(files[0].Measure, later.Find("b", disk));
        Assert.Null(later.Find("b", disk with { Changed = disk.Changed + 1 }));
        Assert.Null(later.Find("b", disk with { Modified = disk.Modified + 1 }));
        Assert.Null(later.Find("b", disk with { Inode = disk.Inode + 1 }));
        Assert.Null(later.Find("b", disk with { Size = disk.Size + 1 }));
    }

    [Fact]
    public void Past_its_bound_the_cache_drops_what_was_used_longest_ago()
    {
        var cache = new Cache(_cache.Path, maxBytes: 2500);
        cache.Write("used", writer => writer.Write(new byte[1000]));
        cache.Write("unused", writer => writer.Write(new byte[1000]));
        Array.ForEach(Entries, entry => File.SetLastWriteTimeUtc(entry, TestFolder.Day(1)));
        string? Find(string key) => cache.Read(key, _ => key);

        Find("used");
        cache.Write("new", writer => writer.Write(new byte[1000]));
        Assert.Equal(["used", null, "new"], new[] { Find("used"), Find("unused"), Find("new") });
    }

    [Fact]
    public void Past_their_bound_old_clones_go_unless_they_are_in_use()
    {
        string[] names = ["idle", "busy", "newest"];
        for (var age = 0; age < names.Length; age++)
        {
            _cache.Write($"{names[age]}/pack", new byte[1000]);
            Directory.SetLastWriteTimeUtc(_cache.PathOf(names[age]), TestFolder.Day(age));
        }

        using var use = FileLock.Share(_cache.PathOf("busy.use"), default);
        Clone.Evict(_cache.Path, maxBytes: 1500);
        Assert.Equal(["busy", "newest"], names.Where(name => Directory.Exists(_cache.PathOf(name))));
    }

    private void AssertSameAsWithout(TestFolder repo, Source source)
    {
        var expected = repo.Scan(source).Json();
        Assert.Equal(expected, repo.Scan(source, Cached).Json());
        Assert.Equal(expected, repo.Scan(source, Cached).Json());
    }
}
