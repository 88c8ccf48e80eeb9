using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.C;

/// <summary>Stands in for the compiler's search path, whose real order only a build knows.</summary>
internal sealed class IncludePath
{
    private static readonly string[] UsualRoots = ["", "include/", "inc/", "src/"];

    private readonly Codebase _codebase;
    private readonly ILookup<string, string> _declared;
    private readonly HashSet<string> _projects;
    private readonly string[] _libraries;
    private readonly Dictionary<(string, string, bool), Resolution> _answers = [];

    public IncludePath(Codebase codebase)
    {
        _codebase = codebase;
        var builds = codebase.ProjectFiles(BuildFiles.IsOne).ToList();
        _projects = ["", .. builds.Select(Paths.FolderOf)];
        var declared = builds
            .SelectMany(path => BuildFiles.IncludeFolders(codebase, path).Select(root => (Build: path, Root: root)))
            .ToList();
        _declared = declared.ToLookup(each => Paths.FolderOf(each.Build), each => each.Root);
        // CMake and Meson pass a library's folders on to those who link it. Make does not.
        _libraries =
        [
            .. declared.Where(each => Paths.NameOf(each.Build) is "CMakeLists.txt" or "meson.build")
                .Select(each => each.Root)
                .Union(_projects.Select(project => project + "include/").Where(codebase.HasFolder)),
        ];
    }

    public Resolution Resolve(string folder, string header, bool isQuoted) =>
        _answers.GetValueOrDefault((folder, header, isQuoted))
        ?? (_answers[(folder, header, isQuoted)] = Search(folder, header, isQuoted));

    private Resolution Search(string folder, string header, bool isQuoted)
    {
        if (isQuoted && Holding([folder], header) is [var beside])
        {
            return Resolution.To(beside);
        }

        var isSystem = SystemHeaders.Has(header);
        var found = isSystem && !isQuoted
            ? null
            : Tiers(folder, isQuoted || header.Contains('/'), isSystem).Select(roots => Holding(roots, header))
                .FirstOrDefault(paths => paths is not []);
        return found is [var only] ? Resolution.To(only)
            : found is null && (isSystem || !isQuoted) ? Resolution.External(header)
            : Resolution.Unresolved;
    }

    /// <summary>
    /// The nearest project's roots come first. Within one tier, no root is known to come before another.
    /// </summary>
    /// <param name="mayGuess">
    /// A bare name in angle brackets is most often the system's, so it needs a firm root.
    /// </param>
    private IEnumerable<IEnumerable<string>> Tiers(string folder, bool mayGuess, bool isSystem)
    {
        foreach (var above in Paths.Upward(folder))
        {
            yield return _declared[above];
            yield return UsualRoots
                .Where(root => root is "include/" or "inc/" || (mayGuess && _projects.Contains(above)))
                .Select(root => above + root);
        }

        if (!isSystem)
        {
            yield return _libraries;
            yield return mayGuess ? Paths.Upward(folder).Skip(1) : [];
        }
    }

    private string[] Holding(IEnumerable<string> roots, string header) =>
        [.. roots.Select(root => Paths.Join(root, header)).OfType<string>().Where(_codebase.Has).Distinct()];
}
