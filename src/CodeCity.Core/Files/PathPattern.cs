using System.Buffers;

namespace CodeCity.Files;

/// <summary>
/// A pattern as .gitignore, .gitattributes, --include and --exclude share it. Without a slash it matches a name at
/// any depth, with one it matches from its folder, and a slash at the end means directories only.
/// </summary>
internal sealed class PathPattern
{
    private static readonly SearchValues<char> Wildcards = SearchValues.Create(@"*?[]\");

    private readonly string _glob;
    private readonly string _literalEnd;
    private readonly bool _anchored;
    private readonly bool _directoriesOnly;
    private readonly bool _ignoreCase;

    public PathPattern(string text, bool ignoreCase = false)
    {
        _ignoreCase = ignoreCase;
        _directoriesOnly = text.EndsWith('/');
        var glob = _directoriesOnly ? text[..^1] : text;
        _anchored = glob.Contains('/');
        glob = glob.StartsWith('/') ? glob[1..] : glob;
        _glob = ignoreCase ? glob.ToLowerInvariant() : glob;
        // `**/` may match nothing, slash included.
        _literalEnd = _glob[(_glob.AsSpan().LastIndexOfAny(Wildcards) + 1)..].TrimStart('/');
    }

    /// <param name="path">Relative to the pattern's folder, with no slash at the end.</param>
    public bool IsMatch(ReadOnlySpan<char> path, bool isDirectory)
    {
        var comparison = _ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        if ((_directoriesOnly && !isDirectory) || !path.EndsWith(_literalEnd, comparison))
        {
            return false;
        }

        var text = _anchored ? path : path[(path.LastIndexOf('/') + 1)..];
        return Glob.IsMatch(_glob, _ignoreCase ? text.ToString().ToLowerInvariant() : text);
    }
}
