using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Rust;

/// <summary>The trees of modules, grown from each crate's root along <c>mod</c> declarations.</summary>
internal sealed class Crates
{
    private readonly Codebase _codebase;
    private readonly Dictionary<string, CargoPackage> _packages;
    private readonly Dictionary<SourceFile, Position> _positions = [];
    private readonly Dictionary<Import, string?> _modules = new(ReferenceEqualityComparer.Instance);

    public Crates(Codebase codebase, IReadOnlyList<SourceFile> files)
    {
        _codebase = codebase;
        var manifests = codebase.ProjectFiles(name => name == "Cargo.toml")
            .ToDictionary(Paths.FolderOf, path => ProjectData.FromToml(codebase.Read(path)));
        _packages = manifests.Keys.Where(folder => manifests[folder]["package"].Exists)
            .ToDictionary(folder => folder, folder => new CargoPackage(codebase, folder, manifests));

        // A file that two crates include belongs to the first, so libraries go first.
        var roots = _packages.Values.Select(package => package.Library)
            .Concat(_packages.Values.SelectMany(package => package.OtherRoots))
            .Concat(files.Where(file => Paths.NameOf(file.Path) == "main.rs"
                || (Paths.NameOf(file.Path) == "lib.rs" && PackageOf(file) is null)).Select(file => file.Path));
        foreach (var root in roots.OfType<string>().Select(codebase.Source).OfType<SourceFile>())
        {
            Grow(root, new Position(root, null, root, OwnsFolder: true));
        }

        foreach (var file in files.OrderBy(file => file.Path.Count('/')))
        {
            Grow(file, new Position(null, null, file, OwnsFolder: Paths.NameOf(file.Path) == "mod.rs"));
        }
    }

    /// <summary>Null for a file that no crate reaches.</summary>
    public SourceFile? RootOf(SourceFile file) => _positions[file].Root;

    /// <summary>The root itself, or the file of the module directly under it that this file lies in.</summary>
    public SourceFile BranchOf(SourceFile file) => _positions[file].Branch;

    public CargoPackage? PackageOf(SourceFile file) =>
        Paths.Upward(file.Folder).Select(_packages.GetValueOrDefault).FirstOrDefault(package => package is not null);

    public SourceFile? LibraryIn(string folder) =>
        _packages.GetValueOrDefault(folder)?.Library is { } path ? _codebase.Source(path) : null;

    /// <summary>The file that <c>mod x;</c> loads.</summary>
    public string? FileOf(Import declaration) => _modules.GetValueOrDefault(declaration);

    public Entity? ParentOf(Entity module) =>
        module.Definition is { } inline ? ModuleAt(module.File!, inline.Scope) : _positions[module.File!].Parent;

    /// <summary>A module is a whole file, or a definition in one.</summary>
    public static Entity ModuleAt(SourceFile file, int scope) =>
        file.Around(scope).FirstOrDefault(each => each.Definition!.Kind == SymbolKind.Module) ?? new Entity(file);

    /// <summary>A declaration with <c>#[path]</c> is read twice: with the attribute, and without.</summary>
    public static bool IsRedirected(SourceFile file, Import declaration) => declaration.Alias is null
        && Array.Exists(file.Facts.Imports, other => other.Alias is not null && other.NamePlace == declaration.Place);

    private void Grow(SourceFile root, Position position)
    {
        var waiting = new Queue<SourceFile>(_positions.TryAdd(root, position) ? [root] : []);
        while (waiting.TryDequeue(out var file))
        {
            foreach (var import in file.Facts.Imports.Where(each => each.Is("mod") && !IsRedirected(file, each)))
            {
                if ((_modules[import] = Locate(file, import)) is { } path && _codebase.Source(path) is { } child)
                {
                    var ownsFolder = import.Alias is not null || Paths.NameOf(path) == "mod.rs";
                    var branch = file == root ? child : BranchOf(file);
                    if (_positions.TryAdd(child, new(position.Root, ModuleAt(file, import.Scope), branch, ownsFolder)))
                    {
                        waiting.Enqueue(child);
                    }
                }
            }
        }
    }

    private string? Locate(SourceFile file, Import import)
    {
        var inline = string.Concat(file.Around(import.Scope).Reverse()
            .Where(each => each.Definition!.Kind == SymbolKind.Module).Select(each => each.Definition!.Name + "/"));
        var folder = (_positions[file].OwnsFolder ? file.Folder : Path.ChangeExtension(file.Path, null) + "/") + inline;
        var name = import.Source.Replace("r#", "");
        string?[] paths = import.Alias is null
            ? [$"{folder}{name}.rs", $"{folder}{name}/mod.rs"]
            : [Paths.Join(inline == "" ? file.Folder : folder, import.Source.Trim('"'))];
        return Array.Find(paths, path => path is not null && _codebase.Has(path));
    }

    /// <param name="OwnsFolder">Its modules lie beside it, rather than in a folder of its name.</param>
    private sealed record Position(SourceFile? Root, Entity? Parent, SourceFile Branch, bool OwnsFolder);
}
