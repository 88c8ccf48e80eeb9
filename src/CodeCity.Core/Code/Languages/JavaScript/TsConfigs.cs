using CodeCity.Code.Linking;
using CodeCity.Files;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Finds the configuration that governs a file, as an editor does.</summary>
internal sealed class TsConfigs(Codebase codebase, Packages packages)
{
    private const int MaxLayers = 32;

    private readonly Dictionary<string, TsConfig> _byPath = [];
    private readonly Dictionary<string, List<TsConfig>> _byFolder = [];

    /// <summary>The nearest that covers the file, or a project that it refers to does. Or else the nearest.</summary>
    public TsConfig? Of(SourceFile file)
    {
        var above = Paths.Upward(file.Folder).SelectMany(In).ToList();
        return above.Count == 1 ? above[0] : above.Find(config => config.Covers(file.Path)) ?? above.FirstOrDefault();
    }

    /// <summary>Every configuration of a package, since any of them may be the one that builds it.</summary>
    public IEnumerable<TsConfig> Beside(Package package) => codebase.FilesIn(package.Folder)
        .Where(path => Glob.IsMatch("tsconfig*.json", Paths.NameOf(path))).Select(Load).Union(In(package.Folder));

    private List<TsConfig> In(string folder)
    {
        if (!_byFolder.TryGetValue(folder, out var configs))
        {
            var own = Existing(folder + "tsconfig.json", folder + "jsconfig.json") is { } path ? Load(path) : null;
            var referred = own?.References.Select(each => Existing(each, Paths.AsFolder(each) + "tsconfig.json"));
            _byFolder[folder] = configs = own is null ? [] : [own, .. referred!.OfType<string>().Select(Load)];
        }

        return configs;
    }

    private TsConfig Load(string path)
    {
        var (layers, seen) = (new List<TsConfig.Layer>(), new HashSet<string>());
        void Add(string? file)
        {
            if (file is not null && seen.Count < MaxLayers && seen.Add(file))
            {
                var layer = new TsConfig.Layer(Paths.FolderOf(file), ProjectData.FromJson(codebase.Read(file)));
                layers.Add(layer);
                layer.Data["extends"].Texts.Reverse().ToList().ForEach(each => Add(Extended(layer.Folder, each)));
            }
        }

        if (!_byPath.TryGetValue(path, out var config))
        {
            Add(path);
            _byPath[path] = config = new TsConfig(Paths.FolderOf(path), layers);
        }

        return config;
    }

    private string? Extended(string folder, string specifier)
    {
        var (name, subpath) = Package.Split(specifier);
        var path = specifier.StartsWith('.') ? Paths.Join(folder, specifier)
            : packages.Local(folder, name) is { } package
                ? Paths.Join(package.Folder, package.Exported(subpath, []).FirstOrDefault() ?? subpath)
                : null;
        return path is null ? null : Existing(path, path + ".json", Paths.AsFolder(path) + "tsconfig.json");
    }

    private string? Existing(params string[] paths) => Array.Find(paths, codebase.HasProjectFile);
}
