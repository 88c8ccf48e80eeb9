using CodeCity.Code.Facts;
using CodeCity.Manifests;

namespace CodeCity.Code.Linking;

/// <summary>Where an import leads.</summary>
/// <param name="Files">Of the manifest. Each gets an edge.</param>
internal sealed record Resolution(IReadOnlyList<string> Files, string? Package = null, bool IsUnresolved = false)
{
    public static Resolution Unresolved { get; } = new([], IsUnresolved: true);

    /// <summary>
    /// It is this codebase's own, but names no one file: a namespace, say. Edges come from the names used.
    /// </summary>
    public static Resolution Internal { get; } = new([]);

    public static Resolution To(string? path) => path is null ? Unresolved : new([path]);

    public static Resolution External(string package) => new([], package);
}

/// <summary>A language's rules for finding things, over one scan. It is used by one thread at a time.</summary>
internal abstract class Resolver
{
    private readonly Dictionary<Import, Resolution> _resolutions = new(ReferenceEqualityComparer.Instance);

    protected Resolver(Codebase codebase, IReadOnlyList<SourceFile> files)
    {
        (Codebase, Files) = (codebase, files);
        Binder = new Binder(this);
    }

    public Codebase Codebase { get; }

    public IReadOnlyList<SourceFile> Files { get; }

    public Binder Binder { get; }

    /// <summary>Whether a method can name the members of its type without <c>this</c>.</summary>
    public virtual bool MembersAreInScope => false;

    public virtual string[] SelfWords => ["this"];

    public virtual string[] SuperWords => ["super"];

    public Resolution ResolutionOf(SourceFile file, Import import) =>
        _resolutions.GetValueOrDefault(import) ?? (_resolutions[import] = Resolve(file, import));

    public virtual ImportKind KindOf(SourceFile file, Import import) =>
        import.Is("type") ? ImportKind.Type : import.Is("dynamic") ? ImportKind.Dynamic : ImportKind.Value;

    /// <summary>How an import is shown when it is unresolved.</summary>
    public virtual string Spelling(Import import) => import.Source;

    /// <summary>Edges beside those of its imports. <see cref="NamesUsedBy"/> gives the usual ones.</summary>
    public virtual IEnumerable<FileImport> Uses(SourceFile file) => [];

    public virtual bool CountsTowardCycles(string from, string to) => true;

    /// <summary>A <c>#!</c> line and <c>@note.entry</c> make an entry point without this.</summary>
    public virtual bool IsEntry(SourceFile file) => false;

    /// <summary>A conventional path and <c>@note.test</c> make a test without this.</summary>
    public virtual bool IsTest(SourceFile file) => false;

    public virtual bool IsConfig(SourceFile file) => false;

    /// <summary>False for a file that the toolchain uses though nothing imports it.</summary>
    public virtual bool CanBeOrphan(SourceFile file) => true;

    /// <summary>The name that an import brings into its scope, if it is one name.</summary>
    public virtual string? NameBoundBy(Import import) => import.Alias ?? import.Name;

    /// <summary>What that name stands for.</summary>
    public virtual IEnumerable<Entity> Imported(SourceFile file, Import import)
    {
        var modules = ResolutionOf(file, import).Files.Select(Codebase.Source).OfType<SourceFile>()
            .Select(each => new Entity(each));
        return import.Name is { } name ? modules.SelectMany(module => MemberOf(file, module, name)) : modules;
    }

    /// <summary>
    /// What a name stands for in a scope that neither declares nor imports it by name: a member of the namespace or
    /// package, or of a wildcard import. It is asked of each scope from the inside out, and last of scope 0.
    /// </summary>
    public virtual IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference) => [];

    /// <summary>A member of a whole file or of a namespace, as seen from <paramref name="from"/>.</summary>
    public virtual IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name) =>
        container.File?.Declared(0, name) ?? [];

    /// <summary>What <c>x.Name</c> may be when the type of <c>x</c> has no such member, or is not known.</summary>
    public virtual IEnumerable<Entity> Extensions(SourceFile file, Reference reference, Entity[] receivers) => [];

    /// <summary>All the declarations that make up one type or namespace, itself included.</summary>
    public virtual IEnumerable<Entity> PartsOf(Entity container) => [container];

    /// <summary>Whether a reference can mean this entity. If not, the search goes on outward.</summary>
    public virtual bool Fits(SourceFile file, Reference reference, Entity entity) => entity.Definition switch
    {
        null => true,
        { Kind: SymbolKind.Export or SymbolKind.Extension or SymbolKind.Constructor } => false,
        var definition when reference.NamesType => !definition.IsValue && !definition.IsCallable,
        var definition => !definition.IsCallable || definition.Takes(reference.Arguments),
    };

    /// <summary>May narrow down, or replace, all that a reference was found to fit.</summary>
    public virtual Entity[] Choose(SourceFile file, Reference reference, Entity[] found) => found;

    /// <summary>What a variable holds or a function returns, where the language knows better than the binder.</summary>
    public virtual Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity) => null;

    /// <summary>Whether the reference to a base is to one that is implemented, rather than extended.</summary>
    public virtual bool Implements(SourceFile file, int reference) =>
        file.Symbols.References[reference].Kind == ReferenceKind.Implements;

    protected abstract Resolution Resolve(SourceFile file, Import import);

    /// <summary>An edge to the file of each definition that a name is linked to, and to every part of a type.</summary>
    protected IEnumerable<FileImport> NamesUsedBy(SourceFile file)
    {
        for (var index = 0; index < file.Symbols.References.Length; index++)
        {
            var found = Array.FindAll(
                Binder.Bind(file, index), each => each.Definition is { Kind: not SymbolKind.Namespace });
            if (found is not [var first, ..])
            {
                continue;
            }

            // Candidates in several files prove an edge to none of them.
            var parts = first.Definition!.IsContainer
                ? PartsOf(first).Select(part => part.File!).ToList()
                : [first.File!];
            var line = file.Symbols.References[index].Place.Line;
            foreach (var part in found.All(each => parts.Contains(each.File!)) ? parts : [])
            {
                yield return new FileImport { Path = part.Path, Line = line, Kind = ImportKind.Value };
            }
        }
    }
}
