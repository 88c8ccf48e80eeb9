using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace CodeCity.Exchange;

// The parts of CodeCharta's cc.json that are read. Format 1.x keeps attributes on its nodes and names an edge's ends by
// their paths. Format 2.x has meta, files and lenses, which it joins by id.

/// <param name="Data">From 1.3 on, all the rest may be wrapped in this, beside a checksum.</param>
internal sealed record CcMap(
    CcMap? Data,
    string? ProjectName,
    List<CcNode>? Nodes,
    List<CcEdge>? Edges,
    Dictionary<string, CcDescriptor?>? AttributeDescriptors,
    List<JsonElement>? Blacklist,
    CcMeta? Meta,
    List<CcNode>? Files,
    CcLenses? Lenses);

internal sealed record CcMeta(string? ProjectName);

/// <summary>Read first and by itself, since a newer version may have any other shape.</summary>
internal sealed record CcVersion(CcVersion? Data, CcVersion? Meta, CcText? ApiVersion);

internal sealed record CcNode(
    [property: JsonRequired] string Name, string? Type, CcText? Id, CcAttributes? Attributes, List<CcNode>? Children);

internal sealed record CcEdge(
    string? FromNodeName, string? ToNodeName, string? FromId, string? ToId, CcAttributes? Attributes);

internal sealed record CcDescriptor(string? Title, string? Description);

internal sealed record CcLenses(CcMetrics? Metrics, CcDependency? Dependency);

internal sealed record CcMetrics(
    Dictionary<string, CcAttributes?>? Attributes, Dictionary<string, CcDescriptor?>? AttributeDescriptors);

internal sealed record CcDependency(List<CcEdge>? Edges);

/// <summary>A string that some maps write as a number.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record CcText(string Value)
{
    internal sealed class Converter : ReadingConverter<CcText>
    {
        public override CcText Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.TokenType == JsonTokenType.Number
                ? Encoding.UTF8.GetString(reader.ValueSpan) : reader.GetString()!);
    }
}

/// <summary>The attributes that are numbers, quoted or not. Others, such as lists of authors, are dropped.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record CcAttributes(Dictionary<string, double> Numbers)
{
    internal sealed class Converter : ReadingConverter<CcAttributes>
    {
        private static CultureInfo Invariant => CultureInfo.InvariantCulture;

        public override CcAttributes Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.StartObject)
            {
                throw new BadValueException("is not an object of names and numbers.");
            }

            var numbers = new Dictionary<string, double>();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var name = reader.GetString()!;
                reader.Read();
                if (reader.TokenType is JsonTokenType.Number or JsonTokenType.String
                    && double.TryParse(reader.ValueSpan, NumberStyles.Float, Invariant, out var value)
                    && double.IsFinite(value))
                {
                    numbers[name] = value;
                }

                reader.Skip();
            }

            return new CcAttributes(numbers);
        }
    }
}

[JsonSerializable(typeof(CcMap))]
[JsonSerializable(typeof(CcVersion))]
internal sealed partial class CodeChartaJson : JsonSerializerContext;
