using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CodeCity.Tests;

/// <summary>An export with its blocks unpacked, since a search of the HTML alone would find nothing in them.</summary>
public sealed partial class ExportedFile
{
    private readonly Dictionary<string, byte[]> _blocks;
    private readonly JsonObject _index;

    public ExportedFile(string html)
    {
        var packed = PackedBlock().Matches(html);
        _blocks = packed.ToDictionary(match => match.Groups[1].Value, match => Unpack(match.Groups[2].Value));
        _index = JsonNode.Parse(_blocks["index"])!.AsObject();
        Html = html;
    }

    public string Html { get; }

    public string[] Names => [.. _index.Select(entry => entry.Key)];

    public string AllText => Html + string.Concat(_blocks.Values.Select(Encoding.UTF8.GetString));

    public string Text(string name) =>
        Encoding.UTF8.GetString(_blocks[(string)_index[name]![0]!][(int)_index[name]![1]!..(int)_index[name]![2]!]);

    public JsonNode Json(string name) => JsonNode.Parse(Text(name))!;

    private static byte[] Unpack(string base64)
    {
        using var zip = new GZipStream(new MemoryStream(Convert.FromBase64String(base64)), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        zip.CopyTo(bytes);
        return bytes.ToArray();
    }

    [GeneratedRegex("""<script type="application/gzip" id="block-(\w+)">([^<]*)""")]
    private static partial Regex PackedBlock();
}
