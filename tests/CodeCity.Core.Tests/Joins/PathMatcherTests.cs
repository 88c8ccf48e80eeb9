using CodeCity.Joins;

namespace CodeCity.Tests;

public sealed class PathMatcherTests
{
    private static readonly string[] Files =
    [
        "config.h", "index.ts", "src/cart.ts", "src/index.ts", "src/größe.ts",
        "web/a/src/main.ts", "web/a/src/only-a.ts", "web/b/src/main.ts", "web/b/src/only-b.ts",
    ];

    /// <summary>In the expected paths, - is no file and ? is several.</summary>
    [Theory]
    [InlineData(@"./src/cart.ts src\index.ts SRC/Cart.ts", "src/cart.ts src/index.ts src/cart.ts")]
    [InlineData("src/gro\u0308ße.ts", "src/größe.ts")]
    [InlineData("/home/me/shop/src/cart.ts file:///home/me/shop/index.ts", "src/cart.ts index.ts")]
    [InlineData("/home/me/shop/node_modules/x/index.ts", "-")]
    [InlineData("/ci/1/src/cart.ts /ci/1/index.ts /ci/1/node_modules/x/index.ts", "src/cart.ts index.ts -")]
    [InlineData("/ci/1/src/cart.ts /ci/1/index.ts /usr/include/config.h", "src/cart.ts index.ts -")]
    [InlineData(@"D:\a\shop\src\cart.ts /ci/shop/index.ts", "src/cart.ts index.ts")]
    [InlineData("/other/index.ts /other/a.ts /other/b.ts", "- - -")]
    [InlineData("example.com/m/src/cart.ts", "src/cart.ts")]
    [InlineData("../src/cart.ts ../index.ts", "src/cart.ts index.ts")]
    [InlineData("src/cart.ts old/config.h only-a.ts", "src/cart.ts - -")]
    [InlineData("old/config.h", "-")]
    [InlineData("src/main.ts", "?")]
    [InlineData("src/main.ts src/only-b.ts", "web/b/src/main.ts web/b/src/only-b.ts")]
    [InlineData("src/main.ts src/only-a.ts src/only-b.ts", "? web/a/src/only-a.ts web/b/src/only-b.ts")]
    [InlineData("/app/lib/main.ts /app/lib/only-a.ts", "web/a/src/main.ts web/a/src/only-a.ts")]
    public void The_paths_of_a_report_decide_together(string written, string expected) =>
        Assert.Equal(expected, Match(written));

    [Fact]
    public void Sources_and_the_place_of_the_report_settle_what_paths_leave_open()
    {
        Assert.Equal("web/a/src/main.ts", Match("main.ts", sources: [@"C:\ci\web\a\src", @"C:\ci\none"]));
        Assert.Equal("?", Match("src/main.ts", sources: ["/home/me/shop/web/a", "/home/me/shop/web/b"]));
        Assert.Equal("src/cart.ts", Match("cart.ts", sources: ["/app"]));
        Assert.Equal("web/b/src/main.ts", Match("src/main.ts", likely: "/home/me/shop/web/b/"));
    }

    [Fact]
    public void A_scan_of_one_package_does_not_take_the_paths_of_its_sibling()
    {
        var matcher = new PathMatcher(["src/main.ts"], "/home/me/shop/web/a/");
        Assert.Equal([PathMatcher.NoFile, 0], matcher.Match(["web/b/src/main.ts", "web/a/src/main.ts"], [], []));
        Assert.Equal(
            [PathMatcher.NoFile, 0], matcher.Match(["/ci/web/b/src/main.ts", "/ci/web/a/src/main.ts"], [], []));
    }

    private static string Match(string written, string[]? sources = null, string likely = "/elsewhere/") => string.Join(
        ' ',
        new PathMatcher(Files, "/home/me/shop/").Match(written.Split(' '), sources ?? [], [likely]).Select(file =>
            file switch { PathMatcher.NoFile => "-", PathMatcher.SeveralFiles => "?", _ => Files[file] }));
}
