using CodeCity.Joins;

namespace CodeCity.Tests;

public sealed class CoverageTests
{
    private const string Cobertura = """

        <?xml version="1.0" encoding="UTF-16"?>
        <!DOCTYPE coverage SYSTEM "http://127.0.0.1:1/coverage-04.dtd">
        <coverage><sources><source>D:\a\1\src\</source></sources><packages><package><classes>
          <class name="Cart" filename="cart.ts">
            <methods><method><lines><line number="2" hits="0"/></lines></method></methods>
            <lines><line number="2" hits="0"/><line number="3" hits="1"/></lines>
          </class>
          <class name="Cart$1" filename="cart.ts"><lines><line number="9" hits="0"/></lines></class>
          <class name="Empty" filename="empty.ts"><lines/></class>
        </classes></package></packages></coverage>
        """;

    [Fact]
    public void Records_classes_and_reports_are_merged_by_line()
    {
        const string Lcov = "TN:\nSF:src/cart.ts\nDA:1,0\nDA:2,0,abc\nDA:3,0\nend_of_recordSF:./src/cart.ts\n"
            + "DA:1,18446744073709551616\nBRDA:1,0,0,-\nend_of_record\nSF:sums.ts\nLF:8\nLH:2\nend_of_record";
        var city = Given.City("src/cart.ts", "src/empty.ts", "src/other.ts", "sums.ts");
        city = city with { Files = [.. city.Files.Select(file => file with { Complexity = 10 })] };
        var joined = Join.Apply(city, "", [Read(Lcov), Read(Cobertura)], []);
        Assert.Equal(
            [
                new FileCoverage { Covered = 2, Coverable = 4, Share = 0.5, Risk = 5 },
                new FileCoverage { Covered = 0, Coverable = 0 },
                null,
                new FileCoverage { Covered = 2, Coverable = 8, Share = 0.25, Risk = 7.5 },
            ],
            joined.Files.Select(file => file.Coverage));
        Assert.Empty(joined.Warnings);
    }

    [Fact]
    public void A_path_that_matches_no_file_is_told_without_the_folders_of_its_machine()
    {
        var report = Read("SF:/home/secret/shop/a.ts\nend_of_record\nSF:/home/secret/shop/src/gone.ts\nend_of_record");
        Assert.Equal(
            "lcov.info: 1 of 2 paths matches no file: '…/src/gone.ts' (line 3).",
            Assert.Single(Join.Apply(Given.City("a.ts"), "", [report], []).Warnings).Message);
    }

    [Theory]
    [InlineData("SF:a\nDA:1,1\n", "line 2: it is cut off")]
    [InlineData("SF:a\nDA:1", "line 2: 'DA:1' is not")]
    [InlineData("<coverage>\n<packages>", "line 2, column 11: the XML is broken or cut off")]
    [InlineData("<!DOCTYPE c [<!ENTITY e SYSTEM 'given.txt'>]><coverage><source>&e;</source></coverage>", "entity 'e'")]
    [InlineData("<report name='x'/>", "JaCoCo")]
    [InlineData("<coverage><project/></coverage>", "Clover")]
    [InlineData("mode: set\n", "Go cover profile")]
    [InlineData("path,bugs\n", "neither LCOV")]
    public void A_broken_or_foreign_report_gets_its_place_and_cause(string text, string expected) =>
        Given.AssertRefused(expected, () => Read(text));

    [Fact]
    public void A_report_is_read_again_when_it_changes_and_kept_while_it_is_broken()
    {
        using var folder = new TestFolder().Write("lcov.info", "SF:a.ts\nDA:1,0\nend_of_record\n");
        var outside = new OutsideFiles([folder.PathOf("lcov.info")], []);
        (int, int) Join() => outside.JoinTo(Given.City("a.ts"), "") is var joined
            ? (joined.Files[0].Coverage!.Covered, joined.Warnings.Count)
            : default;
        Assert.Equal((0, 0), Join());
        folder.Write("lcov.info", "SF:a.ts\nDA:1,10\n");
        Assert.Equal((0, 1), Join());
        folder.Write("lcov.info", "SF:a.ts\nDA:1,10\nend_of_record\n");
        Assert.Equal((1, 0), Join());
    }

    private static Source<CoverageReport> Read(string text) => new("lcov.info", CoverageReport.Read(Given.File(text)));
}
