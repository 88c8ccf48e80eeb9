using CodeCity.Code.Facts;
using CodeCity.Code.Linking;
using CodeCity.Manifests;

namespace CodeCity.Code.Languages.Rust;

internal sealed class RustResolver : Resolver
{
    private static readonly ContainerWords Library = new()
    {
        Lists = ContainerWords.Of("[ Vec VecDeque HashSet BTreeSet Option Result"),
        Maps = ["HashMap", "BTreeMap"],
        Pointers = ["Box", "Rc", "Arc", "Pin", "Cow"],
        Keeping = ContainerWords.Of("""
            iter iter_mut into_iter rev filter as_ref as_mut as_deref cloned copied take ok ok_or ok_or_else
            map_err context with_context get get_mut first last pop
            """),
        Taking = ContainerWords.Of("[ ? unwrap expect unwrap_or unwrap_or_else unwrap_or_default"),
        Finding = ["["],
    };

    /// <summary>Stands for a derived <c>clone</c>, which gives a value of the same type.</summary>
    private static readonly Entity Clone = Entity.OfNamespace("clone()");

    private readonly Crates _crates;
    private readonly ModuleNames _names;
    private readonly Containers _containers;
    private readonly ILookup<(SourceFile? Root, string Name), Entity> _macros;
    private readonly Dictionary<SourceFile, HashSet<string>?> _usedOutsideTests = [];

    public RustResolver(Codebase codebase, IReadOnlyList<SourceFile> files)
        : base(codebase, files)
    {
        _crates = new Crates(codebase, files);
        _containers = new Containers(Binder, Library);
        _macros = files.SelectMany(file => file.Entities).Where(each => each.Definition!.Kind == SymbolKind.Macro)
            .ToLookup(each => (_crates.RootOf(each.File!), each.Definition!.Name));
        _names = new ModuleNames(
            _crates, codebase, (root, name) => _macros[(root, name)].Where(each => each.Definition!.Is("exported")));
    }

    public override string[] SelfWords => ["Self"];

    public override string[] SuperWords => [];

    public override string Spelling(Import import) => string.Join("::", ModuleNames.PathOf(import)).Trim('"');

    public override IEnumerable<FileImport> Uses(SourceFile file) => NamesUsedBy(file);

    /// <summary>
    /// A module and those within it are one unit, tied together by <c>mod</c> and <c>super</c>. A tangle is one among
    /// a crate's top-level modules, as they are built without their tests.
    /// </summary>
    public override bool CountsTowardCycles(string from, string to) =>
        (Codebase.Source(from)!, Codebase.Source(to)!) is var (a, b) && _crates.RootOf(a) == _crates.RootOf(b)
        && _crates.BranchOf(a) != _crates.BranchOf(b) && _crates.RootOf(a) != a && _crates.RootOf(b) != b
        && UsedOutsideTests(a)?.Contains(to) != false;

    public override bool IsEntry(SourceFile file) => _crates.RootOf(file) == file;

    public override bool IsTest(SourceFile file) => Paths.NameOf(file.Path) is "tests.rs" or "test.rs";

    /// <summary>With no Cargo.toml, nothing says which files are roots.</summary>
    public override bool CanBeOrphan(SourceFile file) => _crates.PackageOf(file) is not null;

    /// <summary>A module and a function may share a name, so an import must not hide what its scope declares.</summary>
    public override string? NameBoundBy(Import import) => null;

    public override IEnumerable<Entity> Imported(SourceFile file, Import import) => _names.TargetOf(file, import);

