namespace CodeCity.Files;

/// <summary>What --depth, --include and --exclude keep. Paths are relative to the scanned folder.</summary>
internal sealed class PathFilter(ScanOptions options)
{
    private const int MaxAlternatives = 1024;

    private readonly int _depth = options.Depth ?? int.MaxValue;
    private readonly PathPattern[] _include = Parse(options.Include);
    private readonly PathPattern[] _exclude = Parse(options.Exclude);

    /// <summary>
    /// To include a directory takes a slash, as in `src/`, so that `*.js` does not bring in `chart.js/`.
    /// </summary>
    private readonly PathPattern[] _includeFolders = Parse(options.Include.Where(pattern => pattern.Contains('/')));

    public bool IncludesEverything => _include.Length == 0;

    public bool Enters(string folder) =>
        folder.AsSpan().Count('/') + 1 < _depth && !AnyMatch(_exclude, folder, isDirectory: true);

    public bool IncludesAllIn(string folder) => AnyMatch(_includeFolders, folder, isDirectory: true);

    public bool Keeps(string file, bool folderIsIncluded) =>
        (folderIsIncluded || AnyMatch(_include, file, isDirectory: false))
        && !AnyMatch(_exclude, file, isDirectory: false);

    private static bool AnyMatch(PathPattern[] patterns, string path, bool isDirectory)
    {
        foreach (var pattern in patterns)
        {
            if (pattern.IsMatch(path, isDirectory))
            {
                return true;
            }
        }

        return false;
    }

    private static PathPattern[] Parse(IEnumerable<string> patterns) => [.. patterns.SelectMany(Parse)];

    private static IEnumerable<PathPattern> Parse(string typed)
    {
        var pattern = OperatingSystem.IsWindows() ? typed.Replace('\\', '/') : typed;
        var alternatives = ExpandBraces(pattern).Take(MaxAlternatives + 1).ToList();
        if (alternatives.Count > MaxAlternatives)
        {
            throw new CodeCityException($"The pattern '{typed}' has over {MaxAlternatives:N0} alternatives.");
        }

        return alternatives.Select(text => new PathPattern(text is ['.', '/', ..] ? text[1..] : text));
    }

    /// <summary>Expands the innermost `{a,b}` first. Braces without a comma or a partner are plain text.</summary>
    public static IEnumerable<string> ExpandBraces(string pattern)
    {
        var open = -1;
        for (var at = 0; at < pattern.Length; at++)
        {
            switch (pattern[at])
            {
                case '\\':
                    at++;
                    break;
                case '{':
                    open = at;
                    break;
                case '}' when open >= 0 && pattern[(open + 1)..at].Split(',') is { Length: > 1 } choices:
                    var (before, after) = (pattern[..open], pattern[(at + 1)..]);
                    return choices.SelectMany(choice => ExpandBraces(before + choice + after));
            }
        }

        return [pattern];
    }
}
