using CsCheck;

namespace CodeCity.Tests;

public sealed class IgnoreTests
{
    /// <summary>A .gitignore, the paths that git 2.39 hides by it, and those that it shows.</summary>
    public static TheoryData<string, string[], string[]> Rules => new()
    {
        { "bin\n", ["bin/x", "src/bin/x"], ["cabin/x", "binary.c"] },
        { "foo\n", ["foo", "a/foo"], ["barfoo", "foobar"] },
        { ".env\n", [".env"], ["my.env", "xenv", ".env.local"] },
        { "*.log\n", ["a.log", "d/a.log"], ["a.logx", "alog"] },
        { "/top.txt\n", ["top.txt"], ["d/top.txt"] },
        { "doc/*.txt\n", ["doc/a.txt"], ["doc/x/a.txt", "y/doc/a.txt"] },
        { "out/\n", ["out/a", "d/out/a"], ["e/out", "layout/a"] },
        { "**/gen\n", ["gen/a", "a/b/gen/c"], ["regen/a"] },
        { "a/**/z\n", ["a/z", "a/b/z", "a/b/c/z"], ["b/a/z"] },
        { "abc/**\n", ["abc/x", "abc/d/y"], ["d/abc/x"] },
        { "a+b.txt\n", ["a+b.txt"], ["aab.txt"] },
        { "(old)\n", ["(old)/a"], ["old/a"] },
        { "file(1).txt\n", ["file(1).txt"], ["file1.txt"] },
        { "$tf/\n", ["$tf/a"], ["tf/a"] },
        { "~$*\n", ["~$report.docx"], ["report.docx"] },
        { "*$py.class\n", ["A$py.class"], ["Apy.class"] },
        { "a|b\n", ["a|b"], ["a", "b"] },
        { "^x\n", ["^x"], ["x"] },
        { "c++/\n", ["c++/a.cc"], ["c/a.c"] },
        { "[abc\n", [], ["a", "abc"] },
        { "{a,b}.txt\n", ["{a,b}.txt"], ["a.txt"] },
        { "*.[oa]\n", ["x.o", "x.a"], ["x.c"] },
        { "*.[!oa]\n", ["x.c"], ["x.o"] },
        { "[Dd]ebug/\n", ["Debug/a", "debug/b"], ["debugger/a"] },
        { "v[0-9].txt\n", ["v1.txt"], ["vx.txt"] },
        { "v[[:digit:]].txt\n", ["v1.txt"], ["vx.txt"] },
        { "?.c\n", ["a.c", "d/a.c"], ["ab.c"] },
        { "*.log\n!keep.log\n", ["a.log"], ["keep.log", "d/keep.log"] },
        { "out/\n!out/keep.txt\n", ["out/keep.txt", "out/a"], [] },
        { "out/*\n!out/keep.txt\n", ["out/a"], ["out/keep.txt"] },
        { "*\n!*/\n!*.cs\n", ["d/a.txt"], ["a.cs", "d/a.cs"] },
        { "# note\n\n\\#lit\n", ["#lit"], ["# note"] },
        { "\\!bang\n", ["!bang"], ["bang"] },
        { "trail.txt   \n", ["trail.txt"], [] },
        { "my file.txt\n", ["my file.txt"], ["myfile.txt"] },
        { "résumé*\n", ["résumé.pdf"], ["resume.pdf"] },
        { "a.txt\r\nb.txt\r\n", ["a.txt", "b.txt"], ["c.txt"] },
        { "\uFEFFfirst.txt\n", ["first.txt"], [] },
        { "Makefile\n", ["Makefile"], ["d/makefile"] },
        { "*.TMP\n", ["a.TMP"], ["b.tmp"] },
    };

    [Theory, MemberData(nameof(Rules))]
    public void Rules_hide_what_git_hides_in_and_outside_a_repository(string rules, string[] hidden, string[] shown)
    {
        using var folder = new TestFolder().Write(".codecityignore", rules);
        foreach (var path in hidden.Concat(shown))
        {
            folder.Write(path, "x");
        }

        void AssertShown(Manifest manifest) =>
            Assert.Equal(shown.Order(), manifest.Paths().Except([".gitignore", ".codecityignore"]).Order());

        AssertShown(folder.Scan());
        folder.Delete(".codecityignore").Write(".gitignore", rules);
        AssertShown(folder.Scan());
        folder.Init().Git("config", "core.ignorecase", "false");
        AssertShown(folder.Scan(Source.Executable));
        AssertShown(folder.Scan(Source.Library));
    }

