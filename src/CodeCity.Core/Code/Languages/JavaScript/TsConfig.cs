using CodeCity.Code.Linking;
using CodeCity.Files;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>A tsconfig.json or jsconfig.json, together with all that it extends.</summary>
/// <param name="layers">The file itself, and then those that it overrides.</param>
internal sealed class TsConfig(string folder, IReadOnlyList<TsConfig.Layer> layers)
{
    private const string OwnFolder = "${configDir}";

    public string? BaseUrl => Folders("baseUrl").FirstOrDefault();

    public string? RootDir => Folders("rootDir").FirstOrDefault();

    public IEnumerable<string> OutDirs => Folders("outDir").Concat(Folders("declarationDir"));

    public IEnumerable<string> RootDirs => Folders("rootDirs");

    public IEnumerable<string> CustomConditions => Option("customConditions").Value.Texts;

    /// <summary>References are not inherited.</summary>
    public IEnumerable<string> References => layers.Take(1).SelectMany(own => own.Data["references"].Items)
        .Select(reference => reference["path"].Text is { } path ? Paths.Join(folder, path) : null).OfType<string>();

    /// <summary>Where <c>paths</c> sends a specifier, and by which pattern. Null if none matches.</summary>
    public (string Pattern, string[] Targets)? Alias(string specifier)
    {
        var (declaredIn, paths) = Option("paths");
        if (StarPattern.Best(paths, specifier) is not var (pattern, targets, star))
        {
            return null;
        }

        var from = BaseUrl ?? declaredIn;
        return (pattern, [.. targets.Texts.Select(each => Locate(from, each.Replace("*", star))).OfType<string>()]);
    }

    /// <summary>Whether <c>files</c> or <c>include</c> takes in a path, and <c>exclude</c> does not.</summary>
    public bool Covers(string path)
    {
        bool Lists(string key) => Setting(data => data[key]) is var (from, list) && list.Texts.Any(
            each => Locate(from, each) is { } pattern && Paths.Upward(path + "/").Any(at => Matches(pattern, at)));

        var takesAll = !Setting(data => data["files"]).Value.Exists && !Setting(data => data["include"]).Value.Exists;
        return Lists("files")
            || ((takesAll ? path.StartsWith(folder, StringComparison.Ordinal) : Lists("include")) && !Lists("exclude"));
    }

    private static bool Matches(string pattern, string folder) => Glob.IsMatch(pattern, folder.TrimEnd('/'));

    private (string Folder, ProjectData Value) Option(string name) => Setting(data => data["compilerOptions"][name]);

    private (string Folder, ProjectData Value) Setting(Func<ProjectData, ProjectData> read) =>
        layers.FirstOrDefault(layer => read(layer.Data).Exists) is { } found
            ? (found.Folder, read(found.Data))
            : (folder, ProjectData.Missing);

    private IEnumerable<string> Folders(string option)
    {
        var (from, value) = Option(option);
        return value.Texts.Select(each => Locate(from, each)).OfType<string>().Select(Paths.AsFolder);
    }

    private string? Locate(string from, string path) => path.StartsWith(OwnFolder, StringComparison.Ordinal)
        ? Paths.Join(folder, "." + path[OwnFolder.Length..])
        : Paths.Join(from, path);

    internal sealed record Layer(string Folder, ProjectData Data);
}
