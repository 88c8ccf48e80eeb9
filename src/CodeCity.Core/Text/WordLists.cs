using System.Text.Json;

namespace CodeCity.Text;

/// <summary>An embedded JSON file of named lists, whose words match in any letter case.</summary>
internal sealed class WordLists
{
    private readonly Dictionary<string, HashSet<string>> _lists = [];

    public WordLists(string resource)
    {
        using var data = JsonDocument.Parse(typeof(WordLists).Assembly.GetManifestResourceStream(resource)!);
        foreach (var list in data.RootElement.EnumerateObject())
        {
            var words = _lists[list.Name] = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            foreach (var word in list.Value.EnumerateArray())
            {
                words.Add(word.GetString()!);
            }
        }
    }

    public HashSet<string> this[string name] => _lists[name];
}

internal static class WordSets
{
    public static bool Has(this HashSet<string> words, ReadOnlySpan<char> word) =>
        words.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word);
}
