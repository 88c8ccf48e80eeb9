using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeCity.Configs;
using CodeCity.Insights;
using CsCheck;
using Json.Schema;

namespace CodeCity.Tests;

public sealed class ConfigReaderTests
{
    private static readonly string SchemaFile = Path.Combine(Tool.ProjectRoot, "docs", "codecity.schema.json");

    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly JsonDocumentOptions Loose =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>The one in the manual.</summary>
    private static string Example =>
        File.ReadAllText(Path.Combine(Tool.ProjectRoot, "docs", "settings.md")).Split("```jsonc\n")[1].Split("```")[0];

    /// <summary>`./build.sh generate` sets the variable, and so rewrites the schema.</summary>
    [Fact]
    public void The_schema_follows_the_records()
    {
        var text = ConfigFormat.Schema().ToJsonString(Readable) + "\n";
        if (Environment.GetEnvironmentVariable("CODECITY_GENERATE") is not null)
        {
            File.WriteAllText(SchemaFile, text);
        }

        Assert.True(text == File.ReadAllText(SchemaFile), "The schema is out of date. Run ./build.sh generate.");
    }

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r\n")]
    public void The_manuals_example_is_read_whole_however_it_was_saved(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);

        var config = Read([.. encoding.Preamble, .. encoding.GetBytes(Example.ReplaceLineEndings(lineEnd))]);

