using System.IO.Compression;
using System.Text.Json;

namespace CodeCity.Server.Export;

internal sealed record Block(string Id, string Type, byte[] Content)
{
    public static Block Packed(string id, ReadOnlySpan<byte> content)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            zip.Write(content);
        }

        return new Block(id, "application/gzip", packed.ToArray());
    }
}

/// <summary>
/// Named entries, gathered into blocks that the page unpacks one at a time. Names stand only in the packed index, so
/// no text of a repository meets the HTML parser.
/// </summary>
internal sealed class Parts
{
    /// <summary>Large enough to pack well, and small enough to unpack at a click.</summary>
    private const int BlockBytes = 256 << 10;

    private readonly List<Block> _blocks = [];
    private readonly List<(string Name, string Block, int Start, int End)> _index = [];
    private readonly List<byte> _open = [];
    private int _closed;

    private string OpenId => $"{_closed}";

    public void Add(string name, ReadOnlySpan<byte> content)
    {
        if (_open.Count > 0 && _open.Count + content.Length > BlockBytes)
        {
            Close();
        }

        _index.Add((name, OpenId, _open.Count, _open.Count + content.Length));
        _open.AddRange(content);
    }

    /// <summary>As a block of its own, which is a `data:` address but for its start.</summary>
    public void AddUnpacked(string name, string type, byte[] content)
    {
        var block = new Block($"plain-{_blocks.Count}", type, content);
        _index.Add((name, block.Id, 0, content.Length));
        _blocks.Add(block);
    }

    public IReadOnlyList<Block> Finish()
    {
        Close();
        using var json = new MemoryStream();
        using (var writer = new Utf8JsonWriter(json))
        {
            writer.WriteStartObject();
            foreach (var (name, block, start, end) in _index)
            {
                writer.WriteStartArray(name);
                writer.WriteStringValue(block);
                writer.WriteNumberValue(start);
                writer.WriteNumberValue(end);
                writer.WriteEndArray();
            }

            writer.WriteEndObject();
        }

        return [Block.Packed("index", json.ToArray()), .. _blocks];
    }

    private void Close()
    {
        _blocks.Add(Block.Packed(OpenId, [.. _open]));
        _open.Clear();
        _closed++;
    }
}
