using System.Text.Json;
using System.Text.Json.Nodes;
using CodeCity.Exchange;
using CodeCity.Files;

namespace CodeCity.Configs;

/// <summary>Broken syntax, a newer format and a passed limit are errors. Any other mistake costs one setting.</summary>
internal static class ConfigReader
{
    public static TeamConfig Read(UserFile file)
    {
        var top = new Place(file, Mistakes: []);
        if (!HasObject(top))
        {
            return new TeamConfig(file.Name, [], []);
        }

        if (IsManifest(top))
        {
            return new TeamConfig(file.Name, [], [$"{file.Name} is passed over: it is a city's manifest."]);
        }

        var reader = new Utf8JsonReader(file.Bytes, JsonInput.Syntax);
        reader.Read();
        var config = new TeamConfig(file.Name, (JsonObject)ConfigFormat.Root.Read(ref reader, top)!, top.Mistakes);
        EnsureQuick(file, "include", config.Include);
        EnsureQuick(file, "exclude", config.Exclude);
        return config;
    }

    /// <summary>False for a file with nothing in it but comments.</summary>
    private static bool HasObject(Place top)
    {
        // The line feed ends a last comment, and a bare number.
        var reader = new Utf8JsonReader([.. top.File.Bytes, (byte)'\n'], isFinalBlock: false, new(JsonInput.Syntax));
        try
        {
            if (!reader.Read() && reader.BytesConsumed >= top.File.Bytes.Count)
            {
                return false;
            }
        }
        catch (JsonException)
        {
            // Told below, with its place.
        }

        if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.None))
        {
            throw top.File.FailureAt(reader.TokenStartIndex, "it must be one object in { }.");
        }

        return JsonInput.SyntaxFailure(top.File) is { } failure ? throw failure : true;
    }

    /// <summary>Also refuses a newer format, which may have any other shape.</summary>
    private static bool IsManifest(Place top)
    {
        var reader = new Utf8JsonReader(top.File.Bytes, JsonInput.Syntax);
        var keys = new HashSet<string>();
        reader.Read();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = top.TextAt(ref reader);
            keys.Add(key);
            reader.Read();
            if (key == ConfigFormat.VersionKey && reader.TokenType == JsonTokenType.Number
                && reader.TryGetInt32(out var version) && version > ConfigFormat.Version)
            {
                throw top.Member(key, reader.TokenStartIndex).Failure(
                    $"its format {version} is newer than the format {ConfigFormat.Version} that CodeCity "
                    + $"{Product.Version} reads. Update CodeCity.");
            }

            reader.Skip();
        }

        return keys.IsSupersetOf(["repositories", "files"]);
    }

    private static void EnsureQuick(UserFile file, string key, string[] patterns)
    {
        var characters = 0;
        foreach (var alternative in patterns.SelectMany(PathFilter.ExpandBraces))
        {
            characters += Math.Max(1, alternative.Length);
            if (characters > ConfigFormat.MaxPatternCharacters)
            {
                throw file.Failure($"the patterns of 'scan.{key}' pass the limit of "
                    + $"{ConfigFormat.MaxPatternCharacters:N0} characters, with their braces spelt out.");
            }
        }

        try
        {
            _ = new PathFilter(new ScanOptions { Include = patterns });
        }
        catch (CodeCityException error)
        {
            throw file.Failure($"in 'scan.{key}': {error.Message}");
        }
    }
}
