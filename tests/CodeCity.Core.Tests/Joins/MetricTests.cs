using CodeCity.Joins;
using CsCheck;

namespace CodeCity.Tests;

public sealed class MetricTests
{
    private static readonly string[] Pieces =
        ["path", "a.ts", "/", "..", "C:", ",", ",", ";", "\t", "\n", "\n", "\"", "1", "234", ".", "%", "-", "e", " "];

    [Theory]
    [InlineData("path,cost\na.ts,1234.5\nb.ts,-2")]
    [InlineData("path;cost\r\na.ts;1.234,5\r\nb.ts;-2\r\n")]
    [InlineData("sep=|\npath|cost\na.ts|1'234.5\nb.ts|(2)")]
    [InlineData("Costs, March 2024;\nBy;Finance\n;\nDatei;cost\n\na.ts;1\u202F234,50 €\nb.ts;\u22122\n;\n")]
    [InlineData("Costs, March\t\t\n\t\t\n\tFile name\tcost\n\ta.ts\t1,234.5\n\tb.ts\t-2")]
    [InlineData("note,cost,Datei\r\"x, \"\"y\"\"\rz\",\"1234,5\",a.ts\r5\" disk, \"-2\" ,b.ts")]
    [InlineData("Filename,Provider,cost\nx.ts,./a.ts,1.2345E+03\nFilename,Provider,cost\ny.ts,./b.ts,-2")]
    public void Spreadsheets_of_every_habit_give_the_same_numbers(string text)
    {
        var table = MetricTable.Read(Given.File(text));
        Assert.Equal(["a.ts", "b.ts"], table.Rows.Select(row => WrittenPath.Tidy(row.Path)));
        Assert.Equal([1234.5, -2], Assert.Single(table.Columns, column => column.Name == "cost").Values);
        Assert.Empty(table.Remarks);
    }

    [Theory]
    [InlineData("path;n\na.ts;1.234", "line 2: '1.234' in 'n' may mean 1.234 or 1234. Say which with --decimal")]
    [InlineData("path;n\na.ts;1.5\nb.ts;2,5", "line 3: '2,5' in 'n' has another decimal mark than '1.5' (line 2)")]
    [InlineData("path,n\na.ts,85%\nb.ts,0.85", "line 3: '0.85' in 'n' has no % sign")]
    [InlineData("path,n\na.ts,1\nb.ts,1,5", "line 3: it has 3 cells")]
    [InlineData("path,n\na.ts,1\n\"b.ts,2\nc.ts,3", "line 3: a quote is never closed")]
    [InlineData("from,to,n\na.ts,b.ts,1", "line 1: cannot tell which of 'from', 'to' holds the paths")]
    [InlineData("a.ts,1\nb.ts,2", "line 1: no header")]
    [InlineData("path,n\n", "only one row")]
    public void What_could_mean_two_things_is_refused(string text, string expected) =>
        Given.AssertRefused(expected, () => MetricTable.Read(Given.File(text)));

    [Fact]
    public void A_doubtful_number_is_settled_by_its_column_its_file_or_the_flag()
    {
        static MetricTable Read(string text, DecimalMark? mark = null) => MetricTable.Read(Given.File(text), mark);
        Assert.Equal([1234, 0.5], Read("path;n\na.ts;1.234\nb.ts;0,5").Columns[0].Values);
        Assert.Equal([1234], Read("path;n;m\na.ts;1.234;7,5%").Columns[0].Values);
        Assert.Equal([1.234], Read("path;n\na.ts;1,234", DecimalMark.Comma).Columns[0].Values);
        Assert.Equal([1.234], Read("path,n\na.ts,1.234").Columns[0].Values);
        Assert.Contains(
            "is read as 1234", Assert.Single(Read("path,n\na.ts,\"1,234\"").Remarks), StringComparison.Ordinal);
    }

    [Fact]
    public void A_unit_that_a_whole_column_shares_moves_to_its_name()
    {
        var table = MetricTable.Read(Given.File(
            "path;p95 ms;build;size\na.ts;120,5 ms;3s;5 kB\nb.ts;n/a;1.200,5s;2 MB\nc.ts;7\u00A0ms;;1 kB"));
        Assert.Equal(["p95 ms", "build (s)"], table.Columns.Select(column => column.Name));
        Assert.Equal([120.5, null, 7, 3, 1200.5, null], table.Columns.SelectMany(column => column.Values));
        Assert.StartsWith("'size' is left out", Assert.Single(table.Remarks), StringComparison.Ordinal);
    }

    [Fact]
    public void Unknown_stays_absent_and_every_lost_row_or_cell_is_told()
    {
        var table = MetricTable.Read(Given.File("path,n\na.ts,0\nb.ts,n/a\nc.ts,ca. 3\nd.ts,1\n./d.ts,2\ngone.ts,5"));
        var joined = Join.Apply(Given.City("a.ts", "b.ts", "c.ts", "d.ts"), "", [], [new("m.csv", table)]);
        Assert.Equal([0, null, null, null], joined.Files.Select(file => file.Metrics?["n"]));
        Assert.Collection(
            joined.Warnings.Select(warning => warning.Message),
            told => Assert.EndsWith("matches no file: 'gone.ts' (line 7).", told, StringComparison.Ordinal),
            told => Assert.EndsWith("stay unknown: 'ca. 3' (line 4).", told, StringComparison.Ordinal),
            told => Assert.EndsWith("one row: './d.ts' (line 6).", told, StringComparison.Ordinal));
    }

    [Fact]
    public void Any_text_is_joined_or_refused_with_a_message() =>
        Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]).Array[0, 40].SampleSeeded(2000, parts =>
            {
                var text = string.Concat(parts);
                var error = Record.Exception(() =>
                    Join.Apply(Given.City("a.ts"), "/a/", [], [new("m", MetricTable.Read(Given.File(text)))]).Json());
                Assert.True(error is null or CodeCityException, error?.ToString());
            });
}
