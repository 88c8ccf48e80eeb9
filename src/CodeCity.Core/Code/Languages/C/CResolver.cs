using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.C;

/// <summary>
/// A name is visible if an included header declares it. Its body may then be in any file, as for a linker.
/// </summary>
internal sealed class CResolver(Codebase codebase, IReadOnlyList<SourceFile> files) : Resolver(codebase, files)
{
    private const int MaxRememberedFiles = 256;
    private const string Colons = "::";

    private readonly IncludePath _path = new(codebase);
    private readonly Dictionary<SourceFile, HashSet<SourceFile>> _visible = [];

    public override bool MembersAreInScope => true;

    public override string[] SuperWords => [];

    /// <summary>All that is declared in a namespace, by its full name.</summary>
    private ILookup<string, Entity> Globals => field ??= Files.SelectMany(file => file.Entities).Where(IsGlobal)
        .ToLookup(FullName);

    private HashSet<string> Namespaces => field ??=
    [
        .. Globals.Where(named => named.Any(each => each.Definition!.Kind == SymbolKind.Namespace))
            .SelectMany(named => Outward(named.Key)),
    ];

    public override string Spelling(Import import) => import.Source.Trim('"', '<', '>');

    /// <summary>The build compiles the other files, and nothing includes them.</summary>
    public override bool CanBeOrphan(SourceFile file) => Path.GetExtension(file.Path) is ['.', 'h' or 'H', ..]
        && !("/" + file.Folder).Contains("/include/", StringComparison.Ordinal);

    public override IEnumerable<Entity> Imported(SourceFile file, Import import) => [];

    public override IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference)
    {
        if (scope != 0)
        {
            return [];
        }

        // The body of `a::B::f` sees the names of `a`, wherever it is written.
        var home = file.Around(reference.Scope).FirstOrDefault(each => each.Definition!.Owner >= 0) is { } member
            ? FullName(member)
            : NamespaceOf(file, reference.Scope);
        var used = file.Facts.Notes.Where(note => note.Key == "using").SelectMany(note =>
            Outward(NamespaceOf(file, note.Scope)).Select(outer => Join(outer, note.Text.TrimStart(':'))));
        return Outward(home).Concat(used)
            .Select(space => Binder.Fitting(file, reference, Visible(file, Join(space, reference.Name))))
            .FirstOrDefault(found => found is not []) ?? [];
    }

    public override IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name) =>
        Visible(from, Join(container.Namespace ?? FullName(container), name));

    public override bool Fits(SourceFile file, Reference reference, Entity entity) => entity.Definition switch
    {
        // The parameters of a function pointer have no function around them.
        { Kind: SymbolKind.Parameter } => entity.Parent?.Definition is { IsCallable: true } or { IsValue: true }
            || entity.File!.Symbols.Scopes[entity.Definition.Scope] is { Definition: < 0, Parent: >= 0 },
        // `struct stat` and `stat()` are different names.
        { IsType: true } when reference.Kind == ReferenceKind.Call && reference.Arguments < 0 => false,
        { IsCallable: true } function when function.Is("void") && reference.Arguments > 0 => false,
        _ => base.Fits(file, reference, entity),
    };

    public override Entity[] Choose(SourceFile file, Reference reference, Entity[] found)
    {
        // A file's own function hides none of the overloads in its headers.
        var overloads = found
            .Where(each => reference.Arguments >= 0 && each.Definition is { IsCallable: true } && IsGlobal(each))
            .SelectMany(each => Binder.Fitting(file, reference, Visible(file, FullName(each))));
        return [.. found.Union(overloads).SelectMany(each => BodiesOf(file, each).Prepend(each)).Distinct()];
    }

    /// <summary>Only a variable that is declared <c>auto</c> has its value captured.</summary>
    public override Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity) =>
        !reference.IsCall && entity.Definition is { Value: >= 0 and var value }
            ? Binder.ValueOf(entity.File!, value)
            : null;

    protected override Resolution Resolve(SourceFile file, Import import) => import.Source switch
    {
        _ when import.Is("disabled") => Resolution.Internal,
        ['"', .. var header, '"'] => _path.Resolve(file.Folder, header, isQuoted: true),
        ['<', .. var header, '>'] => _path.Resolve(file.Folder, header, isQuoted: false),
        _ => Resolution.Unresolved,
    };

    private static bool IsGlobal(Entity entity) => entity.Definition is { Owner: < 0, Kind: < SymbolKind.Parameter } it
        && (it.Scope == 0
            || (entity.Parent?.Definition is { Kind: SymbolKind.Namespace } space && space.Inside == it.Scope));

    private static string Join(string space, string name) => space == "" ? name : space + Colons + name;

    private static IEnumerable<string> Outward(string space)
    {
        for (; space != ""; space = space[..Math.Max(0, space.LastIndexOf(Colons, StringComparison.Ordinal))])
        {
            yield return space;
        }

        yield return "";
    }

    private static string NamespaceOf(SourceFile file, int scope) => string.Join(Colons, file.Around(scope).Reverse()
        .Select(each => each.Definition!).Where(each => each.Kind == SymbolKind.Namespace).Select(each => each.Name));

    private static string FullName(Entity entity)
    {
        var (name, references) = (entity.Definition!.Name, entity.File!.Symbols.References);
        for (var owner = entity.Definition.Owner; owner >= 0; owner = references[owner].Receiver)
        {
            name = Join(references[owner].Name, name);
        }

        return Join(NamespaceOf(entity.File, entity.Definition.Scope), name);
    }

    private IEnumerable<Entity> Visible(SourceFile file, string fullName) => Namespaces.Contains(fullName)
        ? [Entity.OfNamespace(fullName)]
        : Globals[fullName].Where(each => IncludedBy(file).Contains(each.File!));

    private Entity[] BodiesOf(SourceFile file, Entity entity)
    {
        if (entity.Definition is not { IsCallable: true } prototype || !prototype.Is("declaration"))
        {
            return [];
        }

        var named = entity.Parent is { Definition.IsType: true } type
            ? Binder.Members.Own(type, prototype.Name)
            : Globals[FullName(entity)]
                .Concat(entity.Parent is { } space ? Binder.Members.Own(space, prototype.Name) : []);
        Entity[] bodies = [.. named.Where(each => each.Definition is { Complexity: > 0 } body
            && (body.Parameters < 0 || prototype.Parameters < 0 || Counted(body) == Counted(prototype))
            && (IncludedBy(file).Contains(each.File!) || !(body.Is("internal") || prototype.Is("internal"))))];
        return Binder.Prefer(bodies, each => each.File == file);
    }

    /// <summary><c>f(void)</c> is <c>f()</c>.</summary>
    private static int Counted(Definition function) => function.Is("void") ? 0 : function.Parameters;

    private HashSet<SourceFile> IncludedBy(SourceFile file)
    {
        if (_visible.TryGetValue(file, out var seen))
        {
            return seen;
        }

        if (_visible.Count == MaxRememberedFiles)
        {
            _visible.Clear();
        }

        _visible[file] = seen = [file];
        var pending = new Stack<SourceFile>(seen);
        while (pending.TryPop(out var next))
        {
            var included = next.Facts.Imports.SelectMany(import => ResolutionOf(next, import).Files);
            foreach (var header in included.Select(Codebase.Source).OfType<SourceFile>().Where(seen.Add))
            {
                pending.Push(header);
            }
        }

        return seen;
    }
}
