using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Elixir;

/// <summary>Spells module names out in full. An alias holds from where it is written to the end of its scope.</summary>
internal sealed class Aliases
{
    private const string Self = "__MODULE__";
    private const string Absolute = "Elixir.";

    /// <summary>Each alias can build on the last, so a short file could spell a name of any length.</summary>
    private const int MaxLength = 255;

    private readonly SourceFile _file;
    private readonly Dictionary<(int Scope, string Name), List<(Place Place, string Full)>> _aliases = [];
    private readonly Dictionary<int, string> _modules = [];

    public Aliases(SourceFile file)
    {
        _file = file;
        var directives = file.Facts.Imports.Where(import => import.Is("alias") || import.Alias is not null)
            .Select(import => (import.Place, Add: (Action)(() => Add(import))));
        var modules = file.Entities.Where(IsModule)
            .Select(module => (module.Definition!.Place, Add: (Action)(() => Add(module))));
        foreach (var (_, add) in directives.Concat(modules).OrderBy(each => (each.Place.Line, each.Place.Column)))
        {
            add();
        }
    }

    public static bool IsModule(Entity entity) =>
        entity.Definition is { Kind: SymbolKind.Module or SymbolKind.Interface } module && !module.Is("implementation");

    public static string Written(Import import) => string.Join('.', [.. import.Prefixes, import.Source]);

    public string NameOf(Entity module) => _modules.GetValueOrDefault(module.Index, "");

    public string Expand(Import import) => Expand(Written(import), import.Scope, import.Place);

    public string Expand(string name, int scope, Place place)
    {
        var first = name.Split('.')[0];
        var full = first == Self ? ModuleAt(scope) : null;
        for (; full is null && scope >= 0; scope = _file.Symbols.Scopes[scope].Parent)
        {
            full = _aliases.GetValueOrDefault((scope, first))?.FindLast(each => each.Place.IsBefore(place)).Full;
        }

        name = (full ?? first) + name[first.Length..];
        return name.Length > MaxLength ? ""
            : name.StartsWith(Absolute, StringComparison.Ordinal) ? name[Absolute.Length..]
            : name;
    }

    private string? ModuleAt(int scope) =>
        _file.Around(scope).FirstOrDefault(IsModule) is { } module ? NameOf(module) : null;

    private void Add(Import import)
    {
        var full = Expand(import);
        Add(import.Scope, import.Alias ?? full.Split('.')[^1], import.Place, full);
    }

    /// <summary>A module inside another is named after it, and the first part of its name becomes an alias.</summary>
    private void Add(Entity module)
    {
        var (name, scope, place) = (module.Definition!.Name, module.Definition.Scope, module.Definition.Place);
        var first = name.Split('.')[0];
        if (ModuleAt(scope) is { } outer && first is not (Self or "Elixir"))
        {
            _modules[module.Index] = $"{outer}.{name}";
            Add(scope, first, place, $"{outer}.{first}");
        }
        else
        {
            _modules[module.Index] = Expand(name, scope, place);
        }
    }

    private void Add(int scope, string name, Place place, string full)
    {
        _aliases.TryAdd((scope, name), []);
        _aliases[(scope, name)].Add((place, full));
    }
}
