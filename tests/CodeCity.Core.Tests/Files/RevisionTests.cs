using CodeCity.Git;
using CsCheck;

namespace CodeCity.Tests;

/// <summary>The expected manifest is always that of a checkout which git made.</summary>
public sealed class RevisionTests
{
    [Theory, ClassData(typeof(BothSources))]
    public void A_revision_equals_its_checkout_and_obeys_its_own_rule_files(Source source)
    {
        Processes.NeedsUnix();
        using var repo = TestFolder.Repository();
        using var cache = new TestFolder();
        repo.Write("web/main.ts", "import '@/price';\n").Write("web/lib/price.ts", "export {};\n")
            .Write("web/tsconfig.json", """{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }""")
            .Write("web/secret.txt").Write("web/made.txt").Write("empty", "").Write("run", "#!/usr/bin/env python3\n")
            .Write("image.bin", [1, 0, .. new byte[2 << 20]]).Write("wide.txt", [0xFF, 0xFE, 10, 0, 65, 0])
            .Write("long.txt", string.Concat(Enumerable.Range(0, 300).Select(line => TestFolder.Text($"{line}"))))
            .Shell("ln -s web/main.ts link && ln -s web folder-link");
        var formatting = repo.Commit("Old Name").Edit("web/made.txt").Commit("Formatter").Head;
        repo.Write(".mailmap", "New Name <Old.Name@example.com>\n").Write(".git-blame-ignore-revs", formatting)
            .Write(".codecityignore", "secret.txt\n").Write(".gitattributes", "made.txt linguist-generated\n").Commit();
        ScanOptions[] variants = [new(), new() { Include = ["*.ts"] }, new() { Depth = 1, Parse = false }];
        var expected = Array.ConvertAll(variants, options => repo.Scan(source, options).Json());
        var expectedBelow = repo.Folder("web").Scan(source).Json();

        repo.Switch("-c", "later").Git("rm", "-r", "web", ".mailmap", ".git-blame-ignore-revs", ".gitattributes");
        repo.Write(".codecityignore", "*.ts\n").Write("new/file").Commit().Write("untracked").Edit("long.txt");
        var before = repo.Snapshot();
        var at = new ScanOptions { At = "main", CacheDirectory = cache.Path };
        Assert.Equal(expected, variants.Select(options => repo.Scan(source, options with { At = "main" }).Json()));
        Assert.Equal(expected[0], repo.Scan(source, at).Json());

        var cached = repo.Scan(source, at);
        Assert.Equal(expected[0], cached.Json());
        Assert.Equal("web/lib/price.ts", Assert.Single(cached.File("web/main.ts").Imports!).Path);
        Assert.Equal(("New Name:1", true), (cached.AuthorsOf("web/made.txt"), cached.File("web/made.txt").Generated));
        Assert.Equal(["folder-link", "link"], cached.Skipped.Select(item => item.Path));

        Assert.Equal(expectedBelow, ScanPath(repo.PathOf("web"), at, source).Json());
        var lacking = repo.Folder("new").Scan(source, at);
        Assert.Equal((0, "no-folder"), (lacking.Files.Count, Assert.Single(lacking.Warnings).Code));
        AssertFails("no folder 'wbe', on disk or in 'main'", () => ScanPath(repo.PathOf("wbe"), at, source));
        Assert.Equal(before, repo.Snapshot());
    }

    [Fact]
    public void Random_commits_equal_their_checkouts_through_one_cache() =>
        Gen.Select(Gen.Int, Gen.Int[20, 80]).SampleSeeded(4, sample =>
        {
            using var repo = TestFolder.Repository();
            using var cache = new TestFolder();
            repo.GitWithInput(new RandomHistory(sample.Item1, sample.Item2).Stream, "fast-import", "--quiet");
            var commits = new Random(sample.Item1).GetItems(repo.Git("rev-list", "--all").Split('\n'), 3);
            var expected = Array.ConvertAll(commits, id => repo.Switch("--force", "--detach", id).Scan().Json());
            var cached = new ScanOptions { CacheDirectory = cache.Path };
            var main = repo.Switch("--force", "main").Scan(options: cached).Json();

            Assert.Equal(expected, commits.Select(id => repo.Scan(options: cached with { At = id }).Json()));
            Assert.Equal(expected, commits.Select(id => repo.Scan(Source.Library, new() { At = id }).Json()));
            Assert.Equal(main, repo.Scan(options: cached).Json());
        });

