namespace CodeCity.Text;

internal static class Spelling
{
    private const int LongestCompared = 40;

    /// <summary>A sentence that names the nearest right word. It asks only where that is a likely guess.</summary>
    public static string Advise(string typed, string[] words)
    {
        var letters = Letters(typed);
        var (nearest, edits) = words.Select(word => (Word: word, Edits: Distance(letters, Letters(word))))
            .MinBy(each => each.Edits);
        var longer = words
            .Where(word => letters.Length > 2 && Letters(word).Contains(letters, StringComparison.Ordinal))
            .MinBy(word => word.Length);
        var guess = edits <= Math.Max(1, letters.Length / 3) ? nearest : longer;
        return guess is null ? $"The nearest is '{nearest}'." : $"Did you mean '{guess}'?";
    }

    /// <summary>The fewest letters to add, drop, replace or swap with a neighbour, between two texts.</summary>
    public static int Distance(string a, string b)
    {
        var (older, last, row) = (new int[b.Length + 1], new int[b.Length + 1], new int[b.Length + 1]);
        for (var i = 0; i <= a.Length; i++)
        {
            (older, last, row) = (last, row, older);
            for (var j = 0; j <= b.Length; j++)
            {
                row[j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[b.Length];
    }

    /// <summary>`street_width` and `StreetWidth` are both spelt like `streetWidth`.</summary>
    private static string Letters(string text) =>
        string.Concat(text.Take(LongestCompared).Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
