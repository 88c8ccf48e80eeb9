using System.Text.Json;
using System.Text.Json.Nodes;

namespace CodeCity.Configs;

internal sealed record ListOf(Shape Item, int Most) : Shape
{
    protected override string Expected => "a list in [ ]";

    public override JsonNode? Read(ref Utf8JsonReader reader, Place place)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return Refuse(ref reader, place);
        }

        var items = new JsonArray();
        for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            var inner = place.Item(index, reader.TokenStartIndex);
            if (Item.Read(ref reader, index < Most ? inner : throw inner.TooMany(place, Most)) is { } item)
            {
                items.Add(item);
            }
        }

        return items;
    }

    protected override JsonObject Keywords(JsonObject named) =>
        new() { ["type"] = "array", ["items"] = Item.ToSchema(named), ["maxItems"] = Most };
}

internal abstract record ObjectShape : Shape
{
    protected override string Expected => "an object in { }";

    public override JsonNode? Read(ref Utf8JsonReader reader, Place place)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return Refuse(ref reader, place);
        }

        var members = new JsonObject();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = place.TextAt(ref reader);
            var inner = place.Member(key, reader.TokenStartIndex);
            reader.Read();
            if (ShapeOf(key, inner) is not { } shape)
            {
                reader.Skip();
            }
            else if (shape.Read(ref reader, inner) is { } value && !members.TryAdd(key, value))
            {
                inner.Note($"{inner} is given twice, and only this one counts.");
                members[key] = value;
            }
        }

        return IsWhole(members, place) ? members : null;
    }

    /// <summary>Null, with a mistake noted, for a key that does not belong.</summary>
    protected abstract Shape? ShapeOf(string key, Place place);

    protected abstract bool IsWhole(JsonObject members, Place place);
}

/// <summary>An object whose keys are names of the team's choosing.</summary>
internal sealed record MapOf(Text Key, Shape Value, int Most) : ObjectShape
{
    protected override Shape? ShapeOf(string key, Place place)
    {
        if (Key.Fits(key))
        {
            return Value;
        }

        place.Note($"{place} is passed over: its name must be {Key.Rule}.");
        return null;
    }

    protected override bool IsWhole(JsonObject members, Place place) =>
        members.Count <= Most ? true : throw place.TooMany(place, Most);

    protected override JsonObject Keywords(JsonObject named) => new()
    {
        ["type"] = "object",
        ["propertyNames"] = Key.ToSchema(named),
        ["additionalProperties"] = Value.ToSchema(named),
        ["maxProperties"] = Most,
    };
}

internal sealed record Field(string Key, Shape Shape, string Description);

/// <summary>An object with fixed keys.</summary>
internal sealed record Group(params Field[] Fields) : ObjectShape
{
    public string? Required { get; init; }

    /// <summary>Keys that someone may well try, each with the reason why a config cannot have it.</summary>
    public (string[] Keys, string Reason)[] Refused { get; init; } = [];

    protected override Shape? ShapeOf(string key, Place place)
    {
        var shape = Array.Find(Fields, field => field.Key == key)?.Shape;
        if (shape is null)
        {
            place.Note(ReasonAgainst(key) is { } reason
                ? $"{place} is passed over: {reason}"
                : $"{place} is no setting. {Advise(key)}");
        }

        return shape;
    }

    protected override bool IsWhole(JsonObject members, Place place)
    {
        if (Required is null || members.ContainsKey(Required))
        {
            return true;
        }

        place.Note($"{place} lacks its {Required}, so it is passed over.");
        return false;
    }

    protected override JsonObject Keywords(JsonObject named)
    {
        var properties = Fields.Select(field => KeyValuePair.Create<string, JsonNode?>(
            field.Key, (field.Shape with { Description = field.Description }).ToSchema(named)));
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(properties),
            ["additionalProperties"] = false,
        };
        if (Required is not null)
        {
            schema["required"] = new JsonArray(Required);
        }

        return schema;
    }

    private string? ReasonAgainst(string key) =>
        Array.Find(Refused, each => each.Keys.Contains(key, StringComparer.OrdinalIgnoreCase)).Reason
        ?? Fields.Select(field => (field.Shape as Group)?.ReasonAgainst(key)).FirstOrDefault(each => each is not null);

    /// <summary>The key may be right, and only lack the object around it.</summary>
    private string Advise(string key) =>
        Array.Find(Fields, field => (field.Shape as Group)?.Fields.Any(each => each.Key == key) == true) is { } outer
            ? $"Did you mean it inside '{outer.Key}'?"
            : Spelling.Advise(key, [.. Fields.Select(field => field.Key)]);
}
