using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Go;

/// <summary>Turns an import path into a folder, by the module with the longest name that starts it.</summary>
internal sealed class GoModules(Codebase codebase)
{
    private readonly Dictionary<string, GoModule> _byFolder = codebase.ProjectFiles(name => name == "go.mod")
        .ToDictionary(Paths.FolderOf, path => new GoModule(Paths.FolderOf(path), codebase.Read(path) ?? ""));

    private readonly Dictionary<(GoModule?, string), (string?, string?)> _located = [];

    /// <summary>A folder of the city, or an external module, or neither.</summary>
    public (string? Folder, string? External) Locate(string from, string path)
    {
        if (path is ['.', ..])
        {
            return (Paths.JoinFolder(from, path), null);
        }

        var own = Of(from);
        return _located.TryGetValue((own, path), out var known) ? known : _located[(own, path)] = Locate(own, path);
    }

    private static bool Starts(string module, string path) =>
        module != "" && (path + "/").StartsWith(module + "/", StringComparison.Ordinal);

    private GoModule? Of(string folder) =>
        Paths.Upward(folder).Select(_byFolder.GetValueOrDefault).FirstOrDefault(module => module is not null);

    private (string? Folder, string? External) Locate(GoModule? own, string path)
    {
        // A name that two other modules claim, as examples and fixtures do, leads to neither.
        var others = _byFolder.Values.Where(module => Starts(module.Name, path)).GroupBy(module => module.Name)
            .Where(named => named.Count() == 1 && !named.Single().Folder.Split('/').Contains("vendor"))
            .Select(named => named.Single());
        List<(string Name, string? Folder)> modules =
        [
            .. own?.Replaced ?? [],
            .. others.Prepend(own).OfType<GoModule>().Select(module => (module.Name, module.Folder)),
            .. own?.Required.Select(name => (name, (string?)null)) ?? [],
        ];
        return modules.Where(module => Starts(module.Name, path)).OrderByDescending(module => module.Name.Length)
                .FirstOrDefault() switch
        {
            (null, _) => (null, path),
            (var name, null) => (null, name),
            var (name, root) when Paths.AsFolder(root + path[name.Length..].TrimStart('/')) is var folder
                && Of(folder)?.Folder == root => (folder, null),
            _ => (null, null),
        };
    }
}
