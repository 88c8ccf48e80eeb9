using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Python;

/// <summary>A folder that is installed or run as one Python project.</summary>
internal sealed class PythonProject
{
    private readonly ProjectData _toml;

    private PythonProject(Codebase codebase, string folder)
    {
        Folder = folder;
        _toml = codebase.Read(folder + "pyproject.toml") is { } text ? ProjectData.FromToml(text) : ProjectData.Missing;
        var tool = _toml["tool"];
        string[] declared =
        [
            .. tool["setuptools"]["package-dir"][""].Texts,
            .. tool["setuptools"]["packages"]["find"]["where"].Texts,
            .. tool["poetry"]["packages"].Items.SelectMany(package => package["from"].Texts),
            .. tool["hatch"]["build"]["targets"]["wheel"]["packages"].Texts.Select(package => package + "/.."),
            .. tool["pdm"]["build"]["package-dir"].Texts,
            .. tool["uv"]["build-backend"]["module-root"].Texts,
            .. tool["maturin"]["python-source"].Texts,
            .. tool["pytest"]["ini_options"]["pythonpath"].Texts,
            .. SetupRoots(codebase.Read(folder + "setup.cfg") ?? ""),
        ];
        Roots = [.. declared.Concat(["src", "."]).Select(root => Paths.JoinFolder(folder, root))
            .OfType<string>().Distinct()];
    }

    public string Folder { get; }

    /// <summary>The folders that installing it puts on the path.</summary>
    public string[] Roots { get; }

    /// <summary>The modules whose functions it installs as commands.</summary>
    public IEnumerable<string> Scripts =>
        new[] { _toml["project"]["scripts"], _toml["project"]["gui-scripts"], _toml["tool"]["poetry"]["scripts"] }
            .SelectMany(scripts => scripts.Entries).SelectMany(script => script.Value.Texts)
            .Select(target => target.Split(':')[0].Trim());

    public string? Name => (_toml["project"]["name"].Text ?? _toml["tool"]["poetry"]["name"].Text) is { } name
        ? Normalize(name)
        : null;

    /// <summary>The names of the projects that it depends on.</summary>
    public IEnumerable<string> Requires => _toml["project"]["dependencies"].Texts
        .Concat(_toml["project"]["optional-dependencies"].Entries.Concat(_toml["dependency-groups"].Entries)
            .SelectMany(group => group.Value.Texts))
        .Concat(_toml["tool"]["poetry"]["dependencies"].Entries.Select(dependency => dependency.Key))
        .Select(Normalize);

    public static Dictionary<string, PythonProject> ByFolder(Codebase codebase) => codebase
        .ProjectFiles(
            name => name is "pyproject.toml" or "setup.py" or "setup.cfg" or "requirements.txt" or "manage.py")
        .Select(Paths.FolderOf).Distinct().Where(folder => !codebase.Has(folder + "__init__.py"))
        .ToDictionary(folder => folder, folder => new PythonProject(codebase, folder));

    /// <summary>The name in a requirement, in the form in which names are compared.</summary>
    private static string Normalize(string requirement) => string.Concat(requirement
        .TakeWhile(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.')
        .Select(letter => letter is '_' or '.' ? '-' : char.ToLowerInvariant(letter)));

    /// <summary>From <c>where = lib</c>, and from the <c>= lib</c> of <c>package_dir</c>.</summary>
    private static IEnumerable<string> SetupRoots(string config) => config.Split('\n')
        .Select(line => line.Split('=', StringSplitOptions.TrimEntries))
        .Where(parts => parts is ["where" or "", _] or ["package_dir", "", _]).Select(parts => parts[^1]);
}
