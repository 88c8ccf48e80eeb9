using System.Text;

namespace CodeCity.Tests;

public sealed class AuthorTests
{
    [Theory, ClassData(typeof(BothSources))]
    public void Authors_are_grouped_as_git_shortlog_groups_them(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Write(".mailmap", """
            # A comment <c@example.com>
            Proper One <one@example.com>
            Proper One <one@example.com> <OLD@example.com>
            <two@example.com> <moved@example.com>
            Proper Three <three@example.com> shared login <shared@example.com>
            <x@example.com> Kept Name <one@example.com>
            """);
        string[] authors =
        [
            "one <one@example.com>", "uno <old@EXAMPLE.com>", "Two <moved@example.com>", "Two <other@example.com>",
            "Shared Login <shared@example.com>", "Four <shared@example.com>", "Five <c@example.com>",
            "Kept Name <one@example.com>",
        ];
        Array.ForEach(authors, author => repo.Edit("a").Commit(author));

        var expected = repo.Git("shortlog", "--summary", "--numbered", "HEAD").Split('\n')
            .Select(line => line.Trim().Split('\t')).Select(fields => $"{fields[1]}:{fields[0]}");
        Assert.Equal(string.Join(' ', expected), repo.Scan(source).AuthorsOf("a"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void A_latin1_name_is_one_author_spelled_right_declared_or_not(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit("René Müller");
        CommitRaw(repo.Edit("a"), "René Müller <r@example.com> 1600000000 +0000", "encoding ISO-8859-1\n");
        CommitRaw(repo.Edit("a"), "René Müller <r@example.com> 1600000000 +0000");
        Assert.Equal("René Müller:3", repo.Scan(source).AuthorsOf("a"));
    }

    [Theory, ClassData(typeof(BothSources))]
    public void No_address_and_no_absolute_path_reaches_the_manifest(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Commit("dev@corp.example <dev@corp.example>");
        var manifest = repo.Scan(source);
        Assert.Equal("dev:1", manifest.AuthorsOf("a"));
        Assert.DoesNotContain("@", manifest.Json(), StringComparison.Ordinal);
        Assert.DoesNotContain(repo.Path, manifest.Json(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Bob (bob@corp.example)", "Bob (bob)")]
    [InlineData("root@box.(none)", "root")]
    [InlineData("root@(none)", "root")]
    [InlineData("@handle", "@handle")]
    public void An_address_in_a_name_loses_its_domain_and_nothing_else(string name, string shown) =>
        Assert.Equal(shown, ManifestBuilder.PublicName(name));

    [Theory, ClassData(typeof(BothSources))]
    public void Dates_are_the_earliest_and_latest_author_dates_in_utc_whatever_their_order(Source source)
    {
        using var repo = TestFolder.Repository().Write("a").Write("zero").Write("future").Commit()
            .Edit("a").Commit(date: "2022-03-04T01:00:00+09:00")
            .Edit("a").Commit(date: "2015-06-07T08:09:10Z");
        CommitRaw(repo.Edit("zero"), "A <a@example.com> 0 +0000");
        CommitRaw(repo.Edit("future"), "A <a@example.com> 999999999999999 +0000");
        CommitRaw(repo.Edit("a"), "A <a@example.com> soon");

        var manifest = repo.Commit().Scan(source);
        var file = manifest.File("a");
        Assert.Equal(
            (4, new DateTime(2015, 6, 7, 8, 9, 10), new DateTime(2022, 3, 3, 16, 0, 0)),
            (file.Commits, file.Created, file.Modified));
        Assert.Contains("\"created\":\"1970-01-01T00:00:00Z\"", manifest.Json(), StringComparison.Ordinal);
        Assert.Equal(9999, manifest.File("future").Modified!.Value.Year);
    }

    /// <summary>Commits in Latin-1, with an author line that `git commit` would mend or refuse.</summary>
    private static void CommitRaw(TestFolder repo, string author, string moreHeaders = "")
    {
        repo.Git("add", "--all");
        var text = $"tree {repo.Git("write-tree")}\nparent {repo.Head}\nauthor {author}\n"
            + $"committer C <c@example.com> 1600000000 +0000\n{moreHeaders}\nChange\n";
        var id = repo.GitWithInput(
            Encoding.Latin1.GetBytes(text), "hash-object", "-w", "-t", "commit", "--literally", "--stdin");
        repo.Git("update-ref", "HEAD", id);
    }
}
