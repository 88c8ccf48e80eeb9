namespace CodeCity.Configs;

internal static class Spelling
{
    private const int LongestCompared = 40;

    /// <summary>A sentence that names the nearest right word. It asks only where that is a likely guess.</summary>
    public static string Advise(string typed, string[] words)
    {
        var letters = Letters(typed);
        var (nearest, edits) = words.Select(word => (Word: word, Edits: Edits(letters, Letters(word))))
            .MinBy(each => each.Edits);
        var longer = words
            .Where(word => letters.Length > 2 && Letters(word).Contains(letters, StringComparison.Ordinal))
            .MinBy(word => word.Length);
        var guess = edits <= Math.Max(1, letters.Length / 3) ? nearest : longer;
        return guess is null ? $"The nearest is '{nearest}'." : $"Did you mean '{guess}'?";
    }

    /// <summary>`street_width` and `StreetWidth` are both spelt like `streetWidth`.</summary>
    private static string Letters(string text) =>
        string.Concat(text.Take(LongestCompared).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The edit distance, where a swap of neighbours is one edit.</summary>
    private static int Edits(string a, string b)
    {
        var edits = Array.ConvertAll(new int[a.Length + 1], _ => new int[b.Length + 1]);
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i][j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(edits[i - 1][j], edits[i][j - 1]) + 1,
                    edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i][j] = Math.Min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }

        return edits[a.Length][b.Length];
    }
}