        Assert.Empty(config.Mistakes);
        Assert.Equal(JsonNode.Parse(Example, null, Loose)!.ToJsonString(), config.CopySettings().ToJsonString());
    }

    [Fact]
    public void The_reader_warns_exactly_when_a_validator_rejects_and_keeps_only_what_is_valid()
    {
        var schema = JsonSchema.FromText(File.ReadAllText(SchemaFile));
        bool IsValid(JsonNode node) => schema.Evaluate(JsonElement.Parse(node.ToJsonString())).IsValid;
        string[] values =
        [
            "null", "true", "0", "-1", "0.5", "1", "3.0", "400", "1e12", "\"\"", "\"log\"", "\"lines\"", "\"custom:x\"",
            "\"!a\"", "\"#a\"", "\"a/b.html\"", "\"../b.html\"", "[]", "[1]", "[1,1]", "[1,2,3]", "[\"a\"]", "{}",
        ];
        string[] keys = ["metrik", "metric", "range", ".TS", "HotSpots", " a", "", "editor", "hash"];
        var (example, verdicts) = (Example, new HashSet<bool>());

        Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 9999], Gen.Bool).SampleSeeded(400, edit =>
        {
            var (pick, other, renames) = edit;
            var (value, key) = (values[other % values.Length], keys[other % keys.Length]);
            var edited = JsonNode.Parse(example, null, Loose)!;
            var nodes = Below(edited).ToList();
            var node = nodes[pick % nodes.Count];
            if (renames && node.Parent is JsonObject parent)
            {
                parent.Remove(node.GetPropertyName());
                parent[key] = node;
            }
            else
            {
                node.ReplaceWith(JsonNode.Parse(value));
            }

            if (edited["formatVersion"] is JsonValue version && version.TryGetValue(out double number) && number > 1)
            {
                return;
            }

            var config = Read(edited.ToJsonString());
            verdicts.Add(IsValid(edited));
            Assert.True(IsValid(edited) == config.Mistakes is [], edited.ToJsonString());
            Assert.True(IsValid(config.CopySettings()));
        });

        Assert.Equal(2, verdicts.Count);
    }

    [Theory]
    [InlineData("""{"scna":{}}""", "column 2: 'scna' is no setting. Did you mean 'scan'?")]
    [InlineData("""{"scan":{"exlude":[]}}""", "column 10: 'scan.exlude' is no setting. Did you mean 'exclude'?")]
    [InlineData("""{"mapping":{"color":{}}}""", "Did you mean 'colour'?")]
    [InlineData("""{"mapping":{"street_width":[1,2]}}""", "Did you mean 'streetWidth'?")]
    [InlineData("""{"thresholds":{"largeFile":1}}""", "Did you mean 'largeFileBytes'?")]
    [InlineData("""{"exclude":[]}""", "Did you mean it inside 'scan'?")]
    [InlineData("""{"layout":"Districts"}""", "'layout' cannot be 'Districts'. Did you mean 'districts'?")]
    [InlineData("""{"mapping":{"height":{"scale":"logarithm"}}}""", "The nearest is 'log'.")]
    [InlineData(
        """{"lenses":{"é":{"options":[{"id":"a","mapping":{"width":{"metric":"comits"}}}]}}}""",
        "column 58: 'lenses.é.options[0].mapping.width.metric' cannot be 'comits'. Did you mean 'commits'?")]
    [InlineData("{\r\n\r\n \"scan\":{\"depth\":0}}", "line 3, column 10: 'scan.depth' must be a whole number from 1")]
    [InlineData("""{"overview":true,"overview":false}""", "column 18: 'overview' is given twice")]
    [InlineData("""{"lenses":{"Hotspots":{}}}""", "no built-in lens")]
    [InlineData("""{"editor":"vscode://{path}"}""", "can start no program")]
    [InlineData("""{"scan":{"gitignore":false}}""", "cannot bring in ignored files")]
    [InlineData("""{"scan":{"metrics":["../a.csv"]}}""", "names no file to read")]
    [InlineData("""{"formatVersion":1,"repositories":[],"files":[]}""", "it is a city's manifest")]
    public void A_mistake_gets_one_warning(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Read(text).Mistakes));

    [Theory]
    [InlineData("{\n  \"scan\": {}\n  \"layout\": 1\n}", "line 3, column 3: it is not valid JSON")]
    [InlineData("{\n\"scan\": {\"exclude\": [", "line 2, column 22: the JSON is cut off")]
    [InlineData("{\r\n\"設定\": 1 2}", "line 2, column 9: it is not valid JSON")]
    [InlineData("{\r\"é\": 1 2}", "line 2, column 8: it is not valid JSON")]
    [InlineData("{\"é\": [", "line 1, column 8: the JSON is cut off")]
    [InlineData("scan:\n  depth: 1", "line 1, column 1: it is not valid JSON")]
    [InlineData("// a\n []", "line 2, column 2: it must be one object")]
    [InlineData("/* a", "cut off")]
    [InlineData("""{"views":{"\ud800":{}}}""", "column 11: a \\u escape")]
    [InlineData("""{"scan":7,"formatVersion":2}""", "column 27: its format 2 is newer than the format 1")]
    public void Broken_syntax_is_an_error_with_its_place(string text, string error) =>
        Assert.Contains(error, Assert.Throws<CodeCityException>(() => Read(text)).Message);

    [Theory]
    [InlineData("")]
    [InlineData("// nothing yet")]
    [InlineData("{} // nothing yet")]
    public void An_empty_file_sets_nothing(string text) => Assert.Empty(Read(text).CopySettings());

    [Fact]
    public void What_would_take_long_is_refused_by_its_limit()
    {
        static string Refusal(string text) => Assert.Throws<CodeCityException>(() => Read(text)).Message;
        static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

        Assert.Contains("4,096 characters", Refusal($$$"""{"scan":{"exclude":["{{{Times(60, "{a,b}")}}}"]}}"""));
        Assert.Contains("4,096 characters", Refusal($$$"""{"scan":{"include":["{{{Times(1300, "{,}")}}}"]}}"""));
        Assert.Contains("in 'scan.include'", Refusal($$$"""{"scan":{"include":["{{{Times(11, "{,}")}}}"]}}"""));
        Assert.Contains("limit of 1,000", Refusal($$$"""{"scan":{"exclude":[{{{Times(1001, "\"a\",")}}}]}}"""));
        Assert.Contains("more than 100 mistakes", Refusal($"{{{Times(100_000, "\"a\":1,")}}}"));
        Assert.Contains("nested too deeply", Refusal($"{{\"a\":{Times(100_000, "[")}"));
    }

    [Fact]
    public void Each_threshold_sets_the_property_of_its_name()
    {
        var properties = typeof(Thresholds).GetProperties().Where(each => each.Name != "FindingsOfAKind").ToList();
        Assert.Equal(properties.Count, ConfigFormat.Thresholds.Count);
        foreach (var property in properties)
        {
            var key = JsonNamingPolicy.CamelCase.ConvertName(property.Name);
            var expected = new Thresholds();
            property.SetValue(expected, Convert.ChangeType(1, property.PropertyType, null));

            var options = Read($$$"""{"thresholds":{"{{{key}}}":1}}""").Under(new ScanOptions(), isSaved: false);

            Assert.Equal(expected, options.Thresholds);
        }
    }

    private static TeamConfig Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static TeamConfig Read(byte[] bytes) => ConfigReader.Read(UserFile.From("codecity.json", bytes));

    private static IEnumerable<JsonNode> Below(JsonNode node) =>
        (node as JsonArray ?? (node as JsonObject)?.Select(member => member.Value) ?? [])
        .SelectMany(child => Below(child!).Prepend(child!));
}
