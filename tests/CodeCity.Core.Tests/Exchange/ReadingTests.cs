using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeCity.Exchange;
using CodeCity.Reports;
using CsCheck;
using Json.Schema;
using Check = CodeCity.Reports.Check;

namespace CodeCity.Tests;

public sealed class ReadingTests
{
    private static readonly string[] OddValues =
    [
        "null", "0", "-1", "1.5", "1e999", "2147483647", "9007199254740992", "true", "[]", "{}", "[null]", "[{}]",
        "\"\"", "\"../a\"", "\"\\ud800\"", "\"\\u001b[2J\\n\"", "\"0001-01-01T00:00:00+14:00\"",
        "\"9999-12-31T23:59:59Z\"",
    ];

    [Fact]
    public void A_manifest_reads_back_to_the_same_bytes_however_it_was_saved()
    {
        var json = Saved.Scanned.Json();
        Assert.All(
            ["\"cycle\"", "\"coupling\":[{", "\"unresolved\""],
            part => Assert.Contains(part, json, StringComparison.Ordinal));
        var indented = JsonNode.Parse(json)!.ToJsonString(new() { WriteIndented = true, NewLine = "\r\n" });
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(json));
        }

        byte[][] forms =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(json)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(indented)],
            Encoding.UTF8.GetBytes(json.Replace("\"path\":", "\"added\":{\"later\":[1]},\"path\":")),
            packed.ToArray(),
        ];
        Assert.All(forms, form => Assert.Equal(json, Saved.Read(form).Json()));
    }

    [Fact]
    public void Scans_and_imported_maps_fit_the_published_schema()
    {
        var schema =
            JsonSchema.FromText(File.ReadAllText(Path.Combine(Tool.ProjectRoot, "docs", "manifest.schema.json")));
        Assert.All(
            [Saved.Scanned, Saved.Read(Saved.Map1), Saved.Read(Saved.Listing("""{"path": "a"}"""))],
            manifest => Assert.True(schema.Evaluate(JsonElement.Parse(manifest.Json())).IsValid));
    }

    [Theory]
    [InlineData(Saved.Map1)]
    [InlineData($$"""{"checksum": "0", "data": {{Saved.Map1}}}""")]
    [InlineData(Saved.Map2)]
    public void Attributes_become_metrics_and_edges_stay_edges(string map)
    {
        var city = Saved.Read(map);
        Assert.Equal(("shop", 0), (city.Name, city.Warnings.Count));
        Assert.Equal(["src/é.ts", "z.py"], city.Paths());
        var (script, python) = (city.Files[0], city.Files[1]);
        Assert.Equal((3, 2, null, "TypeScript"), (script.Lines, script.Complexity, script.Bytes, script.Language));
        Assert.Equal((null, 7), (python.Lines, python.CodeLines));
        Assert.Equal(new Dictionary<string, double> { ["rloc"] = 7, ["risk"] = -0.5 }, python.Metrics);
        Assert.Equal(
            ["loc ", "mcc ", "risk How risky", "rloc "],
            city.Metrics!.Select(each => $"{each.Name} {each.Description}"));
        var edge = Assert.Single(city.Edges!);
        Assert.Equal(("z.py", "src/é.ts", 42), (edge.From, edge.To, edge.Metrics!["pairing"]));
    }

    [Fact]
    public void No_name_leads_out_of_a_map_and_a_loose_edge_is_told_of()
    {
        var city = Saved.Read(Saved.Map1.Replace("\"z.py\"", "\"/../../up/./z.py\""));
        Assert.Equal(["src/é.ts", "up/z.py"], city.Paths());
        Assert.Null(city.Edges);
        Assert.Contains("'/root/z.py'", Assert.Single(city.Warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Narrowing_drops_all_that_tells_of_the_files_left_out()
    {
        var whole = Saved.Scanned with
        {
            Skipped = [new() { Path = "lib/link", Reason = SkipReason.Symlink }],
            Warnings = [.. Saved.Scanned.Files.Select(file => Manifests.Warnings.NotParsed(file.Path, "it is long"))],
        };
        var city = Saved.Read(whole.Json(), new ScanOptions { Exclude = ["lib"] });
        Assert.Equal(city.Paths(), city.Warnings.Select(each => each.Path).OfType<string>());
        Assert.Equal(["logo.png", "package.json", "src/a.js"], city.Paths());
        Assert.DoesNotContain("lib/", city.Json(), StringComparison.Ordinal);
        Assert.Equal(Verdict.Unchecked, Check.Of(city, FindingKinds.Cycle).Verdict);
    }

    [Fact]
    public void A_flag_that_only_a_scan_can_obey_is_refused() => Given.AssertRefused(
        "--no-history cannot apply", () => Saved.Read(Saved.Scanned.Json(), new ScanOptions { ReadHistory = false }));

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("# Notes\n", "line 1: it starts with '# Notes'")]
    [InlineData("""{"name": "a-package", "files": ["dist"]}""", "neither a manifest's formatVersion nor")]
    [InlineData("""{"files": 5, "formatVersion": 2}""", "format 2, which is newer than the format 1")]
    [InlineData("""{"meta": {"apiVersion": "3.0"}, "files": {}}""", "version 3.0, which is newer")]
    [InlineData("{\"formatVersion\": 1,\n\"files\": [{\"pa", "line 2, column 15: the JSON is cut off")]
    [InlineData("{\"formatVersion\": 1,\n\"files\": [}", "line 2, column 11: it is not valid JSON")]
    [InlineData("""{"formatVersion": 1, "files": [{"path": "a", "lines": -1}]}""", "files[0].lines is not a count")]
    [InlineData("""{"formatVersion": 1, "files": [{"lines": 1}]}""", "files[0] lacks 'path'")]
    [InlineData("""{"formatVersion": 1, "files": [{"path": "a", "mainAuthor": 0}]}""", "names an author beyond")]
    [InlineData("""{"formatVersion": 1, "files": [{"path": "a"}, {"path": "a"}]}""", "files[1], 'a', is listed twice")]
    [InlineData("""{"formatVersion": 1, "files": [{"path": "a/b"}, {"path": "a"}]}""", "both a file and a folder")]
    [InlineData("""{"formatVersion": 1, "files": [{"path": "../a"}]}""", "is no relative path")]
    [InlineData("""{"formatVersion": 1, "files": [{"path": "/a"}]}""", "is no relative path")]
    [InlineData("""{"nodes": [{"name": "root", "children": [{"type": "File"}]}]}""", "children[0] lacks 'name'")]
    public void A_refusal_gives_the_place_and_the_cause(string text, string expected) =>
        Assert.Contains(expected, Saved.Refusal(text), StringComparison.Ordinal);

    [Fact]
    public void The_limits_hold_to_the_last_folder_and_file()
    {
        static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
        static string Flat(int folders) => Saved.Listing($$"""{"path": "{{Repeat("d/", folders)}}f"}""");
        static string Nested(int folders) =>
            """{"data": {"nodes": [""" + Repeat("""{"name": "d", "children": [""", folders + 1)
            + """{"name": "f", "attributes": {"authors": []}}""" + Repeat("]}", folders + 1) + "]}}";

        Assert.Equal(Saved.Read(Flat(256)).Paths(), Saved.Read(Nested(256)).Paths());
        Assert.Equal(
            Saved.Read(Flat(256)).Paths(), Saved.Read(Saved.Read(Flat(256)).Written(CodeChartaWriter.Write)).Paths());
        Assert.All(
            [Flat(257), Nested(257), Nested(20_000)],
            text => Assert.EndsWith("The limit is 256 folders.", Saved.Refusal(text), StringComparison.Ordinal));
        Assert.Contains(
            "limit of 1,000,000 files",
            Saved.Refusal(Saved.Listing(Enumerable.Repeat("""{"path":"a"}""", 1_000_001))),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_file_is_refused_in_a_line_or_can_be_put_to_every_use()
    {
        string[] samples = [Saved.Scanned.Json(), Saved.Map1, Saved.Map2];
        var (refused, used) = (0, 0);
        Gen.Int.SampleSeeded(800, seed =>
        {
            var random = new Random(seed);
            Manifest city;
            try
            {
                city = Saved.Read(Damage(samples[Math.Max(0, random.Next(-1, 3))], random));
            }
            catch (CodeCityException error)
            {
                Assert.Matches(@"^Cannot read 'city.json'\P{Cc}{10,400}\z", error.Message);
                refused++;
                return;
            }

            var report = CityReport.Of(city, [.. FindingKinds.All.Select(kind => Check.Of(city, kind))]);
            Assert.DoesNotContain('\e', MarkdownReport.Render(report.Blocks));
            Assert.DoesNotContain('\e', city.Written(MermaidWriter.Write));
            Assert.NotEmpty(city.Written((manifest, stream) => CsvWriter.Write(manifest, stream, true)));
            Assert.Equal(city.Paths(), Saved.Read(city.Written(CodeChartaWriter.Write)).Paths());
            Assert.Equal(city.Json(), Saved.Read(city.Json()).Json());
            used++;
        });
        Assert.True(Math.Min(refused, used) * 10 > refused + used, $"{refused} were refused, and {used} used.");
    }

    /// <summary>Cuts the text, changes a byte, or puts an odd value in place of another or of a name.</summary>
    private static byte[] Damage(string text, Random random)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var at = random.Next(bytes.Length);
        var reader = new Utf8JsonReader(bytes);
        while (reader.Read() && (reader.BytesConsumed <= at || reader.TokenType is JsonTokenType.EndArray))
        {
        }

        var (start, isName) = ((int)reader.TokenStartIndex, reader.TokenType == JsonTokenType.PropertyName);
        if (isName && random.Next(4) > 0)
        {
            reader.Read();
            (start, isName) = ((int)reader.TokenStartIndex, false);
        }

        if (!isName)
        {
            reader.Skip();
        }

        var odd = Encoding.UTF8.GetBytes(OddValues[random.Next(OddValues.Length)] + (isName ? ":" : ""));
        return random.Next(8) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
            _ => [.. bytes[..start], .. odd, .. bytes[(int)reader.BytesConsumed..]],
        };
    }
}
