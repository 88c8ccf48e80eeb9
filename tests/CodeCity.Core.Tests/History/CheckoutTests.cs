namespace CodeCity.Tests;

public sealed class CheckoutTests
{
    [Theory, ClassData(typeof(BothSources))]
    public void A_repository_with_no_commit_says_so(Source source)
    {
        using var repo = TestFolder.Repository().Write("staged").Write("loose");
        repo.Git("add", "staged");
        var manifest = repo.Scan(source);
        Assert.Equal([FileStatus.New, FileStatus.New], manifest.Files.Select(file => file.Status));
        Assert.Equal(
            new ManifestRepository { Path = "", Branch = "main", History = HistoryExtent.None },
            Assert.Single(manifest.Repositories));
        Assert.Equal("no-commits", Assert.Single(manifest.Warnings).Code);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_subdirectory_has_relative_paths_the_past_from_outside_and_the_rules_from_above(Source source)
    {
        using var repo = TestFolder.Repository().Write(".gitignore", "*.log\n").Write("outside").Write("other").Commit()
            .Move("outside", "my app/src/inside").Write("my app/src/edited").Commit()
            .Write("my app/src/debug.log").Edit("my app/src/edited");
        var manifest = repo.Folder("my app/src").Scan(source);
        Assert.Equal(
            ["edited Edited", "inside Committed"], manifest.Files.Select(file => $"{file.Path} {file.Status}"));
        manifest.AssertHistory("inside", 2, 1, 2);
        Assert.Equal(("src", ""), (manifest.Name, Assert.Single(manifest.Repositories).Path));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_linked_worktree_and_a_detached_head_have_their_own_history(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit().Edit("a").Commit().Edit("a").Commit();
        using var linked = new TestFolder();
        repo.Git("worktree", "add", "-b", "side", linked.Path, "HEAD~1");
        repo.Switch("--detach", "HEAD~2");

        linked.Scan(source).AssertHistory("a", 2, 1, 2);
        Assert.Equal(["a"], linked.Scan(source).Paths());
        Assert.Equal("side", linked.Scan(source).Repositories[0].Branch);
        repo.Scan(source).AssertHistory("a", 1, 1, 1);
        Assert.Equal(
            new ManifestRepository { Path = "", Head = repo.Head, History = HistoryExtent.Complete },
            repo.Scan(source).Repositories[0]);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Submodules_bring_their_own_history_and_an_empty_one_is_no_error(Source source)
    {
        using var library = TestFolder.Repository().Write("a").Commit("Inner").Edit("a").Commit("Inner");
        using var repo = TestFolder.Repository().Write("a").Write(".gitattributes", "a linguist-generated\n");
        repo.Git("submodule", "add", library.Url, "libs/full");
        repo.Git("submodule", "add", library.Url, "libs/empty");
        repo.Commit("Outer").Git("submodule", "deinit", "libs/empty");

        var manifest = repo.Scan(source);
        Assert.Equal([".gitattributes", ".gitmodules", "a", "libs/full/a"], manifest.Paths());
        Assert.Equal(("Outer:1", "Inner:2"), (manifest.AuthorsOf("a"), manifest.AuthorsOf("libs/full/a")));
        Assert.Null(manifest.File("libs/full/a").Generated);
        Assert.Equal([("", repo.Head), ("libs/full", library.Head)], manifest.Repositories.Select(each =>
            (each.Path, each.Head!)));
        Assert.Empty(manifest.Warnings);
        Assert.Equal("Inner:2", repo.Folder("libs/full").Scan(source).AuthorsOf("a"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_folder_of_repositories_is_one_city_and_a_broken_one_stops_nothing(Source source)
    {
        using var folder = new TestFolder().Write("notes").Write("fake/.git/junk").Write("fake/a");
        folder.Folder("one").Init().Write("a").Commit("Ann").Folder("nested").Init().Write("a").Commit("Bob");
        folder.Folder("group/two").Init().Write("a").Commit("Ann").Edit("a").Commit("Bob");
        folder.Folder("broken").Init().Write("a").Commit().Write(".git/index", "garbage, and long enough to be read");

        var manifest = folder.Scan(source);
        Assert.Equal(["broken/a", "fake/a", "group/two/a", "notes", "one/a", "one/nested/a"], manifest.Paths());
        Assert.Equal(["Ann", "Bob"], manifest.Authors.Select(author => author.Name));
        Assert.Equal(("Ann:1 Bob:1", "Bob:1"), (manifest.AuthorsOf("group/two/a"), manifest.AuthorsOf("one/nested/a")));
        Assert.Equal(["broken", "group/two", "one", "one/nested"], manifest.Repositories.Select(each => each.Path));
        Assert.True(Assert.Single(manifest.Warnings) is { Code: "unreadable-repository", Path: "broken" });
        Assert.DoesNotContain(folder.Path, manifest.Json(), StringComparison.Ordinal);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_shallow_clone_says_that_it_is_cut_off(Source source)
    {
        using var origin = TestFolder.Repository().Write("a").Commit().Edit("a").Commit();
        using var clone = origin.CloneTo(new TestFolder(), "--depth", "1");
        var manifest = clone.Scan(source);
        manifest.AssertHistory("a", 1, 2, 2);
        Assert.Equal(HistoryExtent.Shallow, manifest.Repositories[0].History);
        Assert.Equal("shallow-history", Assert.Single(manifest.Warnings).Code);
    }

    [Theory]
    [InlineData(Source.Executable, "blob:none", true)]
    [InlineData(Source.Executable, "blob:none", false)]
    [InlineData(Source.Executable, "tree:0", true)]
    [InlineData(Source.Executable, "tree:0", false)]
    [InlineData(Source.Library, "blob:none", true)]
    [InlineData(Source.Library, "tree:0", true)]
    public void A_partial_clone_is_read_as_it_is_and_nothing_is_fetched(Source source, string filter, bool reachable)
    {
        using var origin = TestFolder.Repository().Write("a").Write("exact").Write("plain").Commit()
            .Move("exact", "exactly").Edit("plain").Commit()
            .Move("a", "b").Edit("b").Edit("plain").Commit()
            .Edit("b").Edit("exactly").Commit();
        using var clone = origin.CloneTo(new TestFolder(), $"--filter={filter}");
        if (!reachable)
        {
            Directory.Move(origin.PathOf(".git"), origin.PathOf("gone"));
        }

        var before = clone.Snapshot();
        var manifest = clone.Scan(source);
        Assert.Equal(before, clone.Snapshot());
        Assert.Equal(HistoryExtent.Partial, manifest.Repositories[0].History);
        Assert.Equal("partial-history", Assert.Single(manifest.Warnings).Code);
        Assert.All(manifest.Files, file => Assert.Equal(FileStatus.Committed, file.Status));
        int?[] commits = filter == "blob:none" ? [2, 3, 3] : [null, null, null];
        Assert.Equal(commits, manifest.Files.Select(file => file.Commits));
    }

    [Theory]
    [InlineData("sha256", true)]
    [InlineData("sparse checkout", false)]
    [InlineData("sparse index", true)]
    [InlineData("split index", true)]
    public void Rarer_formats_are_read_in_full_by_git_and_give_files_and_a_warning_without(string format, bool needsGit)
    {
        using var repo = TestFolder.Repository(format == "sha256" ? ["--object-format=sha256"] : [])
            .Write("in/old").Write("out/b").Commit().Move("in/old", "in/a").Edit("in/a").Commit();
        if (format == "split index")
        {
            repo.Git("update-index", "--split-index");
        }
        else if (format != "sha256")
        {
            var index = format == "sparse index" ? "--sparse-index" : "--no-sparse-index";
            repo.Git("sparse-checkout", "set", "--cone", index, "in");
        }

        string[] onDisk = format.StartsWith("sparse", StringComparison.Ordinal) ? ["in/a"] : ["in/a", "out/b"];
        var before = repo.Snapshot();
        var withGit = repo.Scan(Source.Executable);
        Assert.Equal(onDisk, withGit.Paths());
        withGit.AssertHistory("in/a", 2, 1, 2);
        Assert.Empty(withGit.Warnings);

        var without = repo.Scan(Source.Library);
        Assert.Equal(onDisk, without.Paths());
        Assert.Equal(needsGit ? ["unreadable-repository"] : [], without.Warnings.Select(warning => warning.Code));
        Assert.Equal(before, repo.Snapshot());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_missing_commit_costs_the_history_and_not_the_city(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit();
        var lost = repo.Head;
        var loose = repo.Edit("a").Commit().Edit("a").Commit().PathOf($".git/objects/{lost[..2]}/{lost[2..]}");
        File.Move(loose, repo.PathOf(".git/lost"));

        var manifest = repo.Scan(source);
        Assert.True(manifest.File("a") is { Lines: 22, Status: FileStatus.Committed, Commits: null });
        Assert.Equal("unreadable-repository", Assert.Single(manifest.Warnings).Code);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_damaged_link_to_the_git_directory_costs_the_history_and_not_the_city(Source source)
    {
        using var folder = new TestFolder().Write("a").Write(".git", "gitdir: a\0b\n");
        var manifest = folder.Scan(source);
        Assert.Equal(["a"], manifest.Paths());
        Assert.Null(manifest.File("a").Commits);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_linked_list_of_excludes_is_obeyed_and_one_that_leads_nowhere_costs_nothing(Source source)
    {
        Processes.NeedsUnix();
        using var repo = TestFolder.Repository().Write("a").Commit().Write("b").Write(".git/list", "b\n");
        repo.Shell("mkdir -p .git/info && ln -sf ../list .git/info/exclude");
        Assert.Equal(["a"], repo.Scan(source).Paths());

        var manifest = repo.Delete(".git/list").Scan(source);
        Assert.Equal(["a", "b"], manifest.Paths());
        Assert.Equal(1, manifest.File("a").Commits);
        Assert.Empty(manifest.Warnings);
    }
}
