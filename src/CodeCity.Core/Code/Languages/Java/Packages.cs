using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Java;

/// <summary>The top-level types of each package, by the files' own package declarations.</summary>
internal sealed class Packages
{
    private readonly BuildModules _modules;
    private readonly Dictionary<(string Package, string Name), List<Entity>> _types = [];
    private readonly Dictionary<SourceFile, string> _byFile = [];
    private readonly HashSet<string> _declared = [];
    private readonly HashSet<string> _prefixes = [];

    public Packages(BuildModules modules, IReadOnlyList<SourceFile> files)
    {
        _modules = modules;
        foreach (var file in files)
        {
            var package = _byFile[file] = Array.Find(file.Facts.Notes, note => note.Key == "package")?.Text ?? "";
            _declared.Add(package);
            for (var end = package.Length; end > 0; end = package.LastIndexOf('.', end - 1))
            {
                _prefixes.Add(package[..end]);
            }

            foreach (var type in TypesOf(file))
            {
                _types.TryAdd((package, type.Definition!.Name), []);
                _types[(package, type.Definition.Name)].Add(type);
            }
        }
    }

    public static IEnumerable<Entity> TypesOf(SourceFile file) =>
        file.Entities.Where(each => each.Definition is { IsType: true, Scope: 0 });

    public string Of(SourceFile file) => _byFile[file];

    public bool Has(string package) => _declared.Contains(package);

    public Entity[] Types(SourceFile from, string package, string name) =>
        _types.TryGetValue((package, name), out var types) ? _modules.Nearest(from, types) : [];

    /// <summary>The types of that name, or else the package.</summary>
    public Entity[] Members(SourceFile from, string package, string name) =>
        Types(from, package, name) is [_, ..] types ? types : Named(package + "." + name);

    /// <summary>A package, or the start of the name of one.</summary>
    public Entity[] Named(string name) => _prefixes.Contains(name) ? [Entity.OfNamespace(name)] : [];

    /// <summary>The top-level types that a full name leads into, and the names that remain after them.</summary>
    public (Entity[] Types, string[] Remainder) Find(SourceFile from, Import import)
    {
        var names = import.Source.Split('.', StringSplitOptions.TrimEntries);
        for (var index = 1; index < names.Length; index++)
        {
            if (Types(from, string.Join('.', names[..index]), names[index]) is [_, ..] types)
            {
                return (types, names[(index + 1)..]);
            }
        }

        return ([], []);
    }
}
