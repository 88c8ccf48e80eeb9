using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>
/// The keys of <c>paths</c>, <c>exports</c> and <c>imports</c>, in which one star stands for any text.
/// </summary>
internal static class StarPattern
{
    /// <summary>An exact key wins, and then the one with the most before its star.</summary>
    public static (string Key, ProjectData Value, string Star)? Best(ProjectData map, string text)
    {
        if (map[text].Exists)
        {
            return (text, map[text], "");
        }

        var (key, value) = map.Entries.Where(entry => Star(entry.Key, text) is not null)
            .OrderByDescending(entry => (entry.Key.IndexOf('*'), entry.Key.Length)).FirstOrDefault();
        return key is null ? null : (key, value, Star(key, text)!);
    }

    /// <summary>What the star stands for. Null if the text does not match.</summary>
    public static string? Star(string pattern, string text) =>
        pattern.IndexOf('*') is >= 0 and var star && text.Length >= pattern.Length - 1
        && text.AsSpan().StartsWith(pattern.AsSpan(0, star)) && text.AsSpan().EndsWith(pattern.AsSpan(star + 1))
            ? text.Substring(star, text.Length - pattern.Length + 1)
            : null;
}