    [Fact]
    public void An_edit_of_the_same_size_is_parsed_again()
    {
        using var repo = TestFolder.Repository().Write("a.py", "").Write("b.py", "").Write("c.py", "import a").Commit();
        using var cache = new TestFolder();
        repo.Write("c.py", "import b").Commit();
        string Imported(string at) => repo.Scan(options: new() { At = at, CacheDirectory = cache.Path })
            .File("c.py").Imports![0].Path;
        Assert.Equal(("a.py", "b.py"), (Imported("HEAD~1"), Imported("HEAD")));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_submodule_is_read_at_its_recorded_commit_while_that_is_at_hand(Source source)
    {
        using var library = TestFolder.Repository().Write("a").Write("b").Write(".codecityignore", "b").Commit();
        using var repo = TestFolder.Repository().Write("top");
        repo.Git("submodule", "add", "--name", "other name", library.Url, "deps/lib");
        repo.Commit().Switch("--detach").Folder("deps/lib").Switch("--detach");
        var at = new ScanOptions { At = repo.Head };
        var expected = repo.Scan(source);
        Assert.Contains("deps/lib/a", expected.Paths());

        repo.Folder("deps/lib").Write("c").Commit();
        Assert.Equal(expected.Json(), repo.Commit().Scan(source, at).Json());
        repo.Git("submodule", "deinit", "--force", "deps/lib");
        repo.Git("rm", "deps/lib");
        Assert.Equal(expected.Json(), repo.Commit().Scan(source, at).Json());

        Directory.Move(repo.PathOf(".git/modules"), repo.PathOf(".git/elsewhere"));
        var without = repo.Scan(source, at);
        Assert.Equal([".gitmodules", "top"], without.Paths());
        Assert.Equal([("missing-submodule", "deps/lib")], without.Warnings.Select(each => (each.Code, each.Path!)));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_bare_repository_opens_at_its_head(Source source)
    {
        using var home = new TestFolder();
        var repo = home.Folder("shop").Init().Write("src/a").Commit().Write("b").Commit();
        var bare = repo.CloneTo(home.Folder("shop.git"), "--bare");
        Assert.Equal(repo.Scan(source).Json(), bare.Scan(source).Json());
        Assert.Equal(["a"], ScanPath(bare.PathOf("src"), new() { At = "HEAD~1" }, source).Paths());
        AssertFails("HEAD has no commit", () => home.Folder("empty.git").Init("--bare").Scan(source));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Every_kind_of_name_finds_the_commit_that_git_finds(Source source)
    {
        using var repo = TestFolder.Repository();
        var first = repo.Write("a").Commit().Head;
        var second = repo.Edit("a").Commit(subject: "Second").Head;
        var side = repo.Switch("-c", "side").Write("b").Commit().Head;
        var merge = repo.Switch("main").Merge("side").Head;
        repo.Git("tag", "light", first);
        repo.Git("tag", "-a", "-m", "Release", "v1", second);
        repo.Git("tag", "-a", "-m", "Again", "nested", "v1");
        repo.Git("tag", "blob", "HEAD:a");
        repo.Git("tag", "side", first);
        repo.Git("update-ref", "refs/remotes/origin/theirs", side);
        using var git = Open(repo, source);

        (string Typed, string Commit)[] names =
        [
            (first, first), (second[..8], second), ("main", merge), ("HEAD~2", first), ("main^2", side),
            ("light", first), ("v1", second), ("nested", second), ("v1~1", first), ("heads/side", side), ("@", merge),
            ("origin/theirs", side), ("theirs", side), ("2020-01-02", second), ("2020-01-03", second),
            ("2020-01-02T12:00:00Z", second), ("2020-01-02 11:59", first), ("2020-01-02T13:00+02:00", first),
        ];
        Assert.Equal(names, names.Select(name => (name.Typed, $"{Revisions.Resolve(git, name.Typed).Commit}")));
        Assert.Equal(new Revision("v1", Id(second), null, TestFolder.Day(2), "Second"), Revisions.Resolve(git, "v1"));
        Assert.Equal([$"light {first}", $"nested {second}", $"side {first}", $"v1 {second}"],
            git.ListTags().Select(tag => $"{tag.Name} {tag.Commit}"));
        Assert.Equal(Id(side), git.MergeBase(Id(merge), Id(side)));
        Assert.Null(git.MergeBase(Id(merge), Id(repo.Git("commit-tree", "-m", "Unrelated", "HEAD^{tree}"))));

        AssertFails("Write heads/side~1 or tags/side~1", () => Revisions.Resolve(git, "side~1"));
        AssertFails("the earliest is of 2020-01-01", () => Revisions.Resolve(git, "2019-12-31"));
        Assert.All(["mian", "HEAD~9", "blob", "HEAD:a", "light..main", "2020-13-01", new string('f', 40)],
            typed => AssertFails($"There is no revision '{typed}'", () => Revisions.Resolve(git, typed)));
        Assert.All(["", "--all", "-h", ":a", "^main", "a\0"],
            typed => AssertFails("is no revision. Give", () => Revisions.Resolve(git, typed)));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void An_abbreviation_that_two_commits_share_is_refused(Source source)
    {
        using var repo = TestFolder.Repository();
        var commits = Enumerable.Range(1, 800)
            .Select(time => $"commit refs/heads/main\ncommitter A <a@example.com> {time} +0000\ndata 0\n");
        repo.GitWithInput(System.Text.Encoding.ASCII.GetBytes(string.Concat(commits)), "fast-import", "--quiet");
        var shared = repo.Git("rev-list", "main").Split('\n').CountBy(id => id[..4]).First(each => each.Value > 1).Key;
        AssertFails("Give more of the id", () => repo.Scan(source, new() { At = shared }));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void What_a_clone_lacks_is_an_error_and_is_not_fetched(Source source)
    {
        using var origin = TestFolder.Repository().Write("src/a").Commit().Edit("src/a").Commit();
        using var home = new TestFolder();
        var older = new ScanOptions { At = "HEAD~1" };
        var shallow = origin.CloneTo(home.Folder("shallow"), "--depth=1");
        var blobless = origin.CloneTo(home.Folder("blobless"), "--filter=blob:none");
        var treeless = origin.CloneTo(home.Folder("treeless"), "--filter=tree:0");
        var before = home.Snapshot();

        AssertFails("git fetch --unshallow", () => shallow.Scan(source, older));
        AssertFails("git fetch --unshallow", () => shallow.Scan(source, new() { At = "2020-01-01" }));
        AssertFails("nothing is fetched: the content of src/a is missing", () => blobless.Scan(source, older));
        AssertFails("nothing is fetched: tree", () => treeless.Scan(source, older));
        AssertFails("There is no revision", () => blobless.Scan(source, new() { At = new string('f', 40) }));
        AssertFails("is in no git repository", () => home.Scan(source, older));
        Assert.Equal(shallow.Scan(source).Json(), shallow.Scan(source, new() { At = "HEAD" }).Json());
        Assert.Equal(before, home.Snapshot());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_large_blob_is_measured_in_pieces_and_then_known_by_its_id(Source source)
    {
        const int Size = 24 << 20;
        using var repo = TestFolder.Repository().Write("log", new string('\n', Size)).Commit();
        using var folder = new TestFolder();
        var (cache, id) = (new Storage.Cache(folder.Path), Id(repo.Git("rev-parse", "HEAD:log")));
        using var git = Open(repo, source);
        using var reader = git.OpenReader();
        var measures = new Files.BlobMeasures(cache, git.Info);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(new Files.Measure(Size, Size, null), measures.Of(id, reader, default));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        Assert.Null(measures.Of(Id(new string('f', 40)), reader, default));
        measures.Save();
        Assert.Equal(Size, new Files.BlobMeasures(cache, git.Info).Find(id)?.Lines);
    }

    [Fact]
    public void Trees_that_multiply_into_billions_of_files_are_refused()
    {
        using var repo = TestFolder.Repository().Write("a").Commit();
        var tree = repo.Git("rev-parse", "HEAD^{tree}");
        for (var level = 0; level < 10; level++)
        {
            var entries = string.Concat(Enumerable.Range(0, 10).Select(name => $"040000 tree {tree}\t{name}\n"));
            tree = repo.GitWithInput(System.Text.Encoding.ASCII.GetBytes(entries), "mktree");
        }

        var options = new ScanOptions { At = repo.Git("commit-tree", "-m", "Many", tree), MaxFiles = 100 };
        AssertFails("over 100 files", () => repo.Scan(options: options with { ReadHistory = false }));
    }

    private static ObjectId Id(string hex) => ObjectId.TryParse(hex)!.Value;

    private static IGitRepository Open(TestFolder repo, Source source) => GitRepositories.Open(
        Files.Disk.FolderPath(repo.Path), source == Source.Library ? null : Executables.Find("git"), default)!;

    private static Manifest ScanPath(string path, ScanOptions options, Source source)
    {
        using var target = ScanTarget.Parse(path, options);
        return Scan.Run(target, source == Source.Library ? options with { GitExecutable = null } : options).Manifest;
    }

    private static void AssertFails(string cause, Func<object> action) =>
        Assert.Contains(cause, Assert.Throws<CodeCityException>(action).Message);
}
