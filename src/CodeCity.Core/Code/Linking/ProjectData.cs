using System.Text.Json;
using Tomlyn;
using Tomlyn.Model;
using Tomlyn.Serialization;

namespace CodeCity.Code.Linking;

/// <summary>
/// A value from a JSON or TOML project file. Such a file may be broken or oddly typed, so asking for what is not there
/// gives an empty value and never throws.
/// </summary>
internal sealed class ProjectData
{
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static ProjectData Missing { get; } = new();

    public bool Exists => this != Missing;

    /// <summary>Null unless it is a string.</summary>
    public string? Text { get; private init; }

    public bool IsTrue { get; private init; }

    public IReadOnlyList<ProjectData> Items { get; private init; } = [];

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<(string Key, ProjectData Value)> Entries { get; private init; } = [];

    /// <summary>The string itself, or the strings of a list.</summary>
    public IEnumerable<string> Texts => Text is null ? Items.Select(item => item.Text).OfType<string>() : [Text];

    public ProjectData this[string key] => Entries.LastOrDefault(entry => entry.Key == key).Value ?? Missing;

    /// <summary>Comments and trailing commas are allowed.</summary>
    public static ProjectData FromJson(string? text)
    {
        try
        {
            using var document = JsonDocument.Parse(text ?? "{}", Lenient);
            return From(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            return Missing;
        }
    }

    public static ProjectData FromToml(string? text)
    {
        try
        {
            return From(TomlSerializer.Deserialize<TomlTable>(text ?? "", TomlContext.Default));
        }
        catch (TomlException)
        {
            return Missing;
        }
    }

    private static ProjectData From(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object =>
            new() { Entries = [.. json.EnumerateObject().Select(each => (each.Name, From(each.Value)))] },
        JsonValueKind.Array => new() { Items = [.. json.EnumerateArray().Select(From)] },
        JsonValueKind.String => new() { Text = json.GetString() },
        _ => new() { IsTrue = json.ValueKind == JsonValueKind.True },
    };

    private static ProjectData From(object? toml) => toml switch
    {
        TomlTable table => new() { Entries = [.. table.Select(each => (each.Key, From(each.Value)))] },
        string text => new() { Text = text },
        IEnumerable<object?> items => new() { Items = [.. items.Select(From)] },
        _ => new() { IsTrue = toml is true },
    };
}

[TomlSerializable(typeof(TomlTable))]
internal sealed partial class TomlContext : TomlSerializerContext;
