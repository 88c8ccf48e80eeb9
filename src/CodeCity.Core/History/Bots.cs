namespace CodeCity.History;

/// <summary>Tells programs from people by the conventions in bots.json.</summary>
internal static class Bots
{
    private static readonly WordLists Known = new("bots.json");

    public static bool Include(string name, string email)
    {
        foreach (var ending in Known["emailEndings"])
        {
            if (email.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        // A whole word, since Talbot and Abbot are people.
        var lastWord = name.AsSpan(name.AsSpan().LastIndexOfAny(" -_") + 1);
        return name.EndsWith("[bot]", StringComparison.OrdinalIgnoreCase)
            || Known["lastWords"].Has(lastWord) || Known["names"].Contains(name) || Known["emails"].Contains(email);
    }
}
