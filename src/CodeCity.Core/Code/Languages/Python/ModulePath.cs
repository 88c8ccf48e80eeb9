using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Python;

/// <summary>Stands in for <c>sys.path</c>. A module's place is its path with no extension, or its folder.</summary>
internal sealed class ModulePath(Codebase codebase)
{
    private static readonly string[] Endings = ["/__init__.py", ".py", "/__init__.pyi", ".pyi", ".pyx"];

    private readonly Dictionary<string, PythonProject> _projects = PythonProject.ByFolder(codebase);
    private readonly Dictionary<string, string[]> _roots = [];

    public IEnumerable<PythonProject> Projects => _projects.Values;

    public static string Below(string place, string dotted) =>
        dotted == "" ? place : Paths.AsFolder(place) + dotted.Replace('.', '/');

    /// <summary>The place of the module that a file is.</summary>
    public static string PlaceOf(SourceFile file) => Path.GetFileNameWithoutExtension(file.Path) == "__init__"
        ? file.Folder.TrimEnd('/')
        : Path.ChangeExtension(file.Path, null);

    /// <summary>Null for a namespace package, which has no file, and for nothing at all.</summary>
    public string? FileAt(string place) =>
        Endings.Select(ending => (place + ending).TrimStart('/')).FirstOrDefault(codebase.Has);

    public bool Exists(string place) => FileAt(place) is not null || codebase.HasFolder(Paths.AsFolder(place));

    /// <summary>The place that an import names, which may not exist. Null if it lies outside the codebase.</summary>
    /// <param name="name">What is taken from the module, if anything.</param>
    public string? Locate(string folder, string module, string? name)
    {
        if (module.Length - module.TrimStart('.').Length is > 0 and var dots)
        {
            return Paths.Upward(folder).ElementAtOrDefault(dots - 1) is { } package
                ? Below(package.TrimEnd('/'), module[dots..])
                : null;
        }

        var top = module.Split('.')[0];
        if (top == codebase.Name && IsPackage(""))
        {
            return Below("", module[top.Length..].TrimStart('.'));
        }

        // Only a script's own folder comes before the standard library.
        var roots = !StandardModules.Has(top) ? RootsOf(folder) : IsInPackage(folder) ? [] : [folder];
        bool HoldsAll(string root) => FileAt(Below(root, module)) is not null
            || (name is not null && FileAt(Below(root, $"{module}.{name}")) is not null);

        // A folder with no __init__.py loses to any installed package, so it counts only if it holds the module.
        var found = Array.Find(roots, root => FileAt(root + top) is not null)
            ?? (StandardModules.Has(top) ? null : Array.Find(roots, HoldsAll));
        return found is null ? null : Below(HoldsAll(found) ? found : Array.Find(roots, HoldsAll) ?? found, module);
    }

    private bool IsPackage(string folder) => codebase.Has(folder + "__init__.py");

    /// <summary>A folder with no <c>__init__.py</c> is still part of the package around it.</summary>
    private bool IsInPackage(string folder) =>
        Paths.Upward(folder).TakeWhile(each => !_projects.ContainsKey(each)).Any(IsPackage);

    private string[] RootsOf(string folder)
    {
        if (_roots.TryGetValue(folder, out var known))
        {
            return known;
        }

        // A script sees its own folder, and a package the folder that holds it. Any above may be where it is run from.
        var plain = Paths.Upward(folder).Where(each => !IsPackage(each)).ToList();
        var projects = Paths.Upward(folder).Select(_projects.GetValueOrDefault).OfType<PythonProject>().ToList();
        var required = projects.SelectMany(project => project.Requires).ToHashSet();
        var siblings = Projects.GroupBy(project => project.Name)
            .Where(named => named.Key is { } name && required.Contains(name) && named.Count() == 1)
            .SelectMany(named => named);
        return _roots[folder] =
        [
            .. plain.Take(1).Concat(projects.SelectMany(project => project.Roots)).Concat(plain)
                .Concat(plain.Select(each => each + "src/")).Concat(siblings.SelectMany(project => project.Roots))
                .Where(root => codebase.HasFolder(root) && !IsPackage(root)).Distinct(),
        ];
    }
}
