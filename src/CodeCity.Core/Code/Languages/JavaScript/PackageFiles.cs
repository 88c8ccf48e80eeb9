using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Finds the source behind a path that a package.json gives, which is often compiled output.</summary>
internal sealed class PackageFiles(ModuleFiles files, TsConfigs configs)
{
    private static readonly string[] OutputFolders = ["dist", "build", "out", "lib", "es", "esm", "cjs", "types"];
    private static readonly string[] FormatFolders = ["es", "esm", "cjs", "mjs", "commonjs", "umd", "types", "src"];

    private static readonly string[] OutputEndings =
        [".d.ts", ".d.mts", ".d.cts", ".esm.js", ".cjs.js", ".module.js", ".min.js", ".js", ".mjs", ".cjs"];

    /// <summary>The file that a subpath of a package stands for.</summary>
    public string? Entry(Package package, string subpath, string[] conditions)
    {
        var targets = package.HasExports ? package.Exported(subpath, conditions)
            : subpath == "." ? package.Mains.Append("index")
            : [subpath];
        return targets.Select(target => Source(package, target)).FirstOrDefault(path => path is not null);
    }

    public string? Source(Package package, string target)
    {
        if (Paths.Join(package.Folder, target) is not { } path)
        {
            return null;
        }

        var written = files.FileOrIndex(path, isTyped: false);
        var source = Configured(package, path).Concat(Conventional(package, path, exists: written is not null))
            .Select(each => files.FileOrIndex(Stem(each), isTyped: true)).FirstOrDefault(each => each is not null);
        return source ?? written;
    }

    private static string Stem(string path) =>
        Array.Find(OutputEndings, each => path.EndsWith(each, StringComparison.Ordinal)) is { } ending
            ? path[..^ending.Length]
            : path;

    /// <summary>A bundler's settings are code, so its output can only be traced back by custom.</summary>
    private static IEnumerable<string> Conventional(Package package, string path, bool exists)
    {
        var parts = path.StartsWith(package.Folder, StringComparison.Ordinal)
            ? path[package.Folder.Length..].Split('/')
            : [];
        // A lib/ or types/ that is there was most likely written by hand.
        if (parts is [var first, _, ..] && OutputFolders.Contains(first) && !(exists && first is "lib" or "types"))
        {
            yield return $"{package.Folder}src/{string.Join('/', parts[1..])}";
            if (parts.Length > 2 && FormatFolders.Contains(parts[1]))
            {
                yield return $"{package.Folder}src/{string.Join('/', parts[2..])}";
            }
        }
    }

    private IEnumerable<string> Configured(Package package, string path) =>
        from config in configs.Beside(package)
        from output in config.OutDirs
        where output != package.Folder && path.StartsWith(output, StringComparison.Ordinal)
        from root in config.RootDir is { } rootDir ? [rootDir] : new[] { package.Folder + "src/", package.Folder }
        select root + path[output.Length..];
}
