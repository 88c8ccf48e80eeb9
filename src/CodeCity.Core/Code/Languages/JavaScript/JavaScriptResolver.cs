using CodeCity.Code.Facts;
using CodeCity.Code.Linking;
using CodeCity.Manifests;

namespace CodeCity.Code.Languages.JavaScript;

internal sealed class JavaScriptResolver : Resolver
{
    private readonly Specifiers _specifiers;
    private readonly Exports _exports;
    private readonly EntryPoints _entries;

    public JavaScriptResolver(Codebase codebase, IReadOnlyList<SourceFile> files)
        : base(codebase, files)
    {
        _specifiers = new Specifiers(codebase);
        _exports = new Exports(this);
        _entries = new EntryPoints(codebase, _specifiers, files);
    }

    public override string Spelling(Import import) => Literal(import.Source) ?? import.Source;

    /// <summary>
    /// The compiler drops the import of an interface or an alias, with or without the word <c>type</c>.
    /// </summary>
    public override ImportKind KindOf(SourceFile file, Import import) =>
        ModuleFiles.IsDeclaration(file.Path)
        || (import is { Name: not null } && !import.Is("type") && ModuleFiles.IsTyped(file.Path)
            && Imported(file, import).ToList() is [_, ..] found
            && found.TrueForAll(each => each.Definition?.Kind is SymbolKind.Interface or SymbolKind.Type))
            ? ImportKind.Type
            : base.KindOf(file, import);

    public override bool IsEntry(SourceFile file) => _entries.Includes(file);

    public override bool IsConfig(SourceFile file) =>
        Paths.NameOf(file.Path).Split('.') is [var first, .. var rest]
        && (first is "" or "gulpfile" or "Gruntfile"
            || rest.Any(part => part.Split('-')[0] is "config" or "conf" or "setup"))
        || file.Folder.Split('/').Any(name => name is ".storybook" or ".vitepress" or ".vuepress");

    public override bool CanBeOrphan(SourceFile file) => !ModuleFiles.IsDeclaration(file.Path)
        && Paths.NameOf(file.Path).Split('.') is not [.., "stories" or "bench", _] && !_entries.IsOffered(file);

    public override string? NameBoundBy(Import import) => import.Is("reexport") ? null : base.NameBoundBy(import);

    public override IEnumerable<Entity> Imported(SourceFile file, Import import)
    {
        if (ResolutionOf(file, import).Files is not [var path] || Codebase.Source(path) is not { } module)
        {
            return [];
        }

        return (import.Is("default") ? "default" : import.Name) is { } name ? _exports.Named(module, name)
            : import.Is("require") && _exports.Whole(module) is [{ Definition.Kind: not SymbolKind.Object }, ..] whole
                ? whole
            : [new Entity(module)];
    }

    public override IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name) =>
        container is { File: { } module, Definition: null } ? _exports.Named(module, name) : [];

    /// <summary>Types and values have separate names, and any value can be extended or constructed.</summary>
    public override bool Fits(SourceFile file, Reference reference, Entity entity) => entity.Definition switch
    {
        null => true,
        { Kind: SymbolKind.Constructor } => false,
        var definition when definition.Kind == SymbolKind.Export || definition.Is("assigned") =>
            entity.File != file || reference.Receiver != Reference.NoReceiver,
        var definition when reference.Kind is ReferenceKind.Type or ReferenceKind.Implements =>
            definition.IsType || definition.Kind == SymbolKind.TypeParameter || !ModuleFiles.IsTyped(file.Path),
        { Kind: SymbolKind.Interface or SymbolKind.Type or SymbolKind.TypeParameter } => !reference.IsCall,
        _ => true,
    };

    protected override Resolution Resolve(SourceFile file, Import import) =>
        import.Is("require") && IsShadowed(file, import.Scope) ? Resolution.Internal
        : Literal(import.Source) is [_, ..] specifier ? _specifiers.Resolve(file, specifier, import.Is("require"))
        // A query cannot skip the comments that bundlers read in `import(/* hint */ "./a")`.
        : import.Source is ['/', '*' or '/', ..] ? Resolution.Internal
        : Resolution.Unresolved;

    /// <summary>
    /// Whether <c>require</c> is a parameter of a named function. AMD and UMD pass the real one to a nameless one.
    /// </summary>
    private static bool IsShadowed(SourceFile file, int scope)
    {
        for (; scope > 0; scope = file.Symbols.Scopes[scope].Parent)
        {
            if (file.Declared(scope, "require") is [var nearest, ..])
            {
                return nearest.Definition!.Kind == SymbolKind.Parameter && file.Symbols.Scopes[scope].Definition >= 0;
            }
        }

        return false;
    }

    /// <summary>The text of a plain string, or the path of a reference. Null for any other expression.</summary>
    private static string? Literal(string source) => source switch
    {
        ['/', '/', '/', ..] when source.Split('"', '\'') is [_, var path, _, ..] =>
            path is ['.', ..] ? path : "./" + path,
        ['`', ..] when source.Contains("${", StringComparison.Ordinal) => null,
        [('"' or '\'' or '`') and var quote, .. var text, var last] when last == quote && !text.Contains(quote) => text,
        _ => null,
    };
}
