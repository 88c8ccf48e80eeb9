namespace CodeCity.Files;

/// <summary>The wildcards of gitignore(5): `*`, `**`, `?`, sets with ranges and classes, and `\` to escape.</summary>
internal static class Glob
{
    /// <summary>
    /// The two hopeless outcomes stop earlier stars from trying again, which would take exponential time.
    /// </summary>
    private enum Outcome
    {
        Match,
        Mismatch,
        HopelessInThisName,
        Hopeless,
    }

    public static bool IsMatch(string pattern, ReadOnlySpan<char> path) => Match(pattern, 0, path) == Outcome.Match;

    private static Outcome Match(string pattern, int at, ReadOnlySpan<char> text)
    {
        for (; at < pattern.Length; at++, text = text[1..])
        {
            if (pattern[at] == '*')
            {
                return MatchStars(pattern, at, text);
            }

            if (text.IsEmpty)
            {
                return Outcome.Hopeless;
            }

            var matches = pattern[at] switch
            {
                '?' => text[0] != '/',
                '[' => IsInSet(pattern, ref at, text[0]) && text[0] != '/',
                '\\' => ++at < pattern.Length && pattern[at] == text[0],
                var literal => literal == text[0],
            };
            if (!matches)
            {
                return Outcome.Mismatch;
            }
        }

        return text.IsEmpty ? Outcome.Match : Outcome.Mismatch;
    }

    private static Outcome MatchStars(string pattern, int start, ReadOnlySpan<char> text)
    {
        var rest = pattern.Length - pattern.AsSpan(start).TrimStart('*').Length;
        var isLast = rest == pattern.Length;
        var spansFolders = rest - start > 1 && (start == 0 || pattern[start - 1] == '/')
            && (isLast || pattern[rest] == '/');
        if (spansFolders)
        {
            return isLast ? Outcome.Match : MatchAfterAnyFolders(pattern, rest + 1, text);
        }

        for (; ; text = text[1..])
        {
            var outcome = Match(pattern, rest, text);
            if (outcome != Outcome.Mismatch)
            {
                return outcome;
            }

            if (text.IsEmpty || text[0] == '/')
            {
                return Outcome.HopelessInThisName;
            }
        }
    }

    private static Outcome MatchAfterAnyFolders(string pattern, int at, ReadOnlySpan<char> text)
    {
        while (true)
        {
            var outcome = Match(pattern, at, text);
            if (outcome is Outcome.Match or Outcome.Hopeless)
            {
                return outcome;
            }

            var slash = text.IndexOf('/');
            if (slash < 0)
            {
                return Outcome.Hopeless;
            }

            text = text[(slash + 1)..];
        }
    }

    /// <summary>Moves <paramref name="at"/> to the set's closing bracket. A set without one holds nothing.</summary>
    private static bool IsInSet(string pattern, ref int at, char letter)
    {
        var negated = at + 1 < pattern.Length && pattern[at + 1] is '!' or '^';
        var first = at + (negated ? 2 : 1);
        var found = false;
        for (at = first; at < pattern.Length; at++)
        {
            if (pattern[at] == ']' && at > first)
            {
                return found != negated;
            }

            var close = pattern.AsSpan(at).StartsWith("[:") ? pattern.IndexOf(']', at) : -1;
            if (close > at + 2 && pattern[close - 1] == ':')
            {
                found |= IsInClass(pattern.AsSpan()[(at + 2)..(close - 1)], letter);
                at = close;
                continue;
            }

            var low = Unescape(pattern, ref at);
            found |= letter == low;
            if (at + 2 < pattern.Length && pattern[at + 1] == '-' && pattern[at + 2] != ']')
            {
                at += 2;
                found |= Unescape(pattern, ref at) >= letter && letter >= low;
            }
        }

        return false;
    }

    private static char Unescape(string pattern, ref int at) =>
        pattern[at] == '\\' && at + 1 < pattern.Length ? pattern[++at] : pattern[at];

    private static bool IsInClass(ReadOnlySpan<char> name, char letter) => name switch
    {
        "alnum" => char.IsAsciiLetterOrDigit(letter),
        "alpha" => char.IsAsciiLetter(letter),
        "blank" => letter is ' ' or '\t',
        "cntrl" => letter is < ' ' or '\x7F',
        "digit" => char.IsAsciiDigit(letter),
        "graph" => letter is > ' ' and <= '~',
        "lower" => char.IsAsciiLetterLower(letter),
        "print" => letter is >= ' ' and <= '~',
        "punct" => letter is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(letter),
        "space" => letter is ' ' or '\t' or '\n' or '\r',
        "upper" => char.IsAsciiLetterUpper(letter),
        "xdigit" => char.IsAsciiHexDigit(letter),
        _ => false,
    };
}
