using CodeCity.Code.Linking;
using CodeCity.Files;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>The codebase's packages, and which of them a package manager would link where.</summary>
internal sealed class Packages
{
    private const string PnpmWorkspace = "pnpm-workspace.yaml";

    private readonly Codebase _codebase;
    private readonly Dictionary<string, Package> _byFolder;
    private readonly ILookup<string?, Package> _byName;
    private readonly Dictionary<string, string[]> _memberPatterns = [];

    public Packages(Codebase codebase)
    {
        _codebase = codebase;
        _byFolder = codebase.ProjectFiles(name => name == "package.json")
            .Select(path => new Package(Paths.FolderOf(path), ProjectData.FromJson(codebase.Read(path))))
            .ToDictionary(package => package.Folder);
        _byName = _byFolder.Values.ToLookup(package => package.Name);
    }

    public IEnumerable<Package> All => _byFolder.Values;

    public Package? At(string folder) => _byFolder.GetValueOrDefault(folder);

    /// <summary>Nearest first.</summary>
    public IEnumerable<Package> Above(string folder) => Paths.Upward(folder).Select(At).OfType<Package>();

    /// <summary>
    /// The package that a name means in a folder, if it is one of this codebase. A name alone is no proof.
    /// </summary>
    public Package? Local(string folder, string name)
    {
        if (Above(folder).FirstOrDefault() is { HasExports: true } own && own.Name == name)
        {
            return own;
        }

        var asker = Above(folder).FirstOrDefault(package => package.Wants(name).Any());
        var wanted = asker?.Wants(name).Select(each => each.Split(':', 2)).ToList() ?? [];
        foreach (var parts in wanted)
        {
            switch (parts)
            {
                case ["file" or "link" or "portal", _] or ["workspace", ['.', ..]]:
                    return Paths.JoinFolder(asker!.Folder, parts[1]) is { } linked && _codebase.HasFolder(linked)
                        ? At(linked) ?? new Package(linked, ProjectData.Missing)
                        : null;
                case ["workspace", var range]:
                    var real = range.LastIndexOf('@') is > 0 and var at ? range[..at] : name;
                    return Member(folder, real, orPnpm: true) ?? (_byName[real].ToList() is [var only] ? only : null);
            }
        }

        // npm and Yarn link every member. pnpm takes a plain version from the registry, unless it is overridden.
        return wanted.Exists(parts => parts.Length > 1) || !_byName.Contains(name)
            ? null
            : Member(folder, name, orPnpm: asker is not null && IsOverridden(asker, name));
    }

    private static string Unquote(string text) => text.Trim().Trim('"', '\'');

    private Package? Member(string folder, string name, bool orPnpm) => Paths.Upward(folder)
        .Where(root => orPnpm || !_codebase.HasProjectFile(root + PnpmWorkspace))
        .Select(root => _byName[name].Where(package => IsMember(root, package)).ToList())
        .FirstOrDefault(members => members is not []) is [var only] ? only : null;

    private bool IsOverridden(Package asker, string name) => Paths.Upward(asker.Folder).Any(root =>
        (root == asker.Folder || IsMember(root, asker))
        && (At(root)?.Data["pnpm"]["overrides"][name].Text ?? PnpmList(root, "overrides:")
            .Select(item => item.Split(':', 2)).FirstOrDefault(pair => Unquote(pair[0]) == name)?[^1])
            ?.Contains("workspace:", StringComparison.Ordinal) == true);

    private bool IsMember(string root, Package package)
    {
        bool Matches(string pattern) =>
            Paths.Join(root, pattern) is { } full && Glob.IsMatch(full, package.Folder.TrimEnd('/'));

        var patterns = _memberPatterns.GetValueOrDefault(root) ?? (_memberPatterns[root] = MemberPatterns(root));
        return patterns.Any(each => each is not ['!', ..] && Matches(each))
            && !patterns.Any(each => each is ['!', .. var excluded] && Matches(excluded));
    }

    private string[] MemberPatterns(string root)
    {
        var workspaces = At(root)?.Data["workspaces"] ?? ProjectData.Missing;
        var lerna = ProjectData.FromJson(_codebase.Read(root + "lerna.json"))["packages"];
        return [.. workspaces.Texts, .. workspaces["packages"].Texts, .. lerna.Texts, .. PnpmList(root, "packages:")];
    }

    /// <summary>The items under a key of pnpm's file, in either of YAML's styles.</summary>
    private IEnumerable<string> PnpmList(string root, string key)
    {
        var lines = (_codebase.Read(root + PnpmWorkspace) ?? "").Split('\n').Select(line => line.Split('#')[0])
            .SkipWhile(line => !line.StartsWith(key, StringComparison.Ordinal))
            .TakeWhile((line, index) => index == 0 || line is not [>= 'A' and <= 'z' and not ']', ..]);
        return lines.SelectMany(line => line.Replace(key, "").Split(',', '[', ']'))
            .Select(item => Unquote(item.Trim().TrimStart('-'))).Where(item => item != "");
    }
}
