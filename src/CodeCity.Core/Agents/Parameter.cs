using System.Text.Json;
using System.Text.Json.Nodes;

namespace CodeCity.Agents;

/// <summary>An argument of a tool. One declaration gives its JSON Schema and checks what is passed.</summary>
internal abstract record Parameter(string Name, string Description)
{
    protected const int MaxTextLength = 4096;

    public bool IsRequired { get; init; }

    public abstract JsonObject Schema();

    /// <summary>Throws a <see cref="CodeCityException"/> that says what it takes.</summary>
    public abstract object Read(JsonElement value);

    protected CodeCityException Refusal(string expected, JsonElement value) =>
        new($"{Name} takes {expected}, not {Wording.Shorten(value.GetRawText())}.");

    protected static string? TextOf(JsonElement value, int maxLength = MaxTextLength)
    {
        try
        {
            return value.ValueKind == JsonValueKind.String && value.GetString() is { } text && text.Length <= maxLength
                ? text
                : null;
        }
        catch (InvalidOperationException)
        {
            // JSON can spell half of a surrogate pair.
            return null;
        }
    }
}

internal sealed record TextParameter(string Name, string Description) : Parameter(Name, Description)
{
    public int MaxLength { get; init; } = MaxTextLength;

    public IReadOnlyList<string>? Choices { get; init; }

    public override JsonObject Schema() => Choices is null
        ? new() { ["type"] = "string" }
        : new() { ["type"] = "string", ["enum"] = new JsonArray([.. Choices.Select(each => (JsonNode)each)]) };

    public override object Read(JsonElement value) => Choices is null
        ? TextOf(value, MaxLength) ?? throw Refusal($"a string of at most {MaxLength:N0} characters", value)
        : Choices.FirstOrDefault(each => each.Equals(TextOf(value), StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal($"one of {string.Join(", ", Choices)}", value);
}

internal sealed record NumberParameter(string Name, string Description, int Min, int Max = int.MaxValue)
    : Parameter(Name, Description)
{
    public override JsonObject Schema() => Max == int.MaxValue
        ? new() { ["type"] = "integer", ["minimum"] = Min }
        : new() { ["type"] = "integer", ["minimum"] = Min, ["maximum"] = Max };

    /// <summary>Some models quote every value.</summary>
    public override object Read(JsonElement value) =>
        double.TryParse(TextOf(value) ?? value.GetRawText(), out var number)
        && double.IsInteger(number) && number >= Min && number <= Max
            ? (int)number
            : throw Refusal(
                Max == int.MaxValue ? $"a whole number of {Min} or more" : $"a whole number from {Min} to {Max}",
                value);
}

internal sealed record ListParameter(string Name, string Description, int MaxItems) : Parameter(Name, Description)
{
    public override JsonObject Schema() => new()
    {
        ["type"] = "array",
        ["items"] = new JsonObject { ["type"] = "string" },
        ["minItems"] = 1,
        ["maxItems"] = MaxItems,
    };

    /// <summary>One string stands for a list of one.</summary>
    public override object Read(JsonElement value)
    {
        var items = value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().ToArray() : [value];
        var texts = items.Select(item => TextOf(item)).OfType<string>().ToArray();
        return texts.Length == items.Length && texts.Length > 0 && texts.Length <= MaxItems
            ? texts
            : throw Refusal($"a list of 1 to {MaxItems} strings", value);
    }
}
