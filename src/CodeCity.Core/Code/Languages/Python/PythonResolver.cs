using CodeCity.Code.Facts;
using CodeCity.Code.Linking;
using CodeCity.Manifests;

namespace CodeCity.Code.Languages.Python;

internal sealed class PythonResolver : Resolver
{
    private const int MaxDepth = 32;

    private static readonly string[] ConfigNames =
        ["setup.py", "conf.py", "noxfile.py", "settings.py", "gunicorn.conf.py", "SConstruct", "SConscript"];

    private readonly ModulePath _path;
    private readonly HashSet<string?> _scripts;
    private readonly HashSet<(SourceFile, string)> _visited = [];
    private int _depth;

    public PythonResolver(Codebase codebase, IReadOnlyList<SourceFile> files)
        : base(codebase, files)
    {
        _path = new ModulePath(codebase);
        _scripts =
        [
            .. from project in _path.Projects
               from module in project.Scripts
               select _path.Locate(project.Folder, module, null) is { } place ? _path.FileAt(place) : null,
        ];
    }

    public override string[] SelfWords => ["self", "cls"];

    /// <summary>An import in a function runs when it is called, which is how Python code avoids a cycle.</summary>
    public override ImportKind KindOf(SourceFile file, Import import) =>
        !import.Is("type") && (import.Is("script")
            || (import.Scope != 0 && file.Around(import.Scope).Any(each => each.Definition!.IsCallable)))
            ? ImportKind.Dynamic
            : base.KindOf(file, import);

    public override string Spelling(Import import) =>
        ModuleOf(import) is not { } module ? Literal(import.Source) ?? import.Source
        : module.EndsWith('.') ? module + import.Name
        : module;

    public override bool IsEntry(SourceFile file) =>
        Paths.NameOf(file.Path) is "__main__.py" or "wsgi.py" or "asgi.py" || _scripts.Contains(file.Path);

    public override bool IsTest(SourceFile file) => Paths.NameOf(file.Path) is "conftest.py" or "tests.py";

    public override bool IsConfig(SourceFile file) => ConfigNames.Contains(Paths.NameOf(file.Path));

    /// <summary>
    /// Python runs a package's <c>__init__.py</c> unasked, and tools find stubs and migrations by name.
    /// </summary>
    public override bool CanBeOrphan(SourceFile file) => Paths.NameOf(file.Path) != "__init__.py"
        && Path.GetExtension(file.Path) != ".pyi"
        && !("/" + file.Path).Contains("/migrations/", StringComparison.Ordinal);

    public override string? NameBoundBy(Import import) =>
        import.Is("wildcard") || import.Is("dynamic")
            ? null
            : import.Alias ?? import.Name ?? import.Source.Split('.')[0];

    public override IEnumerable<Entity> Imported(SourceFile file, Import import)
    {
        if (PlaceOf(file, import) is not { } place)
        {
            return [];
        }

        // `import a.b` binds `a`.
        var levels = import is { Name: null, Alias: null } && NameBoundBy(import) is not null
            ? import.Source.Count('.')
            : 0;
        var module = ModuleAt(Paths.Upward(Paths.AsFolder(place)).ElementAt(levels).TrimEnd('/'));
        return import.Name is { } name ? MemberOf(file, module, name) : [module];
    }

    public override IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference) =>
        scope == 0 ? Starred(file, reference.Name) : [];

    public override IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name)
    {
        if (container.File is { } module && Attribute(module, name) is [_, ..] found)
        {
            return found;
        }

        var place = ModulePath.Below(container.Namespace ?? ModulePath.PlaceOf(container.File!), name);
        return _path.Exists(place) ? [ModuleAt(place)] : [];
    }

    /// <summary>Any value may be a base or a type, and <c>__init__</c> is called like any method.</summary>
    public override bool Fits(SourceFile file, Reference reference, Entity entity) => true;

    /// <summary><c>super()</c> and <c>self()</c> create nothing.</summary>
    public override Entity[] Choose(SourceFile file, Reference reference, Entity[] found) =>
        reference is { Receiver: Reference.NoReceiver, Name: "super" or "self" } ? [] : found;

    protected override Resolution Resolve(SourceFile file, Import import)
    {
        if (PlaceOf(file, import) is not { } place)
        {
            return ModuleOf(import) is [not '.', ..] module
                ? Resolution.External(module.Split('.')[0])
                : Resolution.Unresolved;
        }

        var submodule = import.Name is { } name ? ModulePath.Below(place, name) : null;
        var path = (submodule is null ? null : _path.FileAt(submodule)) ?? _path.FileAt(place);
        return path is not null ? Resolution.To(path)
            : _path.Exists(submodule ?? place) ? Resolution.Internal
            : Resolution.Unresolved;
    }

    /// <summary>Null where <c>import_module</c> is given anything but a name in a plain string.</summary>
    private static string? ModuleOf(Import import) => !import.Is("dynamic")
        ? string.Concat(import.Source.Where(letter => !char.IsWhiteSpace(letter) && letter != '\\'))
        : Literal(import.Source) is { } name && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.')
            ? name
            : null;

    /// <summary>The text of a plain string. Null for any other expression.</summary>
    private static string? Literal(string source) =>
        source is [('"' or '\'') and var quote, .. var text, var last] && last == quote && text != ""
            && !text.Contains(quote) ? text : null;

    /// <summary>Whether a relative name would start from the file's own package.</summary>
    private static bool StartsHere(SourceFile file, Import import) => !import.Is("dynamic") || import.Is("from-package")
        || (import.Is("from-module") && Paths.NameOf(file.Path) == "__init__.py");

    private string? PlaceOf(SourceFile file, Import import) =>
        ModuleOf(import) is { } module && (!module.StartsWith('.') || StartsHere(file, import))
            ? _path.Locate(file.Folder, module, import.Name)
            : null;

    private Entity ModuleAt(string place) =>
        _path.FileAt(place) is { } path && Codebase.Source(path) is { } file
            ? new Entity(file)
            : Entity.OfNamespace(place);

    /// <summary>Modules may pass a name on in a circle, so each is asked once for one question.</summary>
    private Entity[] Attribute(SourceFile module, string name)
    {
        if (_depth == 0)
        {
            _visited.Clear();
        }

        if (_depth == MaxDepth || !_visited.Add((module, name)))
        {
            return [];
        }

        _depth++;
        var imports = Array.FindAll(module.Facts.Imports, import => import.Scope == 0 && NameBoundBy(import) == name);
        Entity[] found = [.. module.Declared(0, name), .. imports.SelectMany(import => Imported(module, import))];
        found = found is [] ? [.. Starred(module, name)] : found;
        _depth--;
        return found;
    }

    private IEnumerable<Entity> Starred(SourceFile file, string name) => name.StartsWith('_') ? [] : file.Facts.Imports
        .Where(import => import.Is("wildcard")).SelectMany(import => Imported(file, import))
        .SelectMany(module => module.File is null ? [] : Attribute(module.File, name));
}
