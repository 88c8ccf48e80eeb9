using System.Net.Sockets;
using System.Text;

namespace CodeCity.Tests;

public sealed class OddEntryTests
{
    [Fact]
    public void An_empty_folder_is_an_empty_city_that_says_so()
    {
        using var folder = new TestFolder();
        var manifest = folder.Scan();
        Assert.Empty(manifest.Files);
        Assert.Empty(manifest.Repositories);
        Assert.Equal("no-files", Assert.Single(manifest.Warnings).Code);
    }

    [Fact]
    public void Outside_a_repository_dates_come_from_the_disk_and_git_facts_are_absent()
    {
        using var folder = new TestFolder().Write("a");
        File.SetLastWriteTimeUtc(folder.PathOf("a"), new DateTime(2090, 5, 6, 7, 8, 9, 500, DateTimeKind.Utc));
        var file = folder.Scan().File("a");
        Assert.Equal(new DateTime(2090, 5, 6, 7, 8, 9), file.Modified);
        Assert.True(file is { Created: not null, Status: null, Commits: null, Authors: null });
        if (OperatingSystem.IsLinux() && folder.Shell("stat -c %W a") is not "0" and var born)
        {
            Assert.Equal(born, $"{new DateTimeOffset(file.Created!.Value).ToUnixTimeSeconds()}");
        }
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Odd_names_have_their_history_and_are_sorted_by_their_bytes(Source source)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other file systems refuse some of these names, or fold case.");
        string[] names =
        [
            "a b", "\"q\"", "it's", "#1", "100%", "c++", "-rf", "文件.c", "😀", "\uFF5E", "Case", "case", "tab\there",
            "new\nline", "back\\slash", ":colon", "*", "a/b", "a.b", "a-b", " lead", "trail ",
        ];
        using var repo = TestFolder.Repository();
        Array.ForEach(names, name => repo.Write(name));
        repo.Commit();
        Array.ForEach(names, name => repo.Edit(name));

        var manifest = repo.Commit().Scan(source);
        Assert.Equal(repo.Git("ls-files", "-z").Split('\0')[..^1], manifest.Paths());
        Assert.All(names, name => manifest.AssertHistory(name, 2, 1, 2));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_name_that_is_not_utf8_is_skipped(Source source)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other file systems refuse such a name.");
        using var folder = new TestFolder().Write("good");
        folder.Shell(@"echo x > ""$(printf 'caf\351')""");
        foreach (var manifest in new[] { folder.Scan(source), folder.Init().Commit().Scan(source) })
        {
            Assert.Equal(["good"], manifest.Paths());
            Assert.Equal(
                new SkippedItem { Path = "caf\uFFFD", Reason = SkipReason.Unreadable },
                Assert.Single(manifest.Skipped));
        }
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Links_pipes_and_sockets_are_neither_followed_nor_opened(Source source)
    {
        Processes.NeedsUnix();
        using var outside = new TestFolder().Write("secret");
        using var folder = new TestFolder().Write("file");
        folder.Shell($"ln -s . self && ln -s nothing broken && ln -s '{outside.Path}' out && mkfifo pipe");
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        socket.Bind(new UnixDomainSocketEndPoint(folder.PathOf("socket")));

        Assert.Equal(
            ["broken Symlink", "out Symlink", "pipe Special", "self Symlink", "socket Special"],
            folder.Scan(source).Skipped.Select(item => $"{item.Path} {item.Reason}"));
        var manifest = folder.Init().Commit().Scan(source);
        Assert.Equal(["file"], manifest.Paths());
        Assert.Equal(3, manifest.Skipped.Count(item => item.Reason == SkipReason.Symlink));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void What_took_the_place_of_a_tracked_entry_is_not_trusted(Source source)
    {
        Processes.NeedsUnix();
        using var outside = new TestFolder().Write("secret");
        using var repo = TestFolder.Repository().Write("dir/secret").Write("file").Write("kept").Commit();
        repo.Shell($"rm -r dir file && ln -s '{outside.Path}' dir && mkfifo file .mailmap");

        var manifest = repo.Scan(source);
        Assert.Equal(["kept"], manifest.Paths());
        Assert.Contains(new SkippedItem { Path = "dir", Reason = SkipReason.Symlink }, manifest.Skipped);
        Assert.Contains(new SkippedItem { Path = "file", Reason = SkipReason.Special }, manifest.Skipped);
    }

    [Theory]
    [InlineData("../secret")]
    [InlineData(".git/HEAD")]
    public void An_index_cannot_list_a_path_outside_the_work_tree(string path)
    {
        using var outer = new TestFolder().Write("secret");
        var repo = outer.Folder("repo").Init().Write("123456789").Write("z").Commit();
        var index = Encoding.Latin1.GetString(File.ReadAllBytes(repo.PathOf(".git/index")));
        repo.Delete("123456789").Write(".git/index", Encoding.Latin1.GetBytes(index.Replace("123456789", path)));
        Assert.Contains(path, repo.Git("ls-files"), StringComparison.Ordinal);
        Assert.Equal(["z"], repo.Scan().Paths());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Files_that_are_gone_or_vanish_during_the_scan_are_left_out(Source source)
    {
        using var repo = TestFolder.Repository().Write("deleted").Write("kept").Write("z/vanishing").Commit()
            .Delete("deleted");
        using var target = ScanTarget.Parse(repo.Path);
        var options = source == Source.Library ? new ScanOptions { GitExecutable = null } : new ScanOptions();
        var files = target.SourceFor(options, default);
        using var inventory = new Files.Inventory(files, options, _ => { }, default);
        inventory.Take(_ => { });
        repo.Delete("z/vanishing");
        new Files.Measurer(files.OpenMeasures(null, DateTime.UtcNow), _ => { }, default).MeasureAll(inventory.Files);

        var manifest = ManifestBuilder.Build("", inventory, null, [], []);
        Assert.Equal(["kept"], manifest.Paths());
        Assert.Empty(manifest.Skipped);
    }

    [Fact]
    public void A_folder_of_50000_files_and_folders_200_deep_are_scanned()
    {
        var deep = string.Concat(Enumerable.Repeat("d/", 200)) + "bottom";
        using var folder = new TestFolder().Write(deep);
        Parallel.For(0, 50_000, index => File.Create(folder.PathOf($"f{index}")).Dispose());
        var paths = folder.Scan().Paths();
        Assert.Equal((50_001, deep), (paths.Length, paths[0]));
    }
}
