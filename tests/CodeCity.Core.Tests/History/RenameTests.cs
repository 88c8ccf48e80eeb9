namespace CodeCity.Tests;

public sealed class RenameTests
{
    [Theory, ClassData(typeof(BothSources))]
    public void A_rename_with_an_edit_and_a_moved_directory_keep_the_whole_past(Source source)
    {
        using var repo = TestFolder.Repository().Write("lib/a").Write("lib/b").Commit("Ann")
            .Move("lib/a", "lib/c").Edit("lib/c").Commit("Bob")
            .Move("lib", "src").Commit("Bob");
        var manifest = repo.Scan(source);
        manifest.AssertHistory("src/c", 3, 1, 3);
        manifest.AssertHistory("src/b", 2, 1, 3);
        Assert.Equal("Bob:2 Ann:1", manifest.AuthorsOf("src/c"));
    }

    [Fact]
    public void A_commit_in_which_git_gives_up_on_renames_is_named()
    {
        using var repo = TestFolder.Repository();
        var numbers = Enumerable.Range(0, 1001).ToList();
        numbers.ForEach(number => repo.Write($"old{number}", $"old {number}"));
        repo.Commit();
        numbers.ForEach(number => repo.Delete($"old{number}").Write($"new{number}", $"new {number}"));
        var warning = Assert.Single(repo.Commit().Scan().Warnings);
        Assert.Equal("rename-limit", warning.Code);
        Assert.Contains(repo.Head, warning.Message, StringComparison.Ordinal);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void An_edit_on_one_branch_finds_the_file_that_another_renamed_and_not_its_successor(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit();
        repo.Git("branch", "side");
        repo.Move("a", "b").Commit().Switch("side").Edit("a").Commit("Side").Switch("main").Merge("side")
            .Write("a", TestFolder.Text("successor")).Commit("Later");
        var manifest = repo.Scan(source);
        manifest.AssertHistory("b", 3, 1, 3);
        Assert.Equal("Later:1", manifest.AuthorsOf("a"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_deleted_and_restored_file_keeps_its_past_even_before_it_is_committed(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit().Delete("a").Commit().Write("a");
        Assert.True(repo.Scan(source).File("a") is { Status: FileStatus.New, Commits: 2 });
        repo.Commit().Scan(source).AssertHistory("a", 3, 1, 3);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_file_that_only_a_merge_added_takes_that_merge(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit().Switch("-c", "side").Write("b").Commit()
            .Switch("main").Merge("--no-commit", "side").Write("evil").Write("later").Commit("Merger")
            .Edit("later").Commit().Switch("side").Edit("b").Commit().Switch("main").Merge("side");
        var manifest = repo.Scan(source);
        manifest.AssertHistory("evil", 1, 4, 4);
        manifest.AssertHistory("later", 2, 4, 5);
        Assert.Equal("Author One:2", manifest.AuthorsOf("b"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_file_that_a_merge_carried_into_a_moved_directory_keeps_its_past(Source source)
    {
        using var repo = TestFolder.Repository().Write("old/a").Commit();
        repo.Git("config", "merge.directoryRenames", "true");
        repo.Switch("-c", "side").Write("old/b").Commit().Switch("main").Move("old", "new").Commit().Merge("side");
        repo.Scan(source).AssertHistory("new/b", 1, 2, 2);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_rename_and_a_deletion_that_a_merge_turned_down_take_no_past_away(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Write("b").Commit()
            .Switch("-c", "side").Move("a", "z").Delete("b").Commit()
            .Switch("main").Merge("-s", "ours", "side");
        var manifest = repo.Scan(source);
        manifest.AssertHistory("a", 1, 1, 1);
        manifest.AssertHistory("b", 2, 1, 2);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void The_same_file_added_on_two_branches_has_both_commits(Source source)
    {
        using var repo = TestFolder.Repository().Commit().Switch("-c", "side").Write("a").Commit()
            .Switch("main").Write("a").Commit().Merge("side");
        repo.Scan(source).AssertHistory("a", 2, 2, 3);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_commit_to_ignore_counts_only_for_what_it_adds_and_its_renames_are_followed(Source source)
    {
        using var repo = TestFolder.Repository().Write("edited").Write("old").Commit()
            .Edit("edited").Move("old", "moved").Write("added").Commit("Formatter");
        repo.Write(".git-blame-ignore-revs", $"# Formatting\r\n\r\n{repo.Head} # all of it\r\nnonsense\r\n");
        var manifest = repo.Scan(source);
        manifest.AssertHistory("edited", 1, 1, 1);
        manifest.AssertHistory("moved", 1, 1, 1);
        Assert.Equal("Formatter:1", manifest.AuthorsOf("added"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_subtree_has_its_whole_past_and_the_root_none_of_it(Source source)
    {
        using var gui = TestFolder.Repository().Write("Makefile", TestFolder.Text("gui")).Write("old").Commit("Gui")
            .Move("old", "main.tcl").Edit("Makefile").Commit("Gui");
        using var repo = TestFolder.Repository().Write("Makefile").Commit("Host");
        repo.Git("fetch", gui.Path, "main");
        repo.Merge("-s", "ours", "--no-commit", "--allow-unrelated-histories", "FETCH_HEAD");
        repo.Git("read-tree", "--prefix=tools/gui/", "-u", "FETCH_HEAD");
        repo.Commit("Host").Edit("tools/gui/main.tcl").Edit("Makefile").Commit("Host");
        gui.Edit("Makefile").Write("new").Commit("Gui");
        repo.Git("fetch", gui.Path, "main");
        repo.Merge("-X", "subtree=tools/gui", "FETCH_HEAD");
        gui.Edit("Makefile").Commit("Gui");
        repo.Git("fetch", gui.Path, "main");
        repo.Merge("-s", "ours", "FETCH_HEAD");

        var manifest = repo.Scan(source);
        Assert.Equal("Host:2", manifest.AuthorsOf("Makefile"));
        Assert.Equal("Gui:4", manifest.AuthorsOf("tools/gui/Makefile"));
        Assert.Equal("Gui:2 Host:1", manifest.AuthorsOf("tools/gui/main.tcl"));
        Assert.Equal("Gui:1", manifest.AuthorsOf("tools/gui/new"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Unrelated_histories_that_meet_at_the_root_stay_there(Source source)
    {
        using var other = TestFolder.Repository().Write("src/b").Commit("Other");
        using var repo = TestFolder.Repository().Write("src/a").Commit("Host");
        repo.Git("fetch", other.Path, "main");
        var manifest = repo.Merge("--allow-unrelated-histories", "FETCH_HEAD").Scan(source);
        Assert.Equal(("Host:1", "Other:1"), (manifest.AuthorsOf("src/a"), manifest.AuthorsOf("src/b")));
    }
}
