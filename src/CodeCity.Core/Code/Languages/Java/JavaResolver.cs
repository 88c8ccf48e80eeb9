using CodeCity.Code.Facts;
using CodeCity.Code.Linking;
using CodeCity.Manifests;

namespace CodeCity.Code.Languages.Java;

internal sealed class JavaResolver : Resolver
{
    /// <summary>The names that the packages of one project share, as in <c>org.example.shop</c>.</summary>
    private const int ProjectNames = 3;

    private static readonly ContainerWords Library = new()
    {
        Lists = ContainerWords.Of("""
            [ List ArrayList LinkedList Set HashSet TreeSet SortedSet Collection Iterable Iterator Queue Deque Stream
            Optional Supplier Future CompletableFuture AtomicReference ThreadLocal
            """),
        Maps = ContainerWords.Of("Map HashMap LinkedHashMap TreeMap SortedMap ConcurrentMap ConcurrentHashMap"),
        Keeping = ContainerWords.Of("stream iterator filter sorted distinct limit skip toList findFirst findAny"),
        Taking = ContainerWords.Of("[ get getFirst getLast next poll pop orElse orElseGet orElseThrow join"),
        Finding = ContainerWords.Of("get getOrDefault computeIfAbsent remove"),
    };

    private readonly BuildModules _modules;
    private readonly Packages _packages;
    private readonly Containers _containers;
    private readonly HashSet<string> _programs;
    private readonly HashSet<string> _services;
    private readonly Dictionary<(SourceFile, string Name), Entity[]> _onDemand = [];
    private readonly Dictionary<Import, Entity[]> _imported = new(ReferenceEqualityComparer.Instance);

    public JavaResolver(Codebase codebase, IReadOnlyList<SourceFile> files)
        : base(codebase, files)
    {
        _modules = new BuildModules(codebase);
        _packages = new Packages(_modules, files);
        _containers = new Containers(Binder, Library);
        // Code in another language of the JVM is not parsed, and may use any public type.
        var isMixed = codebase.Files.Any(path => Path.GetExtension(path) is ".kt" or ".scala" or ".groovy" or ".jsp");
        _programs = [.. files.Where(file => !isMixed && Array.Exists(file.Facts.Notes, note => note.Key == "entry"))
            .Select(_modules.SetOf).Where(set => set.Name is "main" or "").Select(set => set.Module)];
        _services = [.. codebase.Files.Where(path => path.Contains("META-INF/services/", StringComparison.Ordinal))
            .SelectMany(path => (codebase.Read(path) ?? "").Split('\n')).Select(line => line.Split('#')[0].Trim())];
    }

    public override bool MembersAreInScope => true;

    public override IEnumerable<FileImport> Uses(SourceFile file) => NamesUsedBy(file);

    /// <summary>The types of one package refer to each other freely.</summary>
    public override bool CountsTowardCycles(string from, string to) =>
        _packages.Of(Codebase.Source(from)!) != _packages.Of(Codebase.Source(to)!);

    public override bool IsEntry(SourceFile file) =>
        _services.Contains($"{_packages.Of(file)}.{Path.GetFileNameWithoutExtension(file.Path)}");

    public override bool IsTest(SourceFile file) =>
        _modules.SetOf(file).Name.Contains("test", StringComparison.OrdinalIgnoreCase);

    public override bool IsConfig(SourceFile file) =>
        Paths.NameOf(file.Path) is "module-info.java" or "package-info.java";

    /// <summary>Others may use what a library makes public. Frameworks go by annotations and supertypes.</summary>
    public override bool CanBeOrphan(SourceFile file) => Packages.TypesOf(file).ToList() is [_, ..] types
        && types.TrueForAll(type => type.Definition!.Bases is [] && !type.Definition.Is("annotated")
            && (!type.Definition.Is("public") || _programs.Contains(_modules.SetOf(file).Module)));

    public override string? NameBoundBy(Import import) =>
        import.Is("wildcard") ? null : import.Source[(import.Source.LastIndexOf('.') + 1)..].Trim();

