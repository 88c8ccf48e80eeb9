namespace CodeCity.Tests;

/// <summary>The user's settings and permissions, which only a process of its own can have.</summary>
public sealed class EnvironmentTests
{
    [Theory, ClassData(typeof(BothSources))]
    public void Settings_about_output_and_stray_variables_change_no_byte(Source source)
    {
        using var repo = TestFolder.Repository().Write("é/a").Commit("Zoë").Move("é/a", "é/b").Edit("é/b").Commit();
        using var other = TestFolder.Repository().Write("other").Commit();
        using var tool = new Tool(source);
        var expected = tool.ScanText(repo.Path, "--no-cache");

        tool.Home.Write("names", "Wrong <Author.One@example.com>\n").Write(".gitconfig", """
            [log]
            showSignature = true
            [color]
            ui = always
            [core]
            quotepath = true
            abbrev = 5
            [diff]
            renames = false
            renameLimit = 1
            relative = true
            [i18n]
            logOutputEncoding = UTF-16
            [mailmap]
            file = ~/names
            """);
        repo.Git("replace", "--graft", "HEAD");
        tool.Variables["GIT_DIR"] = other.PathOf(".git");
        tool.Variables["GIT_WORK_TREE"] = other.Path;
        tool.Variables["GIT_INDEX_FILE"] = other.PathOf(".git/index");
        tool.Variables["GIT_TRACE"] = tool.Variables["GIT_FLUSH"] = "1";
        tool.Variables["LANGUAGE"] = tool.Variables["LC_ALL"] = "de_DE.UTF-8";
        tool.Variables["TZ"] = "Asia/Tokyo";
        Assert.Equal(expected, tool.ScanText(repo.Path, "--no-cache"));
        Assert.Contains("\"commits\":2,", expected);
    }

    [Theory, ClassData(typeof(BothSources))]
    public void The_users_ignore_line_ending_and_file_mode_settings_are_honoured(Source source)
    {
        Processes.NeedsUnix();
        using var repo = TestFolder.Repository().Write("crlf", "a\nb\n").Write("mode").Commit().Delete("crlf");
        repo.Shell("git -c core.autocrlf=true checkout crlf && touch -t 203001010000 crlf && chmod +x mode");
        repo.Write("by-default").Write("by-setting");
        using var tool = new Tool(source);
        IEnumerable<string> Statuses() =>
            tool.Scan(repo.Path)["files"]!.AsArray().Select(file => $"{file!["path"]} {file["status"]}");

        tool.Home.Write(".config/git/ignore", "by-default\n");
        Assert.Equal(["by-setting new", "crlf edited", "mode edited"], Statuses());

        tool.Home.Write("ignored", "by-setting\n").Write(".gitconfig", "[core]\nexcludesFile = ~/ignored\nautocrlf\n");
        repo.Git("config", "core.fileMode", "false");
        Assert.Equal(["by-default new", "crlf committed", "mode committed"], Statuses());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Another_users_repository_has_no_history_until_the_user_applies_the_remedy(Source source)
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess, "Only root can give files away.");
        using var repo = TestFolder.Repository().Write(".gitignore", ".env\n").Commit().Write(".env");
        repo.Shell("chown -R 65534 .");
        using var tool = new Tool(source);

        var manifest = tool.Scan(repo.Path);
        Assert.Equal([".gitignore"], manifest.Paths());
        Assert.Equal(["none"], manifest.Column("repositories", "history"));
        var remedy = Assert.Single(manifest.Column("warnings", "message")).Split(": ")[^1];
        Assert.StartsWith("git config --global --add safe.directory", remedy);
        Assert.False(File.Exists(tool.Home.PathOf(".gitconfig")));

        repo.Shell($"unset GIT_CONFIG_GLOBAL; HOME='{tool.Home.Path}' {remedy}");
        Assert.Equal(["1"], tool.Scan(repo.Path).Column("files", "commits"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void What_git_would_ignore_stays_hidden_when_the_repository_cannot_be_read(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit().Write(".env").Write("key.pem");
        repo.Write(".git/info/exclude", ".env\n").Write(".git/index", "damaged");
        using var tool = new Tool(source);
        tool.Home.Write("ignored", "*.pem\n").Write(".gitconfig", "[core]\nexcludesFile = ~/ignored\n");

        var manifest = tool.Scan(repo.Path);
        Assert.Equal(["unreadable-repository"], manifest.Column("warnings", "code"));
        Assert.Equal(["a"], manifest.Paths());
    }

    [Theory]
    [InlineData("inside")]
    [InlineData("missing")]
    public void A_temporary_folder_that_is_missing_or_inside_the_checkout_changes_no_byte(string name)
    {
        using var repo = TestFolder.Repository().Write("inside/a").Commit();
        using var tool = new Tool();
        var expected = tool.ScanText(repo.Path);
        tool.Variables["TMPDIR"] = tool.Variables["TMP"] = repo.PathOf(name);
        // The runtime would put its own sockets there.
        tool.Variables["DOTNET_EnableDiagnostics"] = "0";
        Assert.Equal(expected, tool.ScanText(repo.Path));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void What_may_not_be_read_is_skipped_in_and_outside_a_repository(Source source)
    {
        Processes.NeedsUnix();
        using var folder = new TestFolder().Write("in/open").Write("in/locked/a").Write("in/private");
        folder.Shell("chmod 000 in/locked in/private");
        using var tool = new Tool(source).HeedingPermissions();

        foreach (var manifest in new[] { tool.Scan(folder.PathOf("in")), tool.Scan(folder.Init().PathOf("in")) })
        {
            Assert.Equal(["open"], manifest.Paths());
            Assert.Equal(["locked", "private"], manifest.Column("skipped", "path"));
            Assert.Equal(["unreadable", "unreadable"], manifest.Column("skipped", "reason"));
        }

        Assert.Contains("you may not list it", tool.Run("scan", folder.PathOf("in/locked")).Errors);
    }

    [Fact]
    public async Task A_cache_that_is_shared_by_runs_at_once_or_read_only_changes_no_byte()
    {
        Processes.NeedsUnix();
        using var repo = TestFolder.Repository().Write("a").Commit();
        using var tool = new Tool().HeedingPermissions();
        var expected = tool.ScanText(repo.Path, "--no-cache");
        var runs = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => tool.ScanText(repo.Path))));
        Assert.All(runs, run => Assert.Equal(expected, run));

        tool.Home.Shell("chmod -R a-w cache");
        repo.Edit("a").Commit();
        Assert.Equal(tool.ScanText(repo.Path, "--no-cache"), tool.ScanText(repo.Path));
    }

    [Fact]
    public void A_program_named_git_in_the_current_directory_is_not_run()
    {
        Processes.NeedsUnix();
        using var tool = new Tool();
        tool.Home.WriteScript("git", "touch \"$HOME/ran\"").Folder("repo").Init().Write("a").Commit();
        tool.Variables["PATH"] = ".::" + Environment.GetEnvironmentVariable("PATH");
        Assert.Equal(["1"], tool.Scan("repo").Column("files", "commits"));
        Assert.False(File.Exists(tool.Home.PathOf("ran")));
    }
}
