using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>Which projects compile each file, and so which files can see each other.</summary>
internal sealed class Solution
{
    private static readonly string[] MarkupEndings = [".razor", ".cshtml", ".xaml", ".axaml", ".aspx"];

    private readonly Dictionary<string, ProjectFile> _projects;
    private readonly Dictionary<SourceFile, ProjectFile[]> _compiledBy = [];
    private readonly Dictionary<ProjectFile, HashSet<ProjectFile>> _reachable = [];
    private readonly HashSet<ProjectFile> _withMarkup;

    public Solution(Codebase codebase, IReadOnlyList<SourceFile> files)
    {
        _projects = codebase.ProjectFiles(name => name.EndsWith(".csproj", StringComparison.Ordinal))
            .ToDictionary(path => path, path => new ProjectFile(codebase, path));
        var byFolder = _projects.Values.ToLookup(project => project.Folder);
        IEnumerable<ProjectFile> Nearest(string folder) =>
            Paths.Upward(folder).Where(byFolder.Contains).Take(1).SelectMany(each => byFolder[each]);

        var listing = _projects.Values.Where(project => project.ListsSources).ToList();
        var loose = new ProjectFile(codebase, "");
        foreach (var file in files)
        {
            ProjectFile[] projects =
            [
                .. Nearest(file.Folder).Where(project => project.Lists(file.Path) ?? project.TakesItsFolder)
                    .Union(listing.Where(project => project.Lists(file.Path) == true)),
            ];
            _compiledBy[file] = projects is [] ? [loose] : projects;
        }

        _withMarkup = [.. codebase.Files.Where(path => MarkupEndings.Contains(Path.GetExtension(path)))
            .SelectMany(path => Nearest(Paths.FolderOf(path)))];
    }

    /// <summary>The one in which its names are looked up.</summary>
    public ProjectFile ProjectOf(SourceFile file) => _compiledBy[file][0];

    public ProjectFile[] ProjectsOf(SourceFile file) => _compiledBy[file];

    /// <summary>Markup is not parsed, and may use any type of its project.</summary>
    public bool HasMarkup(ProjectFile project) => _withMarkup.Contains(project);

    public bool Sees(ProjectFile project, SourceFile file) => Reachable(project).Overlaps(_compiledBy[file]);

    /// <summary>The project itself, and all that it references, however indirectly.</summary>
    public HashSet<ProjectFile> Reachable(ProjectFile project)
    {
        if (!_reachable.TryGetValue(project, out var reachable))
        {
            _reachable[project] = reachable = [project];
            var waiting = new Stack<ProjectFile>(reachable);
            while (waiting.TryPop(out var next))
            {
                next.References.Select(_projects.GetValueOrDefault).OfType<ProjectFile>().Where(reachable.Add)
                    .ToList().ForEach(waiting.Push);
            }
        }

        return reachable;
    }
}
