using System.Text.RegularExpressions;

namespace CodeCity.Files;

/// <summary>The attributes that matter to a scan. Null means that no rule has spoken.</summary>
internal readonly record struct GitAttributes(bool? Generated, bool? Vendored, bool? Filtered)
{
    public GitAttributes Or(GitAttributes weaker) =>
        new(Generated ?? weaker.Generated, Vendored ?? weaker.Vendored, Filtered ?? weaker.Filtered);
}

/// <summary>Files in gitattributes syntax, from one folder outward. The nearest file and its last line win.</summary>
internal sealed partial class AttributeRules
{
    private const string MacroMark = "[attr]";

    private readonly AttributeRules? _outer;
    private readonly int _folderLength;
    private readonly Dictionary<string, GitAttributes> _macros = [];
    private readonly List<Rule> _rules = [];

    private AttributeRules()
    {
    }

    private AttributeRules(AttributeRules outer, string folder, IEnumerable<string> lines)
    {
        _outer = outer;
        _folderLength = folder.Length;
        _macros = new(outer._macros);
        foreach (var line in lines)
        {
            var (pattern, words) = Split(line.Trim());
            if (pattern.StartsWith(MacroMark, StringComparison.Ordinal))
            {
                _macros[pattern[MacroMark.Length..]] = Read(words);
            }
            else if (pattern is not ([] or ['#' or '!', ..]) && Read(words) is var attributes && attributes != default)
            {
                _rules.Add(new Rule(new PathPattern(pattern), attributes));
            }
        }
    }

    public static AttributeRules None { get; } = new();

    /// <summary>Adds rules that count from <paramref name="folder"/> and win over these.</summary>
    public AttributeRules With(string folder, string[] lines) =>
        lines.Length > 0 ? new AttributeRules(this, folder, lines) : this;

    public GitAttributes Of(string fullPath)
    {
        var found = default(GitAttributes);
        for (var file = this; file is not null; file = file._outer)
        {
            for (var index = file._rules.Count - 1; index >= 0; index--)
            {
                var rule = file._rules[index];
                if (rule.Pattern.IsMatch(fullPath.AsSpan(file._folderLength), isDirectory: false))
                {
                    found = found.Or(rule.Attributes);
                }
            }
        }

        return found;
    }

    private static (string Pattern, string[] Words) Split(string line)
    {
        if (line.StartsWith('"') && QuotedPattern().Match(line) is { Success: true } quoted)
        {
            return (quoted.Groups[1].Value, Words(line[quoted.Length..]));
        }

        var words = Words(line);
        return words.Length == 0 ? ("", []) : (words[0], words[1..]);
    }

    private static string[] Words(string text) => text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private GitAttributes Read(string[] words)
    {
        var attributes = default(GitAttributes);
        foreach (var word in words)
        {
            var isSet = word[0] is not ('-' or '!') && !word.EndsWith("=false", StringComparison.Ordinal);
            attributes = word.TrimStart('-', '!').Split('=')[0] switch
            {
                "linguist-generated" => attributes with { Generated = isSet },
                "linguist-vendored" => attributes with { Vendored = isSet },
                "filter" => attributes with { Filtered = isSet },
                _ => _macros.GetValueOrDefault(word).Or(attributes),
            };
        }

        return attributes;
    }

    [GeneratedRegex("""^"((?:[^"\\]|\\.)*)"\s""")]
    private static partial Regex QuotedPattern();

    private sealed record Rule(PathPattern Pattern, GitAttributes Attributes);
}
