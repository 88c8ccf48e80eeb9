namespace CodeCity.Code.Languages.CSharp;

/// <summary>
/// Respells what the grammar does not know as something that it does, since one such construct can cost a whole class.
/// Only punctuation changes, so it does no harm within a string or a comment, and every name keeps its place.
/// </summary>
internal static class NewerSyntax
{
    private static readonly string[] WordsBeforeValues = ["return", "in", "is", "not", "or", "and", "case"];

    public static string Respell(string text)
    {
        var kept = text.ToCharArray();
        for (var at = 1; at < text.Length; at++)
        {
            var rest = text.AsSpan(at);
            var respelled = rest switch
            {
                // `a?.b = 1` assigns to the same member as `a.b = 1`.
                ['?', '[', ..] or ['?', '.', not (>= '0' and <= '9'), ..] => " ",
                ['[', ']', ..] when StartsValue(Before(text, at)) => "0 ",
                // `a ? [b] : c` would be read as `a?[b]`.
                [' ', '[', not ']', ..] when Before(text, at) is [.., '?'] => "0",
                ['.', '.', ..] when rest.StartsWith(".. var ") || rest.StartsWith(".. _]") => "  ",
                ['.', '.', ',' or ']', ..] when Before(text, at) is [.., '[' or ','] => "_ ",
                _ => "",
            };
            respelled.CopyTo(kept.AsSpan(at));
        }

        return new string(kept);
    }

    private static ReadOnlySpan<char> Before(string text, int at) => text.AsSpan(0, at).TrimEnd();

    /// <summary>Otherwise the brackets belong to the type of an array, as in <c>int?[]</c>.</summary>
    private static bool StartsValue(ReadOnlySpan<char> before)
    {
        foreach (var word in WordsBeforeValues)
        {
            if (before.EndsWith(word) && before[..^word.Length] is [.., ' ' or '\t' or '\n'])
            {
                return true;
            }
        }

        return before is [.., '=' or ':' or '(' or ',' or '['] or [.., '=', '>'] or [.., ' ' or '?', '?'];
    }
}
