using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Elixir;

/// <param name="IsLibrary">It describes a package, so others may use its modules.</param>
internal sealed record MixProject(string Folder, string App, string[] Dependencies, bool IsLibrary);

/// <summary>A mix.exs is a program. These are the names that it spells out.</summary>
internal sealed class MixProjects(Codebase codebase)
{
    private readonly Dictionary<string, MixProject?> _byFolder = [];
    private readonly Dictionary<MixProject, HashSet<string>> _reachable = [];

    private readonly MixProject[] _all =
    [
        .. codebase.ProjectFiles(name => name == "mix.exs").Select(path => Read(path, codebase.Source(path))),
    ];

    public MixProject? Of(SourceFile file) => _byFolder.TryGetValue(file.Folder, out var known)
        ? known
        : _byFolder[file.Folder] = _all.Where(each => file.Folder.StartsWith(each.Folder, StringComparison.Ordinal))
            .MaxBy(each => each.Folder.Length);

    /// <summary>The script that <c>Code.require_file</c> or <c>import_config</c> loads.</summary>
    public string? RequiredBy(SourceFile file, Import import) =>
        Paths.Join(file.Folder, import.Source.Trim('"')) is { } path && codebase.Has(path) ? path : null;

    /// <summary>Whether Mix compiles it into the application, rather than for tests or not at all.</summary>
    public bool IsCompiled(SourceFile file) => file.Path.EndsWith(".ex", StringComparison.Ordinal)
        && file.Path[(Of(file)?.Folder.Length ?? 0)..].Split('/')[0] is not ("test" or "priv" or "templates");

    public bool Sees(SourceFile from, SourceFile file)
    {
        if (Array.Exists(from.Facts.Imports, import => import.Is("file") && RequiredBy(from, import) == file.Path))
        {
            return true;
        }

        var (own, other) = (Of(from), Of(file));
        if (own == other)
        {
            return from == file || IsCompiled(file) || (!IsCompiled(from) && TestPaths.IsTest(from.Path));
        }

        // An umbrella's configuration names the modules of all its applications.
        return other is not null && IsCompiled(file)
            && (own is null || own.App == "" || AppsOf(own).Contains(other.App));
    }

    private static MixProject Read(string path, SourceFile? file)
    {
        var notes = (file?.Facts.Notes ?? []).ToLookup(note => note.Key, note => note.Text.TrimStart(':'));
        var app = notes["app"].FirstOrDefault("");
        return new(Paths.FolderOf(path), app, [.. notes["dependency"]], notes.Contains("library"));
    }

    private HashSet<string> AppsOf(MixProject project)
    {
        if (!_reachable.TryGetValue(project, out var apps))
        {
            _reachable[project] = apps = [.. project.Dependencies];
            for (var count = -1; count < apps.Count;)
            {
                count = apps.Count;
                apps.UnionWith([.. _all.Where(each => apps.Contains(each.App)).SelectMany(each => each.Dependencies)]);
            }
        }

        return apps;
    }
}
