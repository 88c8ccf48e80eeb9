using System.Buffers.Text;
using System.Text;

namespace CodeCity.Git;

/// <summary>The fields of a raw commit.</summary>
internal readonly ref struct CommitObject
{
    private readonly ReadOnlySpan<byte> _headers;
    private readonly ReadOnlySpan<byte> _message;

    public CommitObject(ReadOnlySpan<byte> raw)
    {
        var end = raw.IndexOf("\n\n"u8);
        _headers = end < 0 ? raw : raw[..end];
        _message = end < 0 ? [] : raw[(end + 2)..];
    }

    public ObjectId Tree => ObjectId.Parse(Field("tree "u8));

    /// <summary>The first paragraph of the message, on one line.</summary>
    public string Subject =>
        string.Join(' ', Decode(_message).Trim().Split('\n').Select(line => line.Trim()).TakeWhile(line => line != ""));

    public static long? ParseTime(ReadOnlySpan<byte> text) =>
        Utf8Parser.TryParse(text, out long seconds, out _) && seconds >= 0 ? seconds : null;

    public CommitHeader ToHeader(ObjectId id)
    {
        var parents = new List<ObjectId>(1);
        foreach (var line in _headers.Split((byte)'\n'))
        {
            if (_headers[line].StartsWith("parent "u8))
            {
                parents.Add(ObjectId.Parse(_headers[line]["parent ".Length..]));
            }
        }

        var author = Field("author "u8);
        var open = author.IndexOf((byte)'<');
        var length = open < 0 ? -1 : author[(open + 1)..].IndexOf((byte)'>');
        if (length < 0)
        {
            return new CommitHeader(id, [.. parents], new Identity("", ""), null);
        }

        var identity = new Identity(Decode(author[..open].TrimEnd(" \t"u8)), Decode(author.Slice(open + 1, length)));
        var time = ParseTime(author[(author.LastIndexOf((byte)'>') + 1)..].TrimStart((byte)' '));
        return new CommitHeader(id, [.. parents], identity, time) { Coauthors = Coauthors.In(_message, EncodingName) };
    }

    private string? EncodingName =>
        Field("encoding "u8) is { IsEmpty: false } name ? Encoding.ASCII.GetString(name) : null;

    private string Decode(ReadOnlySpan<byte> text) => LooseText.Decode(text, EncodingName);

    private ReadOnlySpan<byte> Field(ReadOnlySpan<byte> name)
    {
        foreach (var line in _headers.Split((byte)'\n'))
        {
            if (_headers[line].StartsWith(name))
            {
                return _headers[line][name.Length..];
            }
        }

        return [];
    }
}
