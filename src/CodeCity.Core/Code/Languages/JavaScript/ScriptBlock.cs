namespace CodeCity.Code.Languages.JavaScript;

/// <summary>A <c>script</c> element of a component or a page, with the offsets of its tag and content.</summary>
internal sealed record ScriptBlock(int Tag, int Start, int End, Dictionary<string, string> Attributes)
{
    private const string Opening = "<script";
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public bool IsCode => Attribute("type") is null or "module" or "text/javascript" or "text/typescript" or "ts";

    public static IEnumerable<ScriptBlock> In(string markup)
    {
        for (var at = markup.IndexOf('<'); at >= 0; at = markup.IndexOf('<', Math.Min(at + 1, markup.Length)))
        {
            if (markup.AsSpan(at).StartsWith("<!--"))
            {
                at = Find(markup, "-->", at);
            }
            else if (markup.AsSpan(at).StartsWith(Opening, AnyCase) && !StartsString(markup, at)
                && markup.AsSpan(at + Opening.Length) is ['>' or ' ' or '\t' or '\r' or '\n', ..])
            {
                var attributes = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
                var (tag, start) = (at, ReadAttributes(markup, at + Opening.Length, attributes));
                at = markup[start - 2] == '/' ? start : Find(markup, "</script", start);
                yield return new ScriptBlock(tag, start, at--, attributes);
            }
        }
    }

    public string? Attribute(string name) => Attributes.GetValueOrDefault(name);

    private static bool StartsString(string markup, int at) => at > 0 && markup[at - 1] is '"' or '\'' or '`';

    /// <returns>
    /// The offset after the tag. A quoted value may hold a <c>&gt;</c>, as <c>generic</c> often does.
    /// </returns>
    private static int ReadAttributes(string markup, int at, Dictionary<string, string> attributes)
    {
        while (at < markup.Length && markup[at] != '>')
        {
            var nameEnd = EndOfWord(markup, at, "=>/ \t\r\n");
            var (name, value) = (markup[at..nameEnd], "");
            at = Math.Max(nameEnd, at + 1);
            if (markup.AsSpan(at) is ['=', var first, ..])
            {
                var isQuoted = first is '"' or '\'';
                var start = at + (isQuoted ? 2 : 1);
                var end = EndOfWord(markup, start, isQuoted ? [first] : "> \t\r\n");
                (value, at) = (markup[start..end], isQuoted ? end + 1 : end);
            }

            attributes.TryAdd(name, value);
        }

        return Math.Min(at + 1, markup.Length);
    }

    private static int EndOfWord(string markup, int at, ReadOnlySpan<char> stops) =>
        markup.AsSpan(at).IndexOfAny(stops) is >= 0 and var length ? at + length : markup.Length;

    private static int Find(string markup, string text, int from) =>
        markup.IndexOf(text, from, AnyCase) is >= 0 and var found ? found : markup.Length;
}
