using System.Text.Json;

namespace CodeCity.Files;

/// <summary>The languages in languages.json, known by whole name, then extension, then `#!`, in any case.</summary>
internal sealed class Languages
{
    private readonly Dictionary<string, string> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _byExtension = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _byStem = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _byInterpreter = new(StringComparer.OrdinalIgnoreCase);

    private Languages()
    {
        using var data = JsonDocument.Parse(typeof(Languages).Assembly.GetManifestResourceStream("languages.json")!);
        foreach (var language in data.RootElement.EnumerateObject())
        {
            foreach (var list in language.Value.EnumerateObject())
            {
                var table = list.Name switch
                {
                    "names" => _byName,
                    "extensions" => _byExtension,
                    "stems" => _byStem,
                    "interpreters" => _byInterpreter,
                    _ => throw new InvalidDataException($"{language.Name} has an unknown list, {list.Name}."),
                };
                foreach (var key in list.Value.GetString()!.Split(' '))
                {
                    table.Add(key, language.Name);
                }
            }
        }
    }

    public static Languages Known { get; } = new();

    public string? Of(ReadOnlySpan<char> fileName, string? interpreter)
    {
        var firstDot = fileName.IndexOf('.');
        return Find(_byName, fileName)
            ?? ByExtension(fileName)
            ?? (firstDot > 0 ? Find(_byStem, fileName[..firstDot]) : null)
            ?? Find(_byInterpreter, interpreter)
            ?? Find(_byInterpreter, interpreter.AsSpan().TrimEnd("0123456789.-"));
    }

    /// <summary>Tries the longest extension first, so `blade.php` wins over `php`.</summary>
    private string? ByExtension(ReadOnlySpan<char> name)
    {
        for (var dot = name.IndexOf('.'); dot >= 0; dot = name.IndexOf('.'))
        {
            name = name[(dot + 1)..];
            if (Find(_byExtension, name) is { } language)
            {
                return language;
            }
        }

        return null;
    }

    private static string? Find(Dictionary<string, string> table, ReadOnlySpan<char> key) =>
        table.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var language) ? language : null;
}
