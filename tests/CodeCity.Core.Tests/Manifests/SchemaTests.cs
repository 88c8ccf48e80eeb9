using System.Globalization;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Xml.Linq;
using Json.Schema;

namespace CodeCity.Tests;

public sealed class SchemaTests
{
    private static readonly string SchemaFile = Path.Combine(Tool.ProjectRoot, "docs", "manifest.schema.json");

    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly JsonSerializerOptions ByReflection = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private static readonly Dictionary<string, XElement?> Summaries =
        XDocument.Load(Path.ChangeExtension(typeof(Manifest).Assembly.Location, "xml")).Descendants("member")
            .ToDictionary(member => member.Attribute("name")!.Value, member => member.Element("summary"));

    /// <summary>`./build.sh generate` sets the variable, and so rewrites the schema.</summary>
    [Fact]
    public void The_schema_follows_the_records()
    {
        var options =
            new JsonSchemaExporterOptions { TreatNullObliviousAsNonNullable = true, TransformSchemaNode = Polish };
        var schema = ManifestJson.Default.Manifest.GetJsonSchemaAsNode(options).AsObject();
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        var text = schema.ToJsonString(Readable) + "\n";
        if (Environment.GetEnvironmentVariable("CODECITY_GENERATE") is not null)
        {
            File.WriteAllText(SchemaFile, text);
        }

        Assert.True(text == File.ReadAllText(SchemaFile), "The schema is out of date. Run ./build.sh generate.");
    }

    [Fact]
    public void Real_output_fits_the_schema_and_a_wrong_status_does_not()
    {
        using var folder = new TestFolder().Write("plain.bin", [0, 1]).Write("vendor/a.min.js");
        folder.Folder("repo").Init().Write("a.c").Commit().Write("new.c");
        folder.Folder("unborn").Init();
        var schema = JsonSchema.FromText(File.ReadAllText(SchemaFile));
        var json = folder.Scan().Json();
        Assert.True(schema.Evaluate(JsonElement.Parse(json)).IsValid);
        Assert.False(schema.Evaluate(JsonElement.Parse(json.Replace("\"committed\"", "\"Committed\""))).IsValid);
    }

    /// <summary>The writer calls a generated method directly, and so could drift from the serializer.</summary>
    [Fact]
    public void A_manifest_is_written_as_the_serializer_would_with_every_field_set_or_absent()
    {
        foreach (var manifest in new[] { (Manifest)Filled(typeof(Manifest)), Given.City("a") })
        {
            Assert.Equal(JsonSerializer.Serialize(manifest, ByReflection) + "\n", manifest.Json());
        }
    }

    /// <summary>A value with every property set, at any depth.</summary>
    private static object Filled(Type type)
    {
        const string Awkward = "C++ <é> 設定 😀 \"\\\n\u001b";
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsEnum)
        {
            return Enum.GetValues(type).Cast<object>().Last();
        }

        if (type.Namespace == typeof(Manifest).Namespace)
        {
            var record = Activator.CreateInstance(type)!;
            Array.ForEach(type.GetProperties(), property => property.SetValue(record, Filled(property.PropertyType)));
            return record;
        }

        if (type.GenericTypeArguments is [var item])
        {
            var list = Array.CreateInstance(item, 1);
            list.SetValue(Filled(item), 0);
            return list;
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.String => Awkward,
            TypeCode.DateTime => TestFolder.Day(1),
            TypeCode.Object => new Dictionary<string, double> { [Awkward] = 1e-7 },
            _ => Convert.ChangeType(1.25, type, CultureInfo.InvariantCulture),
        };
    }

    /// <summary>Adds names and descriptions, and takes out null, since an unknown value is absent.</summary>
    private static JsonObject Polish(JsonSchemaExporterContext context, JsonNode node)
    {
        var schema = node.AsObject();
        schema["enum"]?.AsArray().RemoveAll(value => value is null);
        if (schema["type"] is JsonArray types)
        {
            schema["type"] = types[0]!.DeepClone();
        }

        var member = context.PropertyInfo?.AttributeProvider is PropertyInfo property
            ? $"P:{property.DeclaringType}.{property.Name}"
            : $"T:{context.TypeInfo.Type}";
        if (Summaries.GetValueOrDefault(member) is { } summary)
        {
            var lines = summary.Value.Trim().Split('\n', StringSplitOptions.TrimEntries);
            schema.Insert(0, "description", string.Join(' ', lines));
        }

        if (schema.ContainsKey("properties"))
        {
            schema.Insert(0, "title", context.TypeInfo.Type.Name);
        }

        return schema;
    }
}
