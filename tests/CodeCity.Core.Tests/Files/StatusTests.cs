namespace CodeCity.Tests;

public sealed class StatusTests
{
    private static readonly DateTime Touched = new(2031, 2, 3, 4, 5, 6, DateTimeKind.Utc);

    [Theory, ClassData(typeof(BothSources))]
    public void Edited_and_new_files_take_their_time_from_the_disk(Source source)
    {
        using var repo = TestFolder.Repository().Write("touched").Write("edited").Write("staged").Write("old").Commit()
            .Edit("edited").Edit("staged").Write("untracked").Write("added").Write("intended").Move("old", "moved");
        repo.Git("add", "staged", "added");
        repo.Git("add", "--intent-to-add", "intended");
        foreach (var file in Directory.GetFiles(repo.Path))
        {
            File.SetLastWriteTimeUtc(file, Touched);
        }

        var manifest = repo.Scan(source);
        Assert.Equal(
            ["added New 0", "edited Edited 1", "intended New 0", "moved Edited 1", "staged Edited 1",
                "touched Committed 1", "untracked New 0"],
            manifest.Files.Select(file => $"{file.Path} {file.Status} {file.Commits}"));
        manifest.AssertHistory("touched", 1, 1, 1);
        Assert.Equal((TestFolder.Day(1), Touched), (manifest.File("edited").Created, manifest.File("edited").Modified));
        Assert.Equal(Touched, manifest.File("untracked").Modified);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Without_history_a_committed_file_has_a_status_and_no_dates(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit();
        var manifest = repo.Scan(source, new ScanOptions { ReadHistory = false });
        Assert.True(
            manifest.File("a") is { Status: FileStatus.Committed, Created: null, Modified: null, Commits: null });
        Assert.Equal(
            (repo.Head, HistoryExtent.None), (manifest.Repositories[0].Head, manifest.Repositories[0].History));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void In_a_merge_with_conflicts_each_file_is_listed_once(Source source)
    {
        using var repo = TestFolder.Repository().Write("both").Write("calm").Commit()
            .Switch("-c", "side").Write("both", "side\n").Write("theirs").Commit()
            .Switch("main").Write("both", "main\n").Commit();
        Assert.Throws<InvalidOperationException>(() => repo.Merge("side"));
        Assert.Equal(
            ["both Edited", "calm Committed", "theirs New"],
            repo.Scan(source).Files.Select(file => $"{file.Path} {file.Status}"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_filtered_file_is_edited_only_when_its_size_has_changed(Source source)
    {
        using var repo = TestFolder.Repository().Write(".gitattributes", "*.big filter=store\n");
        repo.Git("config", "filter.store.clean", "git hash-object --stdin");
        repo.Write("touched.big").Write("grown.big").Commit().Edit("grown.big");
        File.SetLastWriteTimeUtc(repo.PathOf("touched.big"), Touched);

        var manifest = repo.Scan(source);
        Assert.Equal(FileStatus.Committed, manifest.File("touched.big").Status);
        Assert.Equal(FileStatus.Edited, manifest.File("grown.big").Status);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void No_program_that_the_configuration_names_is_run_and_nothing_is_written(Source source)
    {
        Processes.NeedsUnix();
        using var traps = new TestFolder();
        var trap = traps.WriteScript("trap", $"touch '{traps.PathOf("sprung")}'; exit 1").PathOf("trap");
        using var repo = TestFolder.Repository().Write(".gitattributes", "* filter=x diff=x\n").Write("a").Commit()
            .Move("a", "b").Edit("b").Commit();
        File.SetLastWriteTimeUtc(repo.PathOf("b"), Touched);
        string[] keys =
        [
            "core.fsmonitor", "core.pager", "pager.config", "pager.rev-parse", "filter.x.clean", "filter.x.process",
            "diff.x.textconv", "diff.x.command", "diff.external", "gpg.program", "core.alternateRefsCommand",
        ];
        Array.ForEach(keys, key => repo.Git("config", key, trap));
        File.Copy(trap, repo.PathOf(".git/hooks/post-index-change"));
        var before = repo.Snapshot();

        repo.Scan(source).AssertHistory("b", 2, 1, 2);
        Assert.False(File.Exists(traps.PathOf("sprung")));
        Assert.Equal(before, repo.Snapshot());

        repo.Shell("git status; true");
        Assert.True(File.Exists(traps.PathOf("sprung")), "Plain git must fall into the trap, or it proves nothing.");
    }
}
