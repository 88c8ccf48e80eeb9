using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CodeCity.Configs;

/// <summary>What a value of the config may be. A shape both reads it and writes its schema, so the two agree.</summary>
internal abstract record Shape
{
    public string? Description { get; init; }

    /// <summary>For a shape with several uses, which the schema then holds once under this name.</summary>
    public string? Name { get; init; }

    /// <summary>Follows "must be" in a sentence.</summary>
    protected abstract string Expected { get; }

    /// <summary>Leaves the reader on the value's last token. Null, with a mistake noted, if it is of no use.</summary>
    public abstract JsonNode? Read(ref Utf8JsonReader reader, Place place);

    /// <param name="named">Collects the shapes that have a <see cref="Name"/>.</param>
    public JsonObject ToSchema(JsonObject named)
    {
        var schema = Keywords(named);
        if (Name is not null)
        {
            named.TryAdd(Name, schema);
            schema = new JsonObject { ["$ref"] = $"#/$defs/{Name}" };
        }

        if (Description is not null)
        {
            schema.Insert(0, "description", Description);
        }

        return schema;
    }

    protected abstract JsonObject Keywords(JsonObject named);

    protected JsonNode? Refuse(ref Utf8JsonReader reader, Place place)
    {
        place.Note($"{place} must be {Expected}, so it is passed over.");
        reader.Skip();
        return null;
    }
}

internal sealed record Switch : Shape
{
    protected override string Expected => "true or false, without quotes";

    public override JsonNode? Read(ref Utf8JsonReader reader, Place place) =>
        reader.TokenType is JsonTokenType.True or JsonTokenType.False ? reader.GetBoolean() : Refuse(ref reader, place);

    protected override JsonObject Keywords(JsonObject named) => new() { ["type"] = "boolean" };
}

internal sealed record Number(double Min, double Max, bool IsWhole = false) : Shape
{
    public string Bounds => FormattableString.Invariant($"from {Min} to {Max}");

    protected override string Expected => $"a {(IsWhole ? "whole " : "")}number {Bounds}";

    public override JsonNode? Read(ref Utf8JsonReader reader, Place place) =>
        ValueAt(ref reader) is { } value ? value : Refuse(ref reader, place);

    public double? ValueAt(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var value) && value >= Min && value <= Max
        && (!IsWhole || double.IsInteger(value))
            ? value
            : null;

    protected override JsonObject Keywords(JsonObject named) =>
        new() { ["type"] = IsWhole ? "integer" : "number", ["minimum"] = Min, ["maximum"] = Max };
}

/// <summary>A low end and a high end.</summary>
internal sealed record Ends(Number End) : Shape
{
    protected override string Expected => $"a list of two numbers {End.Bounds}";

    public override JsonNode? Read(ref Utf8JsonReader reader, Place place)
    {
        var ahead = reader;
        if (ahead.TokenType == JsonTokenType.StartArray && ahead.Read() && End.ValueAt(ref ahead) is { } low
            && ahead.Read() && End.ValueAt(ref ahead) is { } high
            && ahead.Read() && ahead.TokenType == JsonTokenType.EndArray)
        {
            reader = ahead;
            return new JsonArray(Math.Min(low, high), Math.Max(low, high));
        }

        return Refuse(ref reader, place);
    }

    protected override JsonObject Keywords(JsonObject named) =>
        new() { ["type"] = "array", ["items"] = End.ToSchema(named), ["minItems"] = 2, ["maxItems"] = 2 };
}

/// <param name="Pattern">It must mean the same in .NET and in JavaScript.</param>
/// <param name="Form">What the pattern asks for, in words.</param>
internal sealed record Text(int Longest, string? Pattern = null, string Form = "text") : Shape
{
    public string Rule => $"{Form}, of at most {Longest:N0} characters";

    protected override string Expected => Rule;

    public bool Fits(string text) =>
        text.EnumerateRunes().Count() <= Longest && (Pattern is null || Regex.IsMatch(text, Pattern));

    public override JsonNode? Read(ref Utf8JsonReader reader, Place place) =>
        reader.TokenType == JsonTokenType.String && place.TextAt(ref reader) is var text && Fits(text)
            ? text
            : Refuse(ref reader, place);

    protected override JsonObject Keywords(JsonObject named)
    {
        var schema = new JsonObject { ["type"] = "string", ["maxLength"] = Longest };
        if (Pattern is not null)
        {
            schema["pattern"] = Pattern;
        }

        return schema;
    }
}

/// <param name="Other">Text that will do in place of one of the words.</param>
internal sealed record Choice(string[] Words, Text? Other = null) : Shape
{
    protected override string Expected => $"text, such as \"{Words[0]}\"";

    public override JsonNode? Read(ref Utf8JsonReader reader, Place place)
    {
        if (reader.TokenType != JsonTokenType.String)
        {
            return Refuse(ref reader, place);
        }

        var text = place.TextAt(ref reader);
        if (Words.Contains(text) || Other?.Fits(text) == true)
        {
            return text;
        }

        place.Note($"{place} cannot be {Wording.Quote(text)}. {Spelling.Advise(text, Words)}");
        return null;
    }

    protected override JsonObject Keywords(JsonObject named)
    {
        var words = new JsonObject { ["enum"] = new JsonArray([.. Words.Select(word => JsonValue.Create(word))]) };
        return Other is null ? words : new JsonObject { ["anyOf"] = new JsonArray(words, Other.ToSchema(named)) };
    }
}
