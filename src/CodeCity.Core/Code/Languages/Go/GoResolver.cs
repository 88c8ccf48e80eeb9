using CodeCity.Code.Facts;
using CodeCity.Code.Linking;
using CodeCity.Manifests;

namespace CodeCity.Code.Languages.Go;

/// <summary>An import names a folder, so edges go to the files in it that declare the names used.</summary>
internal sealed class GoResolver : Resolver
{
    private static readonly ContainerWords Library = new() { Lists = ["["], Taking = ["["] };

    private readonly GoModules _modules;
    private readonly Containers _containers;
    private readonly ILookup<string, SourceFile> _importable;
    private readonly ILookup<(string Folder, string Name), Entity> _declared;
    private readonly Dictionary<SourceFile, ILookup<string, Entity>> _packages = [];
    private readonly HashSet<string?> _importedFolders;

    public GoResolver(Codebase codebase, IReadOnlyList<SourceFile> files)
        : base(codebase, files)
    {
        _modules = new GoModules(codebase);
        _containers = new Containers(Binder, Library);
        _importable = files.Where(IsImportable).ToLookup(file => file.Folder);
        _declared = files.Where(file => NoteOf(file, "ignored") is null).SelectMany(file => file.Entities)
            .Where(each => each.Definition is { Scope: 0, Owner: < 0 })
            .ToLookup(each => (each.File!.Folder, each.Definition!.Name));
        _importedFolders = [.. files.SelectMany(file => file.Facts.Imports.Select(each => FolderOf(file, each)))];
    }

    public override string[] SelfWords => [];

    public override string[] SuperWords => [];

    public override string Spelling(Import import) => import.Source.Trim('"', '`');

    /// <summary>Files for different platforms declare the same name, and each of them gets an edge.</summary>
    public override IEnumerable<FileImport> Uses(SourceFile file)
    {
        var declarations = file.Symbols.Definitions.Select(each => each.Place).ToHashSet();
        foreach (var (index, reference) in file.Symbols.References.Index())
        {
            var found = reference.Kind == ReferenceKind.Name && declarations.Contains(reference.Place)
                ? []
                : Array.FindAll(Binder.Bind(file, index), each => each.File is not null);
            foreach (var path in found.Any(each => each.File == file) ? [] : found.Select(each => each.File!.Path))
            {
                yield return new FileImport { Path = path, Line = reference.Place.Line, Kind = ImportKind.Value };
            }
        }
    }

    /// <summary>A package is compiled as one, whichever of its files holds what.</summary>
    public override bool CountsTowardCycles(string from, string to) => Paths.FolderOf(from) != Paths.FolderOf(to);

    public override bool IsEntry(SourceFile file) =>
        NoteOf(file, "package") == "main" && file.Declared(0, "main") is [{ Definition.IsCallable: true }, ..];

    /// <summary>Only in a package that no other module may import, and that this one does not.</summary>
    public override bool CanBeOrphan(SourceFile file) => IsImportable(file) && !_importedFolders.Contains(file.Folder)
        && file.Folder.Split('/') is var folders && folders.Contains("internal") && !folders.Contains("vendor");

    /// <summary>Without an alias, the name is the one that the imported package gives itself.</summary>
    public override string? NameBoundBy(Import import) => null;

    public override IEnumerable<Entity> Imported(SourceFile file, Import import) =>
        FolderOf(file, import) is { } folder ? _importable[folder].Select(each => new Entity(each)) : [];

    public override IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference)
    {
        if (scope != 0)
        {
            return [];
        }

        var packages = _packages.GetValueOrDefault(file) ?? (_packages[file] = PackagesOf(file));
        return packages.Contains(reference.Name)
            ? packages[reference.Name]
            : _declared[(file.Folder, reference.Name)].Where(each => Sees(file, each.File!))
                .Concat(packages["."].SelectMany(package => MemberOf(file, package, reference.Name)));
    }

    public override IEnumerable<Entity> MemberOf(SourceFile from, Entity container, string name) =>
        container.Namespace is { } folder && name is [var first, ..] && char.IsUpper(first)
            ? _declared[(folder, name)].Where(each => IsImportable(each.File!) || ExportsForTest(each.File!, from))
            : [];

    /// <summary>A method that a test file adds to a type is there for the tests beside it only.</summary>
    public override bool Fits(SourceFile file, Reference reference, Entity entity) =>
        base.Fits(file, reference, entity)
        && (entity.File is not { } other || !IsTestFile(other) || (IsTestFile(file) && file.Folder == other.Folder));

    public override Entity[] Choose(SourceFile file, Reference reference, Entity[] found) =>
        _containers.Choose(file, reference, found);

    public override Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity) =>
        _containers.ValueOf(file, reference, entity);

    protected override Resolution Resolve(SourceFile file, Import import)
    {
        var (folder, external) = _modules.Locate(file.Folder, Spelling(import));
        if (folder is null || !_importable.Contains(folder))
        {
            return external is null ? Resolution.Unresolved : Resolution.External(external);
        }

        if (import.Alias != "_")
        {
            return Resolution.Internal;
        }

        // It uses no name, and is there to run the package's initialisers.
        var initialising = _importable[folder].Where(each => each.Declared(0, "init").Count > 0).ToList();
        return new Resolution([.. (initialising is [] ? _importable[folder] : initialising).Select(each => each.Path)]);
    }

    private static string? NoteOf(SourceFile file, string key) =>
        Array.Find(file.Facts.Notes, note => note.Key == key)?.Text;

    private static bool IsTestFile(SourceFile file) => file.Path.EndsWith("_test.go", StringComparison.Ordinal);

    private static bool IsImportable(SourceFile file) =>
        !IsTestFile(file) && NoteOf(file, "ignored") is null && NoteOf(file, "package") is not (null or "main");

    private static bool Sees(SourceFile file, SourceFile other) =>
        NoteOf(file, "package") == NoteOf(other, "package") && NoteOf(file, "ignored") is null;

    private static bool ExportsForTest(SourceFile file, SourceFile test) =>
        file.Folder == test.Folder && NoteOf(file, "package") + "_test" == NoteOf(test, "package");

    private string? FolderOf(SourceFile file, Import import) => _modules.Locate(file.Folder, Spelling(import)).Folder;

    private ILookup<string, Entity> PackagesOf(SourceFile file) => file.Facts.Imports
        .Select(import => (import.Alias, Member: Imported(file, import).FirstOrDefault()?.File))
        .Where(each => each.Member is not null)
        .ToLookup(
            each => each.Alias ?? NoteOf(each.Member!, "package")!, each => Entity.OfNamespace(each.Member!.Folder));
}
