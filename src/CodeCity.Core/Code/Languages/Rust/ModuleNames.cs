using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Rust;

/// <summary>Follows paths through modules and their imports. An external crate is a namespace.</summary>
/// <param name="exportedMacros">By a crate's root and a name. Wherever they stand, they belong to the root.</param>
internal sealed class ModuleNames(
    Crates crates, Codebase codebase, Func<SourceFile, string, IEnumerable<Entity>> exportedMacros)
{
    /// <summary>Re-exports can form a chain of any length, and the stack cannot.</summary>
    private const int MaxDepth = 48;

    private readonly Dictionary<SourceFile, ILookup<(int Scope, string Name), Import>> _imports = [];
    private readonly Dictionary<Import, Entity[]> _targets = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Import> _following = new(ReferenceEqualityComparer.Instance);

    /// <summary>With the prefixes of its groups, and without a closing <c>self</c>.</summary>
    public static string[] PathOf(Import import) =>
        string.Join("::", [.. import.Prefixes, import.Source]).Split("::", StringSplitOptions.TrimEntries) switch
        {
            [_, .., "self"] names => names[..^1],
            var names => names,
        };

    /// <summary>What an import names. For <c>a::*</c>, that is <c>a</c>.</summary>
    public Entity[] TargetOf(SourceFile file, Import import)
    {
        if (_targets.TryGetValue(import, out var found) || _following.Count == MaxDepth || !_following.Add(import))
        {
            return found ?? [];
        }

        found = import.Is("mod") ? Whole(crates.FileOf(import))
            : import.Is("crate") ? Crate(file, import.Source, isDeclared: true)
            : import.Is("include") ? []
            : Follow(file, import);
        _following.Remove(import);
        return _targets[import] = found;
    }

    /// <summary>What the imports of a scope, and for a module the keywords and other crates, make of a name.</summary>
    public Entity[] Imported(SourceFile file, int scope, string name)
    {
        var here = new Entity(file, file.Symbols.Scopes[scope].Definition);
        if (scope != 0 && here.Definition?.Kind != SymbolKind.Module)
        {
            // The members of a type or an impl are not in scope within it.
            var isEmpty = !ImportsOf(file).Contains((scope, name)) && !ImportsOf(file).Contains((scope, "*"))
                && file.Declared(scope, name).Count == 0;
            return isEmpty || here.Definition is { IsContainer: true }
                ? []
                : In(file, scope, name, Crates.ModuleAt(file, scope), []);
        }

        // No wildcard can hide a crate, and it may itself start with the name that is asked for.
        var isOwn = file.Declared(scope, name).Any(each => each.Definition!.IsContainer)
            || ImportsOf(file)[(scope, name)].Any(import => !_following.Contains(import));
        return name switch
        {
            "crate" => crates.RootOf(file) is { } root ? [new Entity(root)] : [],
            "self" => [here],
            _ when !isOwn && Crate(file, name, isDeclared: false) is [_, ..] crate => crate,
            _ => MemberOf(here, name),
        };
    }

    public Entity[] MemberOf(Entity container, string name) => container switch
    {
        { File: null } => [container],
        _ when name == "super" => crates.ParentOf(container) is { } parent ? [parent] : [],
        _ => In(container.File, ScopeOf(container), name, container, []),
    };

    /// <summary>Whether one module is the other or lies within it, and so sees what is private to it.</summary>
    public bool IsWithin(Entity? inner, Entity outer)
    {
        while (inner is not null && inner != outer)
        {
            inner = crates.ParentOf(inner);
        }

        return inner is not null;
    }

    private static int ScopeOf(Entity container) => container.Definition?.Inside ?? 0;

    private static string NameOf(Import import) =>
        import.Is("wildcard") ? "*" : import.Alias ?? (import.Is("include") ? "" : PathOf(import)[^1]);

    private ILookup<(int Scope, string Name), Import> ImportsOf(SourceFile file) => _imports.GetValueOrDefault(file)
        ?? (_imports[file] = file.Facts.Imports.ToLookup(import => (import.Scope, NameOf(import))));

    private Entity[] Whole(string? path) => path is not null && codebase.Source(path) is { } file ? [new(file)] : [];

    private Entity[] Follow(SourceFile file, Import import)
    {
        var names = PathOf(import).TakeWhile(name => name != "*").ToList();
        var isAbsolute = names is ["", ..];
        names = isAbsolute ? names[1..] : names;
        if (names is [])
        {
            return [];
        }

        Entity[] found = [];
        if (crates.PackageOf(file) is { HasOldPaths: true } && crates.RootOf(file) is { } root
            && names[0] is not ("self" or "super" or "crate"))
        {
            found = MemberOf(new Entity(root), names[0]);
        }

        var (scopes, last) = (file.Symbols.Scopes, ScopeOf(Crates.ModuleAt(file, import.Scope)));
        for (var scope = import.Scope; !isAbsolute && found is [] && scope >= last; scope = scopes[scope].Parent)
        {
            found = Array.FindAll(Imported(file, scope, names[0]), each => names.Count == 1 || HasMembers(each));
        }

        return names.Skip(1).Aggregate(
            found is [] ? Crate(file, names[0], isDeclared: isAbsolute) : found,
            (outer, name) => [.. outer.Where(HasMembers).SelectMany(each => MemberOf(each, name)).Distinct()]);

        static bool HasMembers(Entity entity) => entity.Definition?.IsContainer != false;
    }

    /// <param name="seen">Modules often import all of each other.</param>
    private Entity[] In(SourceFile file, int scope, string name, Entity asker, HashSet<(SourceFile, int)> seen)
    {
        // A wildcard takes only what its own module may see. A path that spells a name out is trusted to compile.
        var seesAll = seen.Count == 0 || IsWithin(asker, Crates.ModuleAt(file, scope));
        if (seen.Count == MaxDepth * MaxDepth || !seen.Add((file, scope)))
        {
            return [];
        }

        var imports = ImportsOf(file);
        bool IsVisible(Import import) => seesAll || import.Is("public");

        var named = imports[(scope, name)].Where(each => IsVisible(each) && !_following.Contains(each)).ToList();
        Entity[] found =
        [
            .. file.Declared(scope, name).Where(each => each.Definition is { Kind: not SymbolKind.Variable } item
                && (seesAll || item.Is("public") || item.Is("self"))),
            .. scope == 0 ? exportedMacros(file, name) : [],
            .. named.SelectMany(import => TargetOf(file, import)),
        ];
        return found is not [] || named is not [] ? found :
        [
            .. imports[(scope, "*")].Where(IsVisible).SelectMany(import => TargetOf(file, import))
                .Where(each => each.File is not null && each.Definition?.IsContainer != false)
                .SelectMany(each => In(each.File!, ScopeOf(each), name, asker, seen)).Distinct(),
        ];
    }

    /// <param name="isDeclared">The code says that it is a crate, so it is one even if no Cargo.toml does.</param>
    private Entity[] Crate(SourceFile file, string name, bool isDeclared)
    {
        var package = crates.PackageOf(crates.RootOf(file) ?? file);
        if (package?.Dependencies.TryGetValue(name, out var dependency) == true)
        {
            return dependency.Folder is { } folder && crates.LibraryIn(folder) is { } library
                ? [new Entity(library)]
                : [Entity.OfNamespace(dependency.Package)];
        }

        if (name is "self" || name == package?.LibraryName)
        {
            return Whole(package?.Library);
        }

        return isDeclared || name is "std" or "core" or "alloc" or "proc_macro" ? [Entity.OfNamespace(name)] : [];
    }
}
