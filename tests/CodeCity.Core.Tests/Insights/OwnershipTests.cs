using CodeCity.History;
using CsCheck;

namespace CodeCity.Tests;

public sealed class OwnershipTests
{
    private static readonly string[] Folders = ["", "a/", "a/b/", "a-b/", "ab/", "c/d/"];

    /// <summary>Early names are the busiest, as in a real project.</summary>
    private static readonly Gen<(string Author, string[] Paths)> Commit = Gen.Select(
        Gen.Int[0, 7],
        Gen.Int[0, 7],
        Gen.Select(Gen.Int[0, 5], Gen.Int[0, 3], (folder, name) => $"{Folders[folder]}{name}.rb").Array[1, 2],
        (one, other, paths) => ($"P{Math.Min(one, other)}", paths.Distinct().ToArray()));

    [Fact]
    public void Truck_factors_follow_the_method_step_by_step() => Commit.Array[20, 150].SampleSeeded(5, log =>
    {
        using var repo = CouplingTests.Import([.. log.Select(each => each.Paths)], _ => "", index => log[index].Author);
        var manifest = repo.Scan();
        string[] AuthorsOf(ManifestFile file)
        {
            var names = log.Where(each => each.Paths.Contains(file.Path)).Select(each => each.Author).ToList();
            var degrees = names.CountBy(name => name).ToDictionary(each => each.Key, each => 3.293
                + (each.Key == names[0] ? 1.098 : 0) + (0.164 * each.Value)
                - (0.321 * Math.Log(1 + names.Count - each.Value)));
            var highest = degrees.Values.Max();
            return [.. degrees.Keys.Where(name => degrees[name] >= 3.293 && degrees[name] / highest > 0.75)];
        }

        Assert.NotEmpty(manifest.Directories!);
        foreach (var folder in manifest.Directories!)
        {
            var files = manifest.Files
                .Where(file => folder.Path == "" || file.Path.StartsWith(folder.Path + "/", StringComparison.Ordinal))
                .Select(AuthorsOf).ToList();
            var left = new Queue<string>(files.SelectMany(authors => authors).CountBy(name => name)
                .OrderByDescending(each => each.Value).ThenBy(each => each.Key).Select(each => each.Key));
            var factor = 0;
            for (; files.Count(authors => authors.Any(left.Contains)) >= files.Count / 2.0; factor++)
            {
                left.Dequeue();
            }

            Assert.Equal((folder.Path, files.Count, factor), (folder.Path, folder.Files, folder.TruckFactor));
        }
    });

    [Fact]
    public void An_island_has_fifty_lines_and_three_commits_and_nine_in_ten_by_one_person()
    {
        string[][] commits =
        [
            .. Enumerable.Repeat<string[]>(["fifty.rb", "short.rb", "young.rb", "vendor/copy.rb"], 2),
            ["fifty.rb", "short.rb", "vendor/copy.rb"], .. Enumerable.Repeat<string[]>(["nine.rb", "eight.rb"], 8),
            ["nine.rb"], ["nine.rb", "eight.rb"],
        ];
        // Each commit adds as many lines as its index.
        using var repo = CouplingTests.Import(
            commits,
            path => new string('\n', path switch { "fifty.rb" => 48, "short.rb" => 47, _ => 1000 }),
            index => index == commits.Length - 1 ? "Bob" : "Ann");
        using var clone = new TestFolder();

        static IEnumerable<string> Islands(TestFolder folder) => folder.Scan().Findings!
            .Where(each => each.Kind == "knowledge-island").Select(each => $"{each.Severity} {each.Paths[0]}");
        Assert.Equal(["Medium nine.rb", "Low fifty.rb"], Islands(repo));
        Assert.Empty(Islands(repo.CloneTo(clone, "--depth=12")));
    }

