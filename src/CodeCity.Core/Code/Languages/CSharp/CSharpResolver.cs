using CodeCity.Code.Facts;
using CodeCity.Code.Linking;
using CodeCity.Manifests;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>A using directive names no file, so edges come from the types and members that a file uses.</summary>
internal sealed class CSharpResolver : Resolver
{
    private const string Attribute = "Attribute";

    private static readonly string[] DelegateEndings =
        ["Func", "Action", "Predicate", "Handler", "Callback", "Delegate"];

    private readonly Solution _solution;
    private readonly Namespaces _namespaces;
    private readonly Usings _usings;
    private readonly ExtensionMethods _extensions;
    private readonly Inference _inference;
    private readonly HashSet<(SourceFile, int Line, string Name)> _attributes;

    public CSharpResolver(Codebase codebase, IReadOnlyList<SourceFile> files)
        : base(codebase, files)
    {
        _solution = new Solution(codebase, files);
        _namespaces = new Namespaces(_solution, files);
        _usings = new Usings(_solution, _namespaces, files);
        _extensions = new ExtensionMethods(this, _solution, _usings);
        _inference = new Inference(Binder);
        _attributes = [.. files.SelectMany(file => file.Facts.Notes.Where(note => note.Key == "attribute")
            .Select(note => (file, note.Line, note.Text)))];
    }

    public override bool MembersAreInScope => true;

    public override string[] SuperWords => ["base"];

    public override IEnumerable<FileImport> Uses(SourceFile file) => NamesUsedBy(file);

    /// <summary>The types of one namespace, or of one folder, refer to each other freely.</summary>
    public override bool CountsTowardCycles(string from, string to) =>
        Paths.FolderOf(from) != Paths.FolderOf(to)
        && NamespaceOf(Codebase.Source(from)!) != NamespaceOf(Codebase.Source(to)!);

    /// <summary>Top-level statements, unless they are what the parser made of a type that it could not read.</summary>
    public override bool IsEntry(SourceFile file) => !file.Path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
        || (Array.Exists(file.Facts.Notes, note => note is { Key: "statement", Scope: 0 }) && NamespaceOf(file) == "");

    public override bool IsTest(SourceFile file) => _solution.ProjectsOf(file).All(project => project.IsTest);

    /// <summary>
    /// Other code may use what a library makes public. Frameworks find types by their attributes and bases, and the
    /// compiler finds those that stand in for the ones in System.
    /// </summary>
    public override bool CanBeOrphan(SourceFile file)
    {
        var project = _solution.ProjectOf(file);
        var types = file.Entities.Where(each => each.Definition!.IsType && each.Parent?.Definition!.IsType != true)
            .ToList();
        return types is not [] && !_solution.HasMarkup(project) && !IsPlatform(NamespaceOf(file))
            && !Array.Exists(file.Facts.Notes, note => note.Key == "attribute")
            && !file.Entities.Any(ExtensionMethods.IsExtension)
            && types.Select(_namespaces.PartsOf).Distinct().SelectMany(parts => parts).All(part =>
                part.Definition!.Bases is [] && (project.IsProgram || !part.Definition.Is("public")));
    }

    /// <summary>The base list does not say which is which, so a type from outside goes by the usual naming.</summary>
    public override bool Implements(SourceFile file, int reference) =>
        file.Symbols.Definitions.FirstOrDefault(each => each.Bases.Contains(reference))?.Kind != SymbolKind.Interface
        && (Binder.Bind(file, reference) is [{ Definition: { } type }, ..]
            ? type.Kind == SymbolKind.Interface
            : file.Symbols.References[reference].Name is ['I', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..]);

    public override string? NameBoundBy(Import import) => import.Alias;

    public override IEnumerable<Entity> Imported(SourceFile file, Import import)
    {
        var isGeneric = import.Source.EndsWith('>');
        return _usings.TargetOf(file, import.Scope, Using.Of(import))
            .Where(each => each.File is null || _namespaces.ArityOf(each) > 0 == isGeneric);
    }

