namespace CodeCity.Tests;

public sealed class FilterTests
{
    [Theory]
    [InlineData(1, "", "", "a.ts b.js")]
    [InlineData(2, "", "", "a.ts b.js lib.js/f.md src/c.ts")]
    [InlineData(null, "*.ts", "", "a.ts src/c.ts src/test/d.ts")]
    [InlineData(null, "*.js", "", "b.js")]
    [InlineData(null, "*.{js,t{s,sx}}", "src", "a.ts b.js")]
    [InlineData(null, "?.js [de].*", "", "b.js src/test/d.ts src/test/e.tsx")]
    [InlineData(null, "src/*.ts", "", "src/c.ts")]
    [InlineData(null, "./src/**/*.ts", "", "src/c.ts src/test/d.ts")]
    [InlineData(null, "src/test/", "", "src/test/d.ts src/test/e.tsx")]
    [InlineData(null, "", "test *.js", "a.ts src/c.ts")]
    [InlineData(null, "", "test/*", "a.ts b.js lib.js/f.md src/c.ts src/test/d.ts src/test/e.tsx")]
    [InlineData(null, "", "src/** ./b.js", "a.ts lib.js/f.md")]
    [InlineData(null, "{a.ts [", "", "")]
    public void Depth_include_and_exclude_work_in_and_outside_a_repository(
        int? depth, string include, string exclude, string kept)
    {
        static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        using var folder = new TestFolder();
        Array.ForEach(Words("a.ts b.js lib.js/f.md src/c.ts src/test/d.ts src/test/e.tsx"), path => folder.Write(path));
        var options = new ScanOptions { Depth = depth, Include = Words(include), Exclude = Words(exclude) };

        Assert.Equal(Words(kept), folder.Scan(options: options).Paths());
        folder.Init().Commit();
        Assert.Equal(Words(kept), folder.Scan(Source.Executable, options).Paths());
        Assert.Equal(Words(kept), folder.Scan(Source.Library, options).Paths());
    }

    [Fact]
    public void Too_many_files_are_refused_with_the_remedy()
    {
        using var folder = new TestFolder().Write("a").Write("b").Write("d/c");
        var error = Assert.Throws<CodeCityException>(() => folder.Scan(options: new ScanOptions { MaxFiles = 2 }));
        Assert.Equal("There are over 2 files here. Narrow the scan with --depth or --exclude.", error.Message);
        Assert.Equal(2, folder.Scan(options: new ScanOptions { MaxFiles = 2, Depth = 1 }).Files.Count);
    }
}