    [Fact]
    public void A_key_author_under_two_names_is_told_until_a_mailmap_joins_them()
    {
        string[][] commits = [.. Enumerable.Range(0, 21).Select(index => new[] { $"{index}.rb" })];
        using var repo = CouplingTests.Import(commits, _ => "", index => index < 11 ? "Ann" : "ann");
        IEnumerable<Gap> Gaps() => repo.Scan().Overview!.Gaps.Where(gap => gap.Subject == GapSubject.People);

        Assert.StartsWith("Ann and ann share an e-mail address", Assert.Single(Gaps()).Message);
        repo.Write(".mailmap", "Ann <ann@example.com>\n");
        Assert.Empty(Gaps());
        repo.Write(".mailmap", "Bob <bob@example.com> ann <ann@example.com>\n");
        Assert.Empty(Gaps());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Coauthors_count_toward_knowledge_through_the_mailmap_and_the_cache_and_bots_do_not(Source source)
    {
        const string Bot = "dependabot[bot] <1+dependabot[bot]@users.noreply.github.com>";
        using var cache = new TestFolder();
        using var repo = TestFolder.Repository().Write(".mailmap", "Bob <bob@example.com> <old@example.com>\n");
        repo.Write("alone").Commit("Ann", subject: """
            Squash

            Co-authored-by: annie <Ann@example.com>
            Co-authored-by: Copilot <1+Copilot@users.noreply.github.com>
            Co-authored-by: no address
            """);
        repo.Write("paired").Commit("Ann", subject: "Pair\n\nCO-AUTHORED-BY: bobby <old@example.com>\n\nReviewers: Cy");
        repo.Edit("paired").Commit("Ann", subject: "Pair\n\nCo-authored-by: Bob <bob@example.com>");
        repo.Edit("alone").Write("bumped").Commit(Bot).Edit("alone").Commit(Bot);
        repo.Write("prompted").Commit(Bot, subject: "Fix\n\nCo-authored-by: Zoë <zoe@example.com>");

        var options = new ScanOptions { CacheDirectory = cache.Path };
        var manifest = repo.Scan(source, options);
        Assert.Equal("Ann 1 1 Island 1", Owners(manifest, "alone"));
        Assert.Equal("Ann 1 2 Shared 0", Owners(manifest, "paired"));
        Assert.Equal("Zoë 1 1 Island 1", Owners(manifest, "prompted"));
        Assert.Null(manifest.File("bumped").MainAuthor);
        Assert.Equal(("Ann:2", "dependabot[bot]:2 Ann:1"), (manifest.AuthorsOf("paired"), manifest.AuthorsOf("alone")));
        Assert.Equal(
            [("Ann", null, null), ("dependabot[bot]", true, null), ("Zoë", (bool?)null, (bool?)true)],
            manifest.Authors.Take(3).Select(author => (author.Name, author.Bot, author.CoauthorOnly)));
        Assert.Equal(manifest.Json(), repo.Scan(source, options).Json());
    }

    [Fact]
    public void A_person_is_active_by_any_commit_of_the_repository_in_its_last_year()
    {
        using var repo = TestFolder.Repository().Write("src/left.rb", new string('\n', 60)).Commit("Gone");
        repo.Edit("src/left.rb").Commit("Gone").Edit("src/left.rb").Write("src/both.rb").Commit("Gone");
        repo.Edit("src/both.rb").Commit("Moved").Write("elsewhere.rb").Commit("Moved", ActivityTests.On(400));
        repo.Edit("src/both.rb").Commit("Here", ActivityTests.On(500));

        var manifest = repo.Folder("src").Scan();
        Assert.Equal("Gone 1 1 Abandoned 1", Owners(manifest, "left.rb"));
        Assert.Equal("Gone 0.333 3 Shared 0.667", Owners(manifest, "both.rb"));
        Assert.Equal([false, true, true], manifest.Authors.Select(author => author.Active!.Value));
        var island = Assert.Single(manifest.Findings!);
        Assert.Equal(
            ("knowledge-island", "Gone alone made all of its 3 commits, and has not committed since January 2020."),
            (island.Kind, island.Message));
    }

    [Fact]
    public void People_leave_until_over_half_of_a_folders_source_has_no_author()
    {
        var deep = string.Concat(Enumerable.Repeat("d/", 200));
        using var repo = TestFolder.Repository().Write("a/1.rb").Write("a/2.rb").Write("b/1.rb").Commit("Ann");
        repo.Write("b/2.rb").Write(deep + "1.rb").Commit("Bob").Write("b/3.rb").Commit("Cy");
        repo.Write("docs/1.md").Write("docs/2.md").Write("b/3.md").Write("vendor/1.rb").Commit("Dee");
        // One edit of another's file gives a degree of 3.23, which is under the limit of 3.293.
        repo.Edit("a/1.rb").Edit("a/2.rb").Commit("Eve");

        var manifest = repo.Scan();
        Assert.Equal(
            [" 6 2 Ann,Bob", "a 2 1 Ann", "b 3 2 Ann,Bob", $"{deep[..^1]} 1 1 Bob", "docs 2 1 Dee"],
            manifest.Directories!.Select(each => $"{each.Path} {each.Files} {each.TruckFactor} "
                + string.Join(',', each.KeyAuthors.Select(author => manifest.Authors[author].Name))));
        Assert.Equal((2, 204), (manifest.Overview!.Totals.TruckFactor, manifest.Overview.Totals.Directories));
    }

    [Theory]
    [InlineData("renovate[bot]", "", true)]
    [InlineData("Release Bot", "", true)]
    [InlineData("k8s-ci-robot", "", true)]
    [InlineData("Claude", "noreply@anthropic.com", true)]
    [InlineData("Claude", "claude@example.com", false)]
    [InlineData("Talbot", "", false)]
    [InlineData("Ann Jenkins", "", false)]
    public void Bots_are_told_from_people(string name, string email, bool isBot) =>
        Assert.Equal(isBot, Bots.Include(name, email));

    private static string Owners(Manifest manifest, string path)
    {
        var file = manifest.File(path);
        var main = manifest.Authors[file.MainAuthor!.Value].Name;
        return $"{main} {file.MainShare} {file.People} {file.Knowledge} {file.KnowledgeRisk}";
    }
}
