using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Follows an exported name to its definition, through any re-exports.</summary>
internal sealed class Exports(Resolver resolver)
{
    private const int MaxDepth = 64;

    private readonly Dictionary<(SourceFile, string), Entity[]> _known = [];
    private readonly HashSet<(SourceFile, string)> _open = [];
    private readonly Dictionary<SourceFile, ILookup<string?, Import>> _reexports = [];

    public Entity[] Named(SourceFile module, string name)
    {
        if (_known.TryGetValue((module, name), out var known) || _open.Count == MaxDepth)
        {
            return known ?? [];
        }

        // Each module is tried once for a question. Only the outermost answer is whole, since re-exports may circle.
        var isOutermost = _open.Count == 0;
        if (!_open.Add((module, name)))
        {
            return [];
        }

        var found = Find(module, name);
        _open.Remove((module, name));
        if (isOutermost || found is not []
            || !_reexports.TryGetValue(module, out var reexports) || !reexports.Contains(null))
        {
            _known[(module, name)] = found;
        }

        return found;
    }

    /// <summary>What <c>module.exports</c> is set to.</summary>
    public Entity[] Whole(SourceFile module) =>
        [.. module.Declared(0, "exports").Where(each => each.Definition!.Is("whole")).SelectMany(Follow)];

    private Entity[] Find(SourceFile module, string name)
    {
        var own = name == "default"
            ? module.Entities.Where(each => each.Definition is { Scope: 0 } it
                && (it.Is("default") || it is { Name: "default", Kind: SymbolKind.Export }))
            : module.Declared(0, name).Where(each => IsExported(each.Definition!));
        if (own.ToList() is [_, ..] declared)
        {
            return [.. declared.SelectMany(Follow)];
        }

        var reexports = _reexports.GetValueOrDefault(module) ?? (_reexports[module] =
            module.Facts.Imports.Where(import => import.Is("reexport"))
                .ToLookup(import => import.Alias ?? import.Name));
        if (reexports.Contains(name))
        {
            return [.. reexports[name].SelectMany(import => resolver.Imported(module, import))];
        }

        if (name == "default")
        {
            return Whole(module);
        }

        var passedOn = reexports[null].Where(import => import.Is("wildcard"))
            .SelectMany(import => resolver.ResolutionOf(module, import).Files).Select(resolver.Codebase.Source)
            .OfType<SourceFile>().SelectMany(source => Named(source, name));
        return [.. passedOn.Concat(Whole(module).SelectMany(whole => PropertyOf(whole, name))).Distinct()];
    }

    private static bool IsExported(Definition definition) =>
        definition.Kind == SymbolKind.Export || definition.Is("assigned")
        || (definition.Is("exported") && !definition.Is("default"));

    private IEnumerable<Entity> PropertyOf(Entity whole, string name) => whole.Definition is { IsContainer: true }
        ? resolver.Binder.Members.Own(whole, name).SelectMany(Follow)
        : [];

    private Entity[] Follow(Entity entity) =>
        entity.Definition is { Kind: SymbolKind.Export, Value: >= 0 and var value }
        && !entity.File!.Symbols.References[value].IsCall
            ? resolver.Binder.Bind(entity.File, value)
            : [entity];
}
