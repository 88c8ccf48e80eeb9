using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace CodeCity.Server.Export;

/// <summary>
/// Takes e-mail addresses, passwords in URLs and absolute paths out of what leaves the machine. It goes over every
/// string of a JSON text, so a field that is added later is covered too. The city's own paths stay as they are.
/// </summary>
internal sealed partial class Redaction
{
    private const string StartOfPath = """(?<=^|[\s'"`(\[=,;:])""";
    private const string RestOfPath = """[^\s'"`,;()]*""";

    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly HashSet<string> _paths;
    private readonly HashSet<string> _inNames;
    private readonly Regex? _local;

    /// <param name="paths">Of the city's files. A name such as `logo@2x.png` is spared wherever it stands.</param>
    /// <param name="folders">Of this machine. Being known, they may have spaces, or be as short as `/src`.</param>
    public Redaction(IEnumerable<string> paths, IEnumerable<string> folders)
    {
        _paths = [.. paths.SelectMany(WithFolders)];
        _inNames = [.. _paths.Where(path => path.Contains('@')).SelectMany(path => Address().Matches(path))
            .Select(match => match.Value)];
        var known = folders.Select(folder => folder.TrimEnd('/', '\\')).Where(folder => folder != "")
            .OrderByDescending(folder => folder.Length).Select(Regex.Escape).ToList();
        _local = known is []
            ? null
            : new Regex($@"{StartOfPath}(?:{string.Join('|', known)})(?![\w-])(?<rest>{RestOfPath})");
    }

    /// <param name="isLink">It is a saved view, whose patterns may start with a slash at the city's root.</param>
    public string Of(string text, bool isLink = false)
    {
        if (text.AsSpan().IndexOfAny('@', '/', '\\') < 0 || _paths.Contains(text))
        {
            return text;
        }

        text = Credentials().Replace(text, "");
        text = Address().Replace(text, found => found.Groups[_inNames.Contains(found.Value) ? "0" : "user"].Value);
        text = _local?.Replace(text, match => LastName(match.Groups["rest"].Value)) ?? text;
        return isLink ? text : AbsolutePath().Replace(text, match => LastName(match.Value));
    }

    public byte[] OfJson(byte[] json)
    {
        using var output = new MemoryStream(json.Length);
        using (var writer = new Utf8JsonWriter(output, Compact))
        {
            var isLink = false;
            for (var reader = new Utf8JsonReader(json); reader.Read();)
            {
                Copy(ref reader, writer, isLink);
                isLink = reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("hash"u8);
            }
        }

        return output.ToArray();
    }

    private static IEnumerable<string> WithFolders(string path)
    {
        for (var end = path.Length; end > 0; end = path.LastIndexOf('/', end - 1))
        {
            yield return path[..end];
        }
    }

    /// <summary>The last name says what a message is about, unless it is a user's.</summary>
    private static string LastName(string path) =>
        path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries) is [.., var last] names
        && names is not [.., "home" or "Users", _]
            ? $"…/{last}"
            : "…";

    [GeneratedRegex(@"(?<=://)[^\s/]*@")]
    private static partial Regex Credentials();

    [GeneratedRegex(@"(?<![\w.%+-])(?<user>[\w.%+-]+(\[bot\])?)@([\w-]+\.)+\p{L}{2,}\b")]
    private static partial Regex Address();

    /// <summary>Between quotes it may have spaces. Elsewhere it takes two names, a drive, a share or `file:`.</summary>
    [GeneratedRegex(
        """(?<=(?:^|\s)')(?:/|[A-Za-z]:[\\/])[^']{2,4096}(?=')|"""
        + StartOfPath + """(?:/[^\s/'"`,;()]+/|[A-Za-z]:[\\/](?!/)|\\\\\w|file:/)""" + RestOfPath)]
    private static partial Regex AbsolutePath();

    private void Copy(ref Utf8JsonReader reader, Utf8JsonWriter writer, bool isLink)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                writer.WriteStartObject();
                break;
            case JsonTokenType.EndObject:
                writer.WriteEndObject();
                break;
            case JsonTokenType.StartArray:
                writer.WriteStartArray();
                break;
            case JsonTokenType.EndArray:
                writer.WriteEndArray();
                break;
            case JsonTokenType.PropertyName:
                writer.WritePropertyName(Of(reader.GetString()!));
                break;
            case JsonTokenType.String:
                writer.WriteStringValue(Of(reader.GetString()!, isLink));
                break;
            default:
                writer.WriteRawValue(reader.ValueSpan, skipInputValidation: true);
                break;
        }
    }
}
