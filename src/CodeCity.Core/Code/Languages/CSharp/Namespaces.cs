using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>The types in each namespace, as far as a project can see them.</summary>
internal sealed class Namespaces
{
    /// <summary>Far beyond real code. Without them, the work on a nest of namespaces would grow as a cube.</summary>
    private const int MaxDepth = 32;
    private const int MaxLength = 512;

    private readonly Solution _solution;
    private readonly Dictionary<string, HashSet<ProjectFile>> _declaredBy = [];
    private readonly Dictionary<(string Container, string Name), List<Entity>> _types = [];
    private readonly Dictionary<Entity, Entity[]> _parts = [];
    private readonly Dictionary<Entity, int> _arities = [];
    private readonly Dictionary<(ProjectFile, List<Entity>), Entity[]> _visible = [];

    public Namespaces(Solution solution, IReadOnlyList<SourceFile> files)
    {
        _solution = solution;
        foreach (var entity in files.SelectMany(file => file.Entities))
        {
            var (file, definition) = (entity.File!, entity.Definition!);
            if (definition.Kind == SymbolKind.TypeParameter && entity.Parent is { } generic)
            {
                _arities[generic] = _arities.GetValueOrDefault(generic) + 1;
            }
            else if (definition.Kind == SymbolKind.Namespace)
            {
                foreach (var name in Outward(At(file, definition.Inside)))
                {
                    _declaredBy.TryAdd(name, []);
                    _declaredBy[name].UnionWith(solution.ProjectsOf(file));
                }
            }
            else if (definition.IsType && !definition.Is("file"))
            {
                var key = KeyOf(entity);
                _types.TryAdd(key, []);
                _types[key].Add(entity);
            }
        }
    }

    public static string Join(string outer, string name) => outer == "" ? name : outer + "." + name;

    /// <summary>The namespace itself, and each one around it, down to the global one, which is empty.</summary>
    public static IEnumerable<string> Outward(string name)
    {
        yield return name;
        while (name != "")
        {
            yield return name = name[..Math.Max(0, name.LastIndexOf('.'))];
        }
    }

    /// <summary>The namespace that a scope lies in.</summary>
    public static string At(SourceFile file, int scope)
    {
        var name = string.Join('.', file.Around(scope).Take(MaxDepth).Reverse()
            .Where(each => each.Definition!.Kind == SymbolKind.Namespace)
            .Select(each => Using.Dotted(each.Definition!.Name)));
        return name[..Math.Min(name.Length, MaxLength)];
    }

    /// <summary>The number of its type parameters.</summary>
    public int ArityOf(Entity entity) =>
        _arities.GetValueOrDefault(entity.IsInstance ? entity with { IsInstance = false } : entity);

    public bool Has(SourceFile from, string name) => _declaredBy.TryGetValue(name, out var projects)
        && projects.Overlaps(_solution.Reachable(_solution.ProjectOf(from)));

    /// <summary>One part of each type. A project's own hides one of the same name that it references.</summary>
    public Entity[] Types(SourceFile from, string container, string name)
    {
        if (!_types.TryGetValue((container, name), out var all))
        {
            return [];
        }

        var project = _solution.ProjectOf(from);
        IEnumerable<Entity> Nearest(IEnumerable<Entity> types)
        {
            var own = Binder.Prefer([.. types], type => _solution.ProjectsOf(type.File!).Contains(project));
            return Binder.Prefer(own, type => type.Definition!.Is("public")).Select(MainPartOf).Distinct();
        }

        return _visible.GetValueOrDefault((project, all)) ?? (_visible[(project, all)] =
            [.. all.Where(type => _solution.Sees(project, type.File!)).GroupBy(ArityOf).SelectMany(Nearest)]);
    }

    /// <summary>The types and the namespace of that name.</summary>
    public Entity[] Members(SourceFile from, string container, string name) =>
        Types(from, container, name) is [_, ..] types ? types
        : Join(container, name) is var inner && Has(from, inner) ? [Entity.OfNamespace(inner)]
        : [];

    /// <summary>The declarations of one type in one project. The main one is the first.</summary>
    public Entity[] PartsOf(Entity type)
    {
        type = type.IsInstance ? type with { IsInstance = false } : type;
        if (!type.Definition!.IsType || type.Definition.Is("file"))
        {
            return [type];
        }

        if (!_parts.TryGetValue(type, out var parts))
        {
            var projects = _solution.ProjectsOf(type.File!);
            _parts[type] = parts = [.. _types[KeyOf(type)]
                .Where(part => ArityOf(part) == ArityOf(type))
                .Where(part => _solution.ProjectsOf(part.File!).Any(projects.Contains))
                .OrderBy(part => Paths.NameOf(part.File!.Path) != part.Definition!.Name + ".cs")];
            // Generated code can split a class over thousands of files, which need not each find the others.
            foreach (var part in parts.Where(part => _solution.ProjectsOf(part.File!).SequenceEqual(projects)))
            {
                _parts[part] = parts;
            }
        }

        return parts;
    }

    /// <summary>Links lead to the part in the file that is named after the type, or else to the first.</summary>
    public Entity MainPartOf(Entity type) => PartsOf(type)[0];

    private (string Container, string Name) KeyOf(Entity type)
    {
        var (file, definition) = (type.File!, type.Definition!);
        var outer = file.Around(definition.Scope).Take(MaxDepth).Where(each => each.Definition!.IsType);
        var nesting = string.Concat(outer.Select(each => $"+{each.Definition!.Name}`{ArityOf(each)}"));
        return (At(file, definition.Scope) + nesting, definition.Name);
    }
}
