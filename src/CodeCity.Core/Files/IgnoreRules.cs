namespace CodeCity.Files;

/// <summary>Files in gitignore syntax, from one folder outward. The nearest file and its last line win.</summary>
internal sealed class IgnoreRules
{
    private readonly IgnoreRules? _outer;
    private readonly bool _ignoreCase;
    private readonly int _folderLength;
    private readonly List<(PathPattern Pattern, bool Hides)> _rules = [];

    public IgnoreRules(bool ignoreCase = false) => _ignoreCase = ignoreCase;

    private IgnoreRules(IgnoreRules outer, string folder, string[] lines)
    {
        _outer = outer;
        _ignoreCase = outer._ignoreCase;
        _folderLength = folder.Length;
        foreach (var line in lines.Select(WithoutTrailingSpaces))
        {
            if (line.Length > 0 && line[0] != '#')
            {
                var hides = line[0] != '!';
                _rules.Add((new PathPattern(hides ? line : line[1..], _ignoreCase), hides));
            }
        }
    }

    public StringComparer PathComparer => _ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>Adds the rules in <paramref name="file"/>, which count from <paramref name="folder"/>.</summary>
    public IgnoreRules With(string folder, string file) => With(folder, Disk.ReadLines(file));

    public IgnoreRules With(string folder, string[] lines) =>
        lines.Length > 0 ? new IgnoreRules(this, folder, lines) : this;

    /// <summary>Judges this entry alone. The caller does not enter a hidden directory.</summary>
    public bool Hides(string fullPath, bool isDirectory)
    {
        for (var file = this; file is not null; file = file._outer)
        {
            for (var index = file._rules.Count - 1; index >= 0; index--)
            {
                var (pattern, hides) = file._rules[index];
                if (pattern.IsMatch(fullPath.AsSpan(file._folderLength), isDirectory))
                {
                    return hides;
                }
            }
        }

        return false;
    }

    private static string WithoutTrailingSpaces(string line)
    {
        var trimmed = line.TrimEnd(' ');
        var backslashes = trimmed.Length - trimmed.TrimEnd('\\').Length;
        return backslashes % 2 == 1 && trimmed.Length < line.Length ? trimmed + " " : trimmed;
    }
}
