namespace CodeCity.Files;

/// <summary>The rules in force in one folder of the city.</summary>
/// <param name="Hidden">What .codecityignore files hide.</param>
/// <param name="IsIncluded">Whether --include asks for all that is in it.</param>
internal sealed record Folder(IgnoreRules Hidden, AttributeRules Attributes, bool IsIncluded, bool IsVendored)
{
    public Folder WithRulesIn(string fullPath, IFileSource source) => this with
    {
        Hidden = Hidden.With(fullPath, source.ReadLines(fullPath + ".codecityignore")),
        Attributes = Attributes.With(fullPath, source.ReadLines(fullPath + ".gitattributes")),
    };
}

/// <summary>Decides which of the listed paths belong in the city. Paths are relative to the scanned folder.</summary>
internal sealed class Folders
{
    private readonly IFileSource _source;
    private readonly string _root;
    private readonly PathFilter _filter;

    /// <summary>Null stands for a folder that is left out.</summary>
    private readonly Dictionary<string, Folder?> _folders = [];

    /// <param name="top">Where rule files start to count: the top of the repository, or else the root.</param>
    public Folders(string top, IFileSource source, PathFilter filter)
    {
        (_source, _root, _filter) = (source, source.Root, filter);
        var folder = new Folder(new IgnoreRules(), AttributeRules.None, filter.IncludesEverything, IsVendored: false);
        foreach (var (above, _) in FolderWalk.StepsDown(top, _root))
        {
            folder = folder.WithRulesIn(above, source);
        }

        _folders[""] = folder.WithRulesIn(_root, source);
    }

    /// <summary>Its paths are never opened, and a folder among them may since have become a file.</summary>
    public bool IsOfThePast { get; init; }

    /// <summary>Null if the folder is left out.</summary>
    public Folder? At(ReadOnlySpan<char> path)
    {
        if (_folders.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(path, out var known))
        {
            return known;
        }

        var text = path.ToString();
        return _folders[text] = Enter(text);
    }

    /// <summary>The folder that holds a file. Null if the file is left out.</summary>
    public Folder? Holding(string file) =>
        IsSafe(file) && At(ParentOf(file)) is { } folder && _filter.Keeps(file, folder.IsIncluded)
        && !folder.Hidden.Hides(_root + file, isDirectory: false)
            ? folder
            : null;

    /// <summary>Attributes do not reach from one repository into another.</summary>
    public void StartRepositoryAt(string path) => _folders[path] =
        (_folders[path]! with { Attributes = AttributeRules.None }).WithRulesIn($"{_root}{path}/", _source);

    public static ReadOnlySpan<char> NameOf(string path) => path.AsSpan(path.LastIndexOf('/') + 1);

    private static ReadOnlySpan<char> ParentOf(string path) => path.AsSpan(0, Math.Max(0, path.LastIndexOf('/')));

    /// <summary>An index can be made to name any path at all, and what is listed gets served.</summary>
    private static bool IsSafe(string path) =>
        path is not ['/', ..] && NameOf(path) is not ("" or "." or "..") and var name
        && !name.Equals(".git", StringComparison.OrdinalIgnoreCase)
        && !(OperatingSystem.IsWindows() && name.ContainsAny('\\', ':'));

    private Folder? Enter(string path)
    {
        var fullPath = _root + path;
        // A tracked folder may have been replaced by a link, which must not be followed.
        if (!IsSafe(path) || At(ParentOf(path)) is not { } parent || !_filter.Enters(path)
            || parent.Hidden.Hides(fullPath, isDirectory: true) || (!IsOfThePast && _source.IsBlocked(path)))
        {
            return null;
        }

        return parent.WithRulesIn(fullPath + "/", _source) with
        {
            IsIncluded = parent.IsIncluded || _filter.IncludesAllIn(path),
            IsVendored = parent.IsVendored || Provenance.Known.IsVendorFolder(NameOf(path)),
        };
    }
}