    public override IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference)
    {
        if (_usings.At(file, scope) is not { } level)
        {
            return [];
        }

        if (reference is { Name: "global", Kind: ReferenceKind.Qualifier or ReferenceKind.Name })
        {
            return [Entity.OfNamespace("")];
        }

        Entity[] Fitting(IEnumerable<Entity> entities) => Binder.Fitting(file, reference, entities);

        var name = reference.Name;
        if (Fitting(_namespaces.Members(file, level.Own, name)) is [_, ..] own)
        {
            return own;
        }

        var imported = level.Aliases.Contains(name) ? [.. level.Aliases[name]] : Fitting(level.Imported
            .SelectMany(each => _namespaces.Types(file, each, name))
            .Concat(level.StaticTypes.SelectMany(type => Binder.Members.Own(type, name))));
        return level.Outer.Select(outer => Fitting(_namespaces.Members(file, outer, name))).Prepend(imported)
            .FirstOrDefault(each => each is not []) ?? [];
    }

    public override IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name) =>
        container.Namespace is { } outer ? _namespaces.Members(from, outer, name) : [];

    public override IEnumerable<Entity> Extensions(SourceFile file, Reference reference, Entity[] receivers) =>
        reference.Kind == ReferenceKind.Call ? _extensions.For(file, reference, receivers) : [];

    public override IEnumerable<Entity> PartsOf(Entity container) => _namespaces.PartsOf(container);

    public override bool Fits(SourceFile file, Reference reference, Entity entity) => entity.Definition switch
    {
        null => reference.Kind is ReferenceKind.Name or ReferenceKind.Qualifier,
        { Kind: SymbolKind.Namespace or SymbolKind.Extension or SymbolKind.Constructor } => false,
        var definition when definition.Is("explicit") => false,
        // An alias has another name than its type, and brings its own type arguments.
        { IsType: true } type => reference.Kind != ReferenceKind.Call
            && (type.Name != reference.Name || _namespaces.ArityOf(entity) == reference.TypeArguments.Length),
        { Kind: SymbolKind.TypeParameter } => reference.Kind != ReferenceKind.Call,
        _ when reference.NamesType => false,
        { IsCallable: true } method => method.Takes(ArgumentsFor(file, reference, method))
            && (reference.TypeArguments is [] || _namespaces.ArityOf(entity) == reference.TypeArguments.Length),
        _ => reference.TypeArguments is [] && (reference.Kind != ReferenceKind.Call || MayBeDelegate(entity)),
    };

    public override Entity[] Choose(SourceFile file, Reference reference, Entity[] found)
    {
        if (reference.Kind == ReferenceKind.Type && _attributes.Contains((file, reference.Place.Line, reference.Name)))
        {
            var suffixed = reference with { Name = reference.Name + Attribute };
            Entity[] types = reference.Receiver == Reference.NoReceiver
                ? Binder.Lookup(file, suffixed)
                : [.. Binder.ValueOf(file, reference.Receiver).SelectMany(each => MemberOf(file, each, suffixed.Name))];
            // A class that derives from nothing is no attribute, whatever its name.
            found = types is [] ? Array.FindAll(found, each => each.Definition is { Bases: [_, ..] }) : types;
        }

        if (found is [{ Definition.IsType: true }, ..])
        {
            found = [.. found.Select(each => each.File is null ? each : _namespaces.MainPartOf(each)).Distinct()];
        }

        return _inference.Choose(file, reference, found);
    }

    public override Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity) =>
        _inference.ValueOf(file, reference, entity);

    protected override Resolution Resolve(SourceFile file, Import import)
    {
        var name = Using.Of(import).Name;
        var targets = Imported(file, import).ToList();
        if (targets is [{ File: not null } type])
        {
            return new Resolution([.. PartsOf(type).Select(part => part.File!.Path)]);
        }

        if (!IsPlatform(name) && targets is not [])
        {
            return Resolution.Internal;
        }

        var projects = _solution.Reachable(_solution.ProjectOf(file));
        var package = Namespaces.Outward(name)
            .FirstOrDefault(each => projects.Any(project => project.Packages.Contains(each)));
        return package is null && !IsPlatform(name) && _namespaces.Has(file, name.Split('.')[0])
            ? Resolution.Unresolved
            : Resolution.External(package ?? name);
    }

    private static bool IsPlatform(string name) => name.Split('.')[0] is "System";

    private static string NamespaceOf(SourceFile file) =>
        Array.Find(file.Symbols.Definitions, each => each.Kind == SymbolKind.Namespace)?.Name ?? "";

    /// <summary>The receiver of an extension method is its first argument, unless it is the method's class.</summary>
    private int ArgumentsFor(SourceFile file, Reference reference, Definition method) =>
        reference is { Arguments: >= 0, Receiver: not Reference.NoReceiver } && method.Is("extension")
        && Binder.ValueOf(file, reference.Receiver) is not [{ File: not null, IsInstance: false }, ..]
            ? reference.Arguments + 1
            : reference.Arguments;

    /// <summary><c>x.Count()</c> does not call a property <c>Count</c>.</summary>
    private bool MayBeDelegate(Entity value) => value.Definition!.Declared is not (>= 0 and var type)
        || Binder.Bind(value.File!, type) is [{ Definition.Kind: SymbolKind.Type }, ..]
        || DelegateEndings.Any(ending =>
            value.File!.Symbols.References[type].Name.EndsWith(ending, StringComparison.Ordinal));
}
