namespace CodeCity.Tests;

public sealed class RemoteTests : IDisposable
{
    private readonly TestFolder _origin = TestFolder.Repository().Write("a").Commit();

    public void Dispose() => _origin.Dispose();

    [Theory, ClassData(typeof(BothSources))]
    public void A_file_url_is_cloned_and_follows_new_commits_and_rewrites(Source source)
    {
        using var tool = new Tool(source);
        Assert.Equal(tool.ScanText(_origin.Path), tool.ScanText(_origin.Url));
        _origin.Write("b").Commit();
        Assert.Equal(tool.ScanText(_origin.Path), tool.ScanText(_origin.Url));
        _origin.Git("reset", "--hard", "HEAD~1");
        _origin.Switch("-c", "trunk").Write("c").Commit();
        Assert.Equal(tool.ScanText(_origin.Path), tool.ScanText(_origin.Url));
    }

    [Theory, ClassData(typeof(BothSources))]
    public async Task Offline_the_cached_copy_opens_with_a_warning(Source source)
    {
        using var tool = new Tool(source);
        await using var host = await GitHost.StartAsync(_origin);
        Assert.Equal("shop", (string?)tool.Scan(host.Url)["name"]);
        _origin.Write("b").Commit();
        Assert.Equal(["a", "b"], tool.Scan(host.Url).Paths());

        await host.StopAsync();
        var offline = tool.Scan(host.Url);
        Assert.Equal(["a", "b"], offline.Paths());
        Assert.Equal(["not-updated"], offline.Column("warnings", "code"));

        var failed = tool.Run("scan", host.Url, "--no-cache", "--quiet");
        Assert.Equal(2, failed.ExitCode);
        Assert.StartsWith(
            $"codecity: Could not clone {host.Url}: ", Assert.Single(failed.Errors.TrimEnd().Split('\n')));
        Assert.Empty(Directory.GetDirectories(tool.Home.PathOf("temp")));
    }

    [Theory, ClassData(typeof(BothSources))]
    public async Task A_password_in_the_url_is_used_and_neither_printed_nor_kept(Source source)
    {
        using var tool = new Tool(source);
        await using var host = await GitHost.StartAsync(_origin, "me:hunter2");
        var refused = tool.Run("scan", host.Url.Replace("://", "://me:wrong2@"));
        Assert.Equal(2, refused.ExitCode);
        Assert.DoesNotContain("wrong2", refused.Errors);

        var inUrl = host.Url.Replace("://", "://me:hunter2@");
        tool.Scan(inUrl);
        Assert.Empty(tool.Scan(inUrl).Column("warnings", "code"));
        Assert.All(
            Directory.GetFiles(tool.Home.PathOf("cache"), "*", SearchOption.AllDirectories),
            file => Assert.DoesNotContain("hunter2", File.ReadAllText(file)));
    }

    [Fact]
    public async Task The_users_credential_helper_is_asked()
    {
        using var tool = new Tool();
        await using var host = await GitHost.StartAsync(_origin, "me:hunter2");
        tool.Home.Write(".git-credentials", host.Url.Replace("://", "://me:hunter2@") + "\n");
        tool.Home.Write(".gitconfig", "[credential]\nhelper = store\n");
        Assert.Equal(["a"], tool.Scan(host.Url, "--no-cache").Paths());
    }

    [Theory]
    [InlineData("github:owner/name", "https://github.com/owner/name.git")]
    [InlineData("git@host.test:owner/name.git", "git@host.test:owner/name.git")]
    [InlineData("ssh://git@host.test/owner/name", "ssh://git@host.test/owner/name")]
    public void Other_addresses_go_to_git_as_they_should(string typed, string url)
    {
        using var tool = new Tool();
        // Only local transfers are allowed, so a wrong URL fails without leaving the machine.
        tool.Variables["GIT_ALLOW_PROTOCOL"] = "file";
        tool.Home.Write(".gitconfig", $"[url \"{_origin.Url}\"]\ninsteadOf = {url}\n");
        var manifest = tool.Scan(typed);
        Assert.Equal(("name", "a"), ((string?)manifest["name"], Assert.Single(manifest.Paths())));
    }

    [Fact]
    public async Task Two_first_runs_at_once_share_one_clone()
    {
        using var tool = new Tool();
        var runs = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => tool.ScanText(_origin.Url))));
        Assert.Single(runs.Distinct());
        Assert.Single(Directory.GetDirectories(tool.Home.PathOf("cache/clones")));
    }

    [Fact]
    public void An_empty_remote_opens_and_is_filled_later()
    {
        using var tool = new Tool();
        using var empty = TestFolder.Repository();
        Assert.Empty(tool.Scan(empty.Url).Paths());
        Assert.Empty(tool.Scan(empty.Url).Paths());
        Assert.Equal(["a"], tool.Scan(empty.Write("a").Commit().Url).Paths());
    }
}