    public override IEnumerable<Entity> Imported(SourceFile file, Import import)
    {
        if (!_imported.TryGetValue(import, out var found))
        {
            _imported[import] = [];
            (found, var remainder) = _packages.Find(file, import);
            _imported[import] = found = remainder.Aggregate(found, (types, name) => [.. MembersOf(types, name)]);
        }

        return found;
    }

    public override IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference)
    {
        if (scope != 0)
        {
            return [];
        }

        if (Binder.Fitting(file, reference, _packages.Types(file, _packages.Of(file), reference.Name)) is [_, ..] own)
        {
            return own;
        }

        var key = (file, reference.Name);
        return _onDemand.GetValueOrDefault(key) ?? (_onDemand[key] = OnDemand(file, reference.Name));
    }

    public override IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name) =>
        container.Namespace is { } package ? _packages.Members(from, package, name) : [];

    /// <summary>Methods, variables and types have separate names.</summary>
    public override bool Fits(SourceFile file, Reference reference, Entity entity) => entity.Definition switch
    {
        null => reference.Kind is ReferenceKind.Name or ReferenceKind.Qualifier,
        { Kind: SymbolKind.Constructor } => false,
        var definition when reference.Kind == ReferenceKind.Call => definition.IsCallable
            ? definition.Takes(reference.Arguments)
            : definition.Is("component") && reference.Arguments <= 0,
        var definition => !definition.IsCallable && !(definition.IsValue && reference.NamesType),
    };

    public override Entity[] Choose(SourceFile file, Reference reference, Entity[] found) =>
        _containers.Choose(file, reference, found is [{ Definition.IsCallable: true } method, ..]
            ? WithInheritedOverloads(file, reference, method, found)
            : found);

    public override Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity) => entity.Definition switch
    {
        { Declared: var type } component when component.Is("component") => Binder.ValueOf(entity.File!, type),
        { Value: >= 0 and var call } parameter when parameter.Is("lambda") =>
            _containers.Each(Binder.ValueOf(entity.File!, entity.File!.Symbols.References[call].Receiver)),
        _ => _containers.ValueOf(file, reference, entity),
    };

    protected override Resolution Resolve(SourceFile file, Import import)
    {
        if (_packages.Find(file, import).Types is [_, ..] types)
        {
            return Resolution.To(types is [var type] ? type.File!.Path : null);
        }

        if (import.Is("wildcard") && _packages.Has(import.Source))
        {
            return Resolution.Internal;
        }

        var names = import.Source.Split('.').TakeWhile(name => name is not [>= 'A' and <= 'Z', ..]).ToList();
        var project = _packages.Of(file).Split('.').Take(ProjectNames).ToList();
        return names is [] || names.Take(project.Count).SequenceEqual(project) || _packages.Has(string.Join('.', names))
            ? Resolution.Unresolved
            : Resolution.External(string.Join('.', names));
    }

    /// <summary>What the wildcard imports make of a name, or else the package that it starts.</summary>
    private Entity[] OnDemand(SourceFile file, string name)
    {
        Entity[] imported = [.. file.Facts.Imports.Where(import => import.Is("wildcard"))
            .SelectMany(import => MembersOf(Imported(file, import), name)
                .Where(member => member.Definition!.IsType || import.Is("static"))
                .Concat(_packages.Types(file, import.Source, name)))];
        return imported is [] ? _packages.Named(name) : imported;
    }

    private IEnumerable<Entity> MembersOf(IEnumerable<Entity> types, string name) =>
        types.Where(type => type.Definition!.IsType).SelectMany(type => Binder.Members.Lineage(type)
            .Select(each => Binder.Members.Own(each, name).ToList())
            .FirstOrDefault(members => members is not []) ?? []);

    /// <summary>
    /// Java chooses among the overloads of a whole hierarchy. Where one ancestor has more of them than the nearest
    /// type, that type cannot have overridden them all.
    /// </summary>
    private Entity[] WithInheritedOverloads(SourceFile file, Reference reference, Entity method, Entity[] found) =>
        method.Parent is { Definition.Bases: [_, ..] } type
            && Binder.Members.Lineage(type).Skip(1)
                .Select(each => Binder.Fitting(file, reference, Binder.Members.Own(each, reference.Name)))
                .FirstOrDefault(overloads => overloads.Length > found.Length) is { } inherited
            ? [.. found, .. inherited]
            : found;
}