    public override IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference)
    {
        var found = _names.Imported(file, scope, reference.Name);
        return scope == 0 && IsMacroCall(reference) && Binder.Fitting(file, reference, found) is []
            ? _macros[(_crates.RootOf(file), reference.Name)].Where(macro => IsInTextualScope(macro, file))
            : found;
    }

    public override IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name) =>
        container.File is null ? [] : _names.MemberOf(container with { IsInstance = false }, name);

    /// <summary>Macros, values and types have separate names, and so have fields and methods.</summary>
    public override bool Fits(SourceFile file, Reference reference, Entity entity) => entity.Definition switch
    {
        // What another crate's name stands for is not known, but it hides what lies further out.
        null => entity.File is null || reference.Kind == ReferenceKind.Qualifier,
        { Kind: SymbolKind.Module } => reference.Kind == ReferenceKind.Qualifier,
        { Kind: SymbolKind.Macro } => IsMacroCall(reference),
        { Kind: SymbolKind.Extension } => false,
        { Kind: SymbolKind.Field } => reference.Kind == ReferenceKind.Name,
        { Kind: SymbolKind.Constant } variant when variant.Is("self") => reference.Kind != ReferenceKind.Qualifier,
        { IsValue: true } or { IsCallable: true } when reference.NamesType => false,
        _ => !IsMacroCall(reference),
    };

    public override Entity[] Choose(SourceFile file, Reference reference, Entity[] found)
    {
        found = Array.FindAll(found, each => each.File is not null);
        found = Binder.Prefer(found, each => each.Definition?.Kind == SymbolKind.Field);
        return _containers.Choose(file, reference, found is [] && reference.Name == "clone" ? [Clone] : found);
    }

    public override Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity) =>
        entity == Clone ? Binder.ValueOf(file, reference.Receiver) : _containers.ValueOf(file, reference, entity);

    protected override Resolution Resolve(SourceFile file, Import import)
    {
        if (import.Is("mod"))
        {
            return Crates.IsRedirected(file, import) ? Resolution.Internal : Resolution.To(_crates.FileOf(import));
        }

        if (import.Is("include"))
        {
            var path = Paths.Join(file.Folder, Spelling(import));
            return Resolution.To(path is not null && Codebase.Has(path) ? path : null);
        }

        var first = ModuleNames.PathOf(import)[0];
        return _names.TargetOf(file, import) switch
        {
            [] when _crates.PackageOf(file) is null && first is not ("crate" or "self" or "super") =>
                Resolution.External(first),
            [] => Resolution.Unresolved,
            var targets => new Resolution(
                [.. targets.Select(each => each.File?.Path).OfType<string>().Distinct()],
                targets.Select(each => each.Namespace).FirstOrDefault(name => name is not null)),
        };
    }

    private static bool IsMacroCall(Reference reference) => reference is { Kind: ReferenceKind.Call, Arguments: < 0 };

    /// <summary>The files that the rest of a file depends on. Null if it has no code for tests.</summary>
    private HashSet<string>? UsedOutsideTests(SourceFile file)
    {
        if (_usedOutsideTests.TryGetValue(file, out var known))
        {
            return known;
        }

        var testLines = file.Facts.Imports.Where(each => each.Is("test")).Select(each => each.Place.Line).ToHashSet();
        var covered = 0;
        foreach (var item in file.Symbols.Definitions.Where(each => each.Is("test")))
        {
            for (var line = Math.Max(covered + 1, item.Place.Line); line <= item.End.Line; covered = line++)
            {
                testLines.Add(line);
            }
        }

        return _usedOutsideTests[file] = testLines.Count == 0 ? null :
        [
            .. file.Facts.Imports.Where(import => !testLines.Contains(import.Place.Line))
                .SelectMany(import => ResolutionOf(file, import).Files),
            .. Uses(file).Where(edge => !testLines.Contains(edge.Line)).Select(edge => edge.Path),
        ];
    }

    /// <summary>A macro reaches the modules within its own, and with <c>#[macro_use]</c> those around it.</summary>
    private bool IsInTextualScope(Entity macro, SourceFile file)
    {
        var module = Crates.ModuleAt(macro.File!, macro.Definition!.Scope);
        while (_crates.ParentOf(module) is { } parent && (module.Definition?.Is("macros") ?? Array.Exists(
            parent.File!.Facts.Imports, import => import.Is("macros") && _crates.FileOf(import) == module.File!.Path)))
        {
            module = parent;
        }

        return _names.IsWithin(new Entity(file), module);
    }
}
