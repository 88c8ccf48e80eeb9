using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Follows an exported name to its definition, through any re-exports.</summary>
internal sealed class Exports(Resolver resolver)
{
    private const int MaxDepth = 64;
    private const string Default = "default";

    private readonly Dictionary<(SourceFile, string), Entity[]> _known = [];
    private readonly Dictionary<SourceFile, ILookup<string?, Import>> _reexports = [];
    private int _depth;

    public Entity[] Named(SourceFile module, string name)
    {
        if (_known.TryGetValue((module, name), out var known) || _depth == MaxDepth)
        {
            return known ?? [];
        }

        // A name that is passed on in a circle leads nowhere.
        _known[(module, name)] = [];
        _depth++;
        var found = Find(module, name);
        _depth--;
        return _known[(module, name)] = found;
    }

    /// <summary>What <c>module.exports</c> is set to.</summary>
    public Entity[] Whole(SourceFile module) =>
        [.. module.Declared(0, "exports").Where(each => each.Definition!.Is("whole")).SelectMany(Follow)];

    private static bool IsExported(Definition definition) => definition.Kind == SymbolKind.Export
        || definition.Is("assigned") || (definition.Is("exported") && !definition.Is(Default));

    private static bool IsDefault(Definition definition) =>
        definition.Scope == 0 && (definition.Is(Default) || definition is { Name: Default, Kind: SymbolKind.Export });

    private Entity[] Find(SourceFile start, string name)
    {
        var found = new List<Entity>();
        var seen = new HashSet<SourceFile> { start };
        var pending = new Queue<SourceFile>(seen);
        while (pending.TryDequeue(out var module))
        {
            var own = Own(module, name);
            found.AddRange(own ?? []);
            foreach (var star in own is null ? ReexportsOf(module)[null].Where(each => each.Is("wildcard")) : [])
            {
                if (resolver.ResolutionOf(module, star).Files is [var path]
                    && resolver.Codebase.Source(path) is { } next && seen.Add(next))
                {
                    pending.Enqueue(next);
                }
            }
        }

        return [.. found.Distinct()];
    }

    /// <summary>Null if the module does not export the name itself, so that <c>export *</c> may.</summary>
    private IEnumerable<Entity>? Own(SourceFile module, string name)
    {
        var declared = name == Default
            ? module.Entities.Where(each => IsDefault(each.Definition!))
            : module.Declared(0, name).Where(each => IsExported(each.Definition!));
        return declared.Any() ? declared.SelectMany(Follow)
            : ReexportsOf(module)[name].FirstOrDefault() is { } import ? resolver.Imported(module, import)
            : name == Default ? Whole(module)
            : Whole(module) is [{ Definition.IsContainer: true } whole]
                ? resolver.Binder.Members.Own(whole, name).SelectMany(Follow)
                : null;
    }

    private ILookup<string?, Import> ReexportsOf(SourceFile module) => _reexports.GetValueOrDefault(module)
        ?? (_reexports[module] = module.Facts.Imports.Where(import => import.Is("reexport"))
            .ToLookup(import => import.Alias ?? import.Name));

    private Entity[] Follow(Entity entity) =>
        entity.Definition is { Kind: SymbolKind.Export, Value: >= 0 and var value }
        && !entity.File!.Symbols.References[value].IsCall
            ? resolver.Binder.Bind(entity.File, value)
            : [entity];
}
