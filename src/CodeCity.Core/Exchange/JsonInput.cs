using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;

namespace CodeCity.Exchange;

/// <summary>Something is wrong with the value being read. The message follows its place in a sentence.</summary>
internal sealed class BadValueException(string message) : JsonException(message);

internal abstract class ReadingConverter<T> : JsonConverter<T>
{
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        throw new NotSupportedException();
}

/// <summary>Reads JSON that a user gave, and tells the place and the cause of what is wrong with it.</summary>
internal static partial class JsonInput
{
    /// <summary>A folder of a cc.json is an object in an array.</summary>
    private const int MaxDepth = 2 * Soundness.MaxFolders + 16;

    public static JsonReaderOptions Syntax { get; } =
        new() { MaxDepth = MaxDepth + 1, CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    public static JsonSerializerOptions Options(IJsonTypeInfoResolver types, params JsonConverter[] converters)
    {
        var options = new JsonSerializerOptions
        {
            TypeInfoResolver = types.WithAddedModifier(RefuseNullItems),
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            RespectNullableAnnotations = true,
            MaxDepth = MaxDepth,
            ReadCommentHandling = Syntax.CommentHandling,
            AllowTrailingCommas = Syntax.AllowTrailingCommas,
        };
        Array.ForEach(converters, options.Converters.Add);
        return options;
    }

    public static T Read<T>(UserFile file, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(file.Bytes, options)!;
        }
        catch (JsonException error)
        {
            var missing = MissingFields().Match(error.Message).Groups[1];
            var cause = error is BadValueException ? error.Message
                : missing.Success ? $"lacks {missing.Value}."
                : "has a value of the wrong kind.";
            var place = error.Path is ['$', '.', .. var path] ? Wording.Shorten(path, 120) : "the top level";
            throw SyntaxFailure(file) ?? Failure(file, error, $"{place} {cause}");
        }
    }

    /// <summary>Null if it is well-formed JSON within the limit of depth.</summary>
    public static CodeCityException? SyntaxFailure(UserFile file)
    {
        // A reader that expects more to come stops at a cut without complaint, which tells a cut from a mistake.
        var reader = new Utf8JsonReader(file.Bytes, isFinalBlock: false, new JsonReaderState(Syntax));
        try
        {
            while (reader.Read())
            {
                if (reader.CurrentDepth >= MaxDepth)
                {
                    return file.FailureAt(reader.TokenStartIndex, $"it is nested too deeply. {Soundness.DepthLimit}");
                }
            }

            return reader is { CurrentDepth: 0, TokenType: JsonTokenType.EndObject }
                ? null
                : file.FailureAt(file.Bytes.Count, "the JSON is cut off. Save or copy the file again.");
        }
        catch (JsonException error)
        {
            return Failure(
                file, error, $"it is not valid JSON: {Wording.Shorten(error.Message.Split(" LineNumber:")[0], 160)}");
        }
    }

    /// <summary>The reader counts line feeds, and then bytes.</summary>
    private static CodeCityException Failure(UserFile file, JsonException error, string cause)
    {
        var start = 0;
        for (var line = 0; line < error.LineNumber; line++)
        {
            start += file.Bytes.AsSpan(start).IndexOf((byte)'\n') + 1;
        }

        return file.FailureAt(Math.Min(start + (error.BytePositionInLine ?? 0), file.Bytes.Count), cause);
    }

    private static void RefuseNullItems(JsonTypeInfo type)
    {
        if (type is { Kind: JsonTypeInfoKind.Enumerable, ElementType.IsValueType: false })
        {
            type.OnDeserialized = list =>
            {
                if (((IEnumerable<object?>)list).Any(item => item is null))
                {
                    throw new BadValueException("has null among its items.");
                }
            };
        }
    }

    [GeneratedRegex("missing required properties[^:]*: (.*?)\\.?$")]
    private static partial Regex MissingFields();
}
