using System.Text.Json.Nodes;

namespace CodeCity.Configs;

/// <summary>What the page is told of the config, to obey it and to offer it again as a download.</summary>
/// <param name="File">Its name. Null where there is none.</param>
/// <param name="Settings">In the form of the file, with <c>scan</c> as the flags have left it.</param>
internal sealed record ShownConfig(string? File, JsonObject Settings)
{
    public static ShownConfig Of(ScanOptions options)
    {
        static JsonArray? List(IReadOnlyList<string> patterns) =>
            patterns is [] ? null : new([.. patterns.Select(pattern => JsonValue.Create(pattern))]);

        var scan = new Dictionary<string, JsonNode?>
        {
            ["depth"] = options.Depth,
            ["include"] = List(options.Include),
            ["exclude"] = List(options.Exclude),
            ["history"] = options.ReadHistory ? null : false,
            ["parse"] = options.Parse ? null : false,
        };
        var settings = options.Applied?.Config.CopySettings() ?? [];
        settings["scan"] = new JsonObject(scan.Where(each => each.Value is not null));
        return new ShownConfig(options.Applied?.Config.Name, settings);
    }

    /// <summary>For an export, which offers no download and so need not tell how it was scanned.</summary>
    public ShownConfig OnlyForThePage() => this with
    {
        Settings = new JsonObject(Settings.Where(each => PageFormat.Fields.Any(field => field.Key == each.Key))
            .Select(each => KeyValuePair.Create(each.Key, each.Value?.DeepClone()))),
    };
}
