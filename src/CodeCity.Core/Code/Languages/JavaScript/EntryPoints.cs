using CodeCity.Code.Linking;
using CodeCity.Files;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>The files that something other than an import starts: a package, a page, a worker or a router.</summary>
internal sealed class EntryPoints
{
    private const int MaxPages = 5_000;

    private static readonly string[] Runners = ["node", "tsx", "ts-node", "bun", "deno", "nodemon"];

    /// <summary>By the package that routes by file name, the files that it loads.</summary>
    private static readonly (string Framework, string[] Patterns)[] Routers =
    [
        ("next", [
            "**/pages/**", "**/app/**/page.*", "**/app/**/layout.*", "**/app/**/route.*", "**/app/**/loading.*",
            "**/app/**/error.*", "**/app/**/not-found.*", "middleware.*", "src/middleware.*"]),
        ("nuxt", ["**/pages/**", "**/layouts/*", "**/plugins/*", "**/middleware/*", "server/api/**", "**/app.vue"]),
        ("@sveltejs/kit", ["src/routes/**/+*", "src/hooks.*", "src/service-worker.*"]),
        ("astro", ["src/pages/**"]),
        ("@remix-run/react", ["app/routes/**", "app/root.*", "app/entry.*"]),
        ("@angular/core", ["src/main.ts"]),
        ("react-scripts", ["src/index.*"]),
    ];

    private readonly Codebase _codebase;
    private readonly Specifiers _specifiers;
    private readonly HashSet<string?> _named = [];
    private readonly Dictionary<Package, List<string>> _offered = [];

    public EntryPoints(Codebase codebase, Specifiers specifiers, IReadOnlyList<SourceFile> files)
    {
        (_codebase, _specifiers) = (codebase, specifiers);
        foreach (var package in specifiers.Packages.All)
        {
            AddPackage(package);
        }

        foreach (var page in codebase.Files.Where(path => Path.GetExtension(path) is ".html" or ".htm").Take(MaxPages))
        {
            AddPage(page);
        }

        foreach (var file in files)
        {
            foreach (var note in Array.FindAll(file.Facts.Notes, note => note.Key == "worker"))
            {
                _named.UnionWith(specifiers.Resolve(file, note.Text, isRequire: false).Files);
            }
        }
    }

    public bool Includes(SourceFile file) => _named.Contains(file.Path) || (PackageOf(file) is { } package
        && Routers.Any(router => package.Wants(router.Framework).Any()
            && router.Patterns.Any(pattern => Glob.IsMatch(pattern, file.Path.AsSpan(package.Folder.Length)))));

    /// <summary>Whether a star in <c>exports</c> lets others import it.</summary>
    public bool IsOffered(SourceFile file) => PackageOf(file) is { } package
        && _offered[package].Exists(pattern => StarPattern.Star(pattern, file.Path) is not null);

    private Package? PackageOf(SourceFile file) => _specifiers.Packages.Above(file.Folder).FirstOrDefault();

    private void AddPackage(Package package)
    {
        var offered = package.Offered.DefaultIfEmpty("index").Distinct().ToLookup(path => path.Contains('*'));
        _named.UnionWith(offered[false].Select(path => _specifiers.PackageFiles.Source(package, path)));
        _offered[package] = [.. offered[true].Select(path => Paths.Join(package.Folder, path)).OfType<string>()];
        foreach (var (_, script) in package.Data["scripts"].Entries)
        {
            // Only the first file of a command is run. Any others are its input.
            foreach (var command in script.Text?.Split(['&', '|', ';']) ?? [])
            {
                var words = command.Split([' ', '"', '\''], StringSplitOptions.RemoveEmptyEntries);
                _named.Add(words.SkipWhile(word => !Runners.Contains(word))
                    .Skip(1).Select(word => new ModuleFiles(_codebase).File(Paths.Join(package.Folder, word), false))
                    .FirstOrDefault(path => path is not null));
            }
        }
    }

    private void AddPage(string page)
    {
        var folder = Paths.FolderOf(page);
        foreach (var block in ScriptBlock.In(_codebase.Read(page) ?? ""))
        {
            // A path from the site's root is taken from the nearest folder that has it.
            var source = block.Attribute("src")?.Split('?')[0] ?? "";
            _named.Add((source.StartsWith('/') ? Paths.Upward(folder) : [folder])
                .Select(root => Paths.Join(root, source.TrimStart('/'))).OfType<string>()
                .FirstOrDefault(_codebase.Has));
        }
    }
}
