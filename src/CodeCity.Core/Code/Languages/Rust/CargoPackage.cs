using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Rust;

/// <summary>A Cargo.toml that has a package: its crates' roots, and what they may call other crates.</summary>
internal sealed class CargoPackage
{
    private static readonly string[] DependencyTables = ["dependencies", "dev-dependencies", "build-dependencies"];

    private static readonly (string Table, string Folder)[] Targets =
        [("bin", "src/bin/"), ("example", "examples/"), ("bench", "benches/"), ("test", "tests/")];

    /// <param name="manifests">Every Cargo.toml, by its folder.</param>
    public CargoPackage(Codebase codebase, string folder, Dictionary<string, ProjectData> manifests)
    {
        var manifest = manifests[folder];
        var home = Paths.Upward(folder)
            .FirstOrDefault(each => manifests.GetValueOrDefault(each)?["workspace"].Exists == true);
        var workspace = home is null ? ProjectData.Missing : manifests[home];
        var edition = manifest["package"]["edition"];
        HasOldPaths = !edition.Exists || edition.Text == "2015";
        LibraryName = Identifier(manifest["lib"]["name"].Text ?? manifest["package"]["name"].Text ?? "");
        Library = Paths.Join(folder, manifest["lib"]["path"].Text ?? "src/lib.rs");

        var found = Targets.SelectMany(target => codebase.FilesIn(folder + target.Folder));
        var named = Targets.SelectMany(target => manifest[target.Table].Items).Select(item => item["path"].Text)
            .Concat(["src/main.rs", manifest["package"]["build"].Text ?? "build.rs"]).OfType<string>();
        OtherRoots = [.. named.Select(path => Paths.Join(folder, path)).OfType<string>().Concat(found)];

        var tables = manifest["target"].Entries.Select(each => each.Value).Prepend(manifest)
            .SelectMany(each => DependencyTables.Select(table => each[table]));
        foreach (var (key, own) in tables.SelectMany(table => table.Entries))
        {
            var (entry, from) = own["workspace"].IsTrue
                ? (workspace["workspace"]["dependencies"][key], home)
                : (own, folder);
            var name = entry["package"].Text ?? key;
            var patch = workspace["patch"]["crates-io"][name];
            (entry, from) = entry["path"].Exists ? (entry, from) : (patch, home);
            var local = entry["path"].Text is { } path ? Paths.JoinFolder(from!, path) : null;
            var other = name == key && local is not null ? manifests.GetValueOrDefault(local) : null;
            Dependencies[Identifier(other?["lib"]["name"].Text ?? key)] = (name, local);
        }
    }

    /// <summary>Before the 2018 edition, the path of a <c>use</c> starts at the crate's root.</summary>
    public bool HasOldPaths { get; }

    public string LibraryName { get; }

    public string? Library { get; }

    /// <summary>Of programs, examples, benchmarks, tests and the build script. Some may not exist.</summary>
    public string[] OtherRoots { get; }

    /// <summary>By the name that code uses. The folder is known for those that have a path.</summary>
    public Dictionary<string, (string Package, string? Folder)> Dependencies { get; } = [];

    private static string Identifier(string name) => name.Replace('-', '_');
}