    [Fact]
    public void Random_rules_in_nested_files_hide_what_git_hides()
    {
        using var folder = TestFolder.Repository();
        string[] names = ["a", "b", "ab", "a.c", "b-1"];
        foreach (var parent in new[] { "", "d/", "d/e/", "d/e/d/", "e/", "ba/d/" })
        {
            Array.ForEach(names, name => folder.Write(parent + name, "x"));
        }

        var piece = Gen.OneOf(
            "a", "b", "d", "e", ".c", "*", "*", "?", "/", "/", "**/", "/**/", "[a-b]", "[!a]", "[]a-]", "[[:alpha:]]",
            "[", "\\a", "-1", " ");
        var rule = Gen.Select(Gen.OneOf("", "", "!", "/"), piece.Array[1, 4], Gen.OneOf("", "", "/", "/**"))
            .Select((start, pieces, end) => start + string.Concat(pieces) + end)
            // Git's treatment of `**` after a literal start has changed between versions.
            .Where(line => !System.Text.RegularExpressions.Regex.IsMatch(line, @"[^/!]\*\*"));
        var file = rule.Array[1, 4].Select(lines => string.Join('\n', lines) + "\n");
        Gen.Select(file, file).SampleSeeded(150, rules =>
        {
            folder.Write(".gitignore", rules.Item1).Write("d/.gitignore", rules.Item2);
            var shown = folder.Git("ls-files", "--others", "--exclude-standard");
            Assert.Equal(shown, string.Join('\n', folder.Scan(Source.Library).Paths()));
        });
    }

    [Fact]
    public void A_nested_file_brings_back_what_an_outer_one_hides()
    {
        using var folder = new TestFolder().Write(".gitignore", "*.log\n").Write("d/.gitignore", "!keep.log\n")
            .Write("d/keep.log").Write("d/other.log");
        Assert.Equal([".gitignore", "d/.gitignore", "d/keep.log"], folder.Scan().Paths());
    }

    [Fact]
    public void Many_stars_take_no_exponential_time()
    {
        var name = new string('a', 200);
        using var folder = new TestFolder().Write(".gitignore", string.Concat(Enumerable.Repeat("*a", 40)) + "[b]\n")
            .Write(name);
        Assert.Contains(name, folder.Scan().Paths());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Tracked_files_are_shown_whatever_their_names_and_the_rules(Source source)
    {
        using var repo = TestFolder.Repository().Write("a.log").Write("build/x").Write("vendor/y").Commit()
            .Write(".gitignore", "*.log\nbuild/\n").Write("b.log").Write("build/z");
        Assert.Equal([".gitignore", "a.log", "build/x", "vendor/y"], repo.Scan(source).Paths());
        Assert.Equal(
            [".gitignore", "a.log", "b.log", "build/x", "build/z", "vendor/y"],
            repo.Scan(source, new ScanOptions { UseGitignore = false }).Paths());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Codecityignore_hides_tracked_files_too_and_counts_from_above_the_scanned_folder(Source source)
    {
        using var repo = TestFolder.Repository().Write(".codecityignore", "*.snap\n/src/gen/\n")
            .Write("src/a.snap").Write("src/gen/b").Write("src/c").Commit();
        Assert.Equal([".codecityignore", "src/c"], repo.Scan(source).Paths());
        Assert.Equal(["c"], repo.Folder("src").Scan(source, new ScanOptions { UseGitignore = false }).Paths());
    }

    [Theory, ClassData(typeof(BothSources))]
    public void An_ignored_folder_is_empty_and_names_the_remedy(Source source)
    {
        using var repo = TestFolder.Repository().Write(".git/info/exclude", "out\n").Write("out/deep/a").Commit();
        var manifest = repo.Folder("out/deep").Scan(source);
        Assert.Empty(manifest.Files);
        Assert.Contains("--no-gitignore", Assert.Single(manifest.Warnings).Message, StringComparison.Ordinal);
    }
}
