using System.Text.Json;
using System.Text.Json.Nodes;
using CodeCity.Exchange;
using CsCheck;
using Microsoft.VisualBasic.FileIO;

namespace CodeCity.Tests;

public sealed class WritingTests
{
    private static readonly Gen<string> HostileName = Gen.String[Gen.Char["=+-@＝\t\r\n\"',; aé1"], 1, 6];

    [Fact]
    public void A_map_has_the_tree_the_attributes_and_the_edges_of_version_1()
    {
        var map = JsonNode.Parse(Saved.Scanned.Written(CodeChartaWriter.Write))!;
        Assert.Matches("^[0-9a-f]{32}$", (string?)map["checksum"]);
        Assert.Equal("1.3", (string?)map["data"]!["apiVersion"]);
        var root = Assert.Single(map["data"]!["nodes"]!.AsArray())!;
        Assert.Equal(["lib", "logo.png", "package.json", "src"], root.Column("children", "name"));
        Assert.Equal(["Folder", "File", "File", "Folder"], root.Column("children", "type"));
        Assert.Null(root["children"]![1]!["attributes"]!["loc"]);
        var attributes = root["children"]![3]!["children"]![0]!["attributes"]!;
        Assert.Equal(
            (8, 6, 2),
            ((int)attributes["loc"]!, (int)attributes["number_of_commits"]!, (int)attributes["number_of_authors"]!));
        Assert.Equal(
            """{"fromNodeName":"/root/src/a.js","toNodeName":"/root/lib/\u00E9.js","attributes":{"imports":1}}""",
            map["data"]!["edges"]![1]!.ToJsonString());
    }

    [Fact]
    public void A_row_has_a_files_facts_and_leaves_the_unknown_empty()
    {
        var rows = Cells(Csv(Saved.Scanned));
        string Cell(int row, string column) => rows[row][Array.IndexOf(rows[0], column)];
        Assert.Equal(["path", "lib/é.js", "logo.png", "package.json", "src/a.js"], rows.Select(row => row[0]));
        Assert.Equal(("2", "", "true"), (Cell(2, "bytes"), Cell(2, "lines"), Cell(2, "binary")));
        Assert.Equal(
            ("6", "Author One", "2020-01-01T12:00:00Z"),
            (Cell(4, "commits"), Cell(4, "mainAuthor"), Cell(4, "created")));
        Assert.StartsWith("\uFEFFpath,", Csv(Saved.Scanned, isForSpreadsheet: true), StringComparison.Ordinal);
        Assert.StartsWith("path,", Csv(Saved.Read(Saved.Listing()), isForSpreadsheet: true), StringComparison.Ordinal);
    }

    [Fact]
    public void No_cell_is_a_formula_whatever_the_separator() => HostileName.SampleSeeded(300, name =>
    {
        var text = JsonSerializer.Serialize(name);
        var csv = Csv(Saved.Read($$$"""
            {"formatVersion": 1, "authors": [{"name": {{{text}}}}],
             "files": [{"path": {{{text}}}, "mainAuthor": 0, "metrics": {{{{text}}}: 1}}]}
            """));
        var rows = Cells(csv);
        Assert.Equal([rows[0].Length, rows[0].Length], rows.Select(row => row.Length));
        static string Letters(string cell) =>
            string.Concat(cell.Where(letter => letter is not ('\'' or '\r' or '\n' or ' ' or '\t')));
        Assert.Equal(Letters(name), Letters(rows[1][0]));
        Assert.All(
            rows.SelectMany(row => row).Concat(csv.Split(';', '\t', '\r', '\n')),
            cell => Assert.DoesNotMatch("^[ \"]*[-=+@＝]", cell));
    });

    [Fact]
    public void A_diagram_opens_the_folders_that_most_imports_cross_and_not_the_most_numerous()
    {
        static string Importing(string path, params string[] targets) =>
            JsonSerializer.Serialize(
                new { path, imports = targets.Select(each => new { path = each, line = 1, kind = "value" }) });
        var city = Saved.Read(Saved.Listing(
        [
            Importing("main.c", "src/app/ui/a.c"),
            Importing("src/app/ui/a.c", "src/app/db/b.c", "src/app/db/c.c"),
            Importing("src/app/db/b.c", "src/app/db/c.c"),
            Importing("src/app/db/c.c"),
            .. Enumerable.Range(10, 60).Select(sample => Importing($"samples/{sample}/x.c", "src/app/db/b.c")),
        ]));
        var lines = city.Written(MermaidWriter.Write).Split('\n', StringSplitOptions.TrimEntries);
        string Node(string label) =>
            lines.Single(line => line.EndsWith($"[\"{label}\"]", StringComparison.Ordinal)).Split('[')[0];
        Assert.Contains($"{Node("city/")} -->|1| {Node("src/app/ui")}", lines);
        Assert.Contains($"{Node("src/app/ui")} -->|2| {Node("src/app/db")}", lines);
        Assert.Contains($"{Node("samples")} -->|41| {Node("src/app/db")}", lines);
    }

    private static string Csv(Manifest manifest, bool isForSpreadsheet = false) =>
        manifest.Written((city, stream) => CsvWriter.Write(city, stream, isForSpreadsheet));

    private static List<string[]> Cells(string csv)
    {
        using var parser = new TextFieldParser(new StringReader(csv)) { Delimiters = [","], TrimWhiteSpace = false };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return rows;
    }
}
