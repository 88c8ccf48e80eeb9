using System.Text.Json;
using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Insights.Stack;

/// <summary>Finds the frameworks and tools of stack.json, by the names of files and by what they depend on.</summary>
internal static class Detection
{
    private const string ByFile = "files";

    /// <summary>Those nearest the root are read. More of them seldom name anything new.</summary>
    private const int MaxProjectFiles = 300;

    /// <summary>For each ecosystem, and for the names of files, the tool that each name shows.</summary>
    private static readonly Dictionary<string, Dictionary<string, Tool>> Signs = Load();
    private static readonly Dictionary<string, Tool>.AlternateLookup<ReadOnlySpan<char>> FileSigns =
        Signs[ByFile].GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool Concerns(string path) =>
        ToolOf(path) is not null || ProjectFiles.EcosystemOf(Folders.NameOf(path)) is not null;

    public static List<StackItem> Of(ManifestFile[] files, Func<string, string?> read)
    {
        var found = new Dictionary<Tool, string>();
        void Note(Tool? tool, ManifestFile file)
        {
            // Fixtures have project files of every kind, so of a test's only the test framework is believed.
            if (tool is not null && (file.Role != FileRole.Test || tool.Category == "test"))
            {
                found.TryAdd(tool, file.Path);
            }
        }

        var left = MaxProjectFiles;
        foreach (var file in files
            .Where(file => file.Role is not (FileRole.Vendored or FileRole.Example) && Concerns(file.Path))
            .OrderBy(file => file.Path.AsSpan().Count('/')))
        {
            if (IsAside(file))
            {
                continue;
            }

            Note(ToolOf(file.Path), file);
            var name = Folders.NameOf(file.Path).ToString();
            if (ProjectFiles.EcosystemOf(name) is { } ecosystem && left-- > 0 && read(file.Path) is { } text
                && Signs[ecosystem].Keys.Any(sign => text.Contains(sign, StringComparison.OrdinalIgnoreCase)))
            {
                foreach (var dependency in ProjectFiles.DependenciesOf(ecosystem, name, text))
                {
                    Note(Signs[ecosystem].GetValueOrDefault(dependency), file);
                }
            }
        }

        List<Tool> tools = [.. found.Keys];
        tools.Sort((a, b) => a.Order - b.Order);
        return tools.ConvertAll(
            tool => new StackItem { Name = tool.Name, Category = tool.Category, Path = found[tool] });
    }

    /// <summary>A lock file is marked as generated, which hides that it lies among examples or in the docs.</summary>
    private static bool IsAside(ManifestFile file) => file.Role == FileRole.Generated
        ? Roles.Of(file.Path, null, false, false) is FileRole.Example or FileRole.Test or FileRole.Docs
        : file.Role == FileRole.Docs && Roles.Of(file.Path, null, false, false) == FileRole.Docs;

    /// <summary>A sign is a whole name, <c>*.extension</c>, <c>stem.*</c>, or a folder from the root.</summary>
    private static Tool? ToolOf(string path)
    {
        var name = Folders.NameOf(path);
        var dot = name.LastIndexOf('.');
        return FileSigns.TryGetValue(name, out var tool)
            || (dot > 0 && FileSigns.TryGetValue(name[dot..], out tool))
            || (dot > 0 && FileSigns.TryGetValue(name[..(dot + 1)], out tool))
            || (path[0] == '.' && FileSigns.TryGetValue(path.AsSpan(0, path.Length - name.Length), out tool))
                ? tool
                : null;
    }

    private static Dictionary<string, Dictionary<string, Tool>> Load()
    {
        var signs = new Dictionary<string, Dictionary<string, Tool>>();
        var order = 0;
        using var data = JsonDocument.Parse(typeof(Detection).Assembly.GetManifestResourceStream("stack.json")!);
        foreach (var category in data.RootElement.EnumerateObject())
        {
            foreach (var entry in category.Value.EnumerateObject())
            {
                var tool = new Tool(entry.Name, category.Name, order++);
                foreach (var list in entry.Value.EnumerateObject())
                {
                    var table = signs.GetValueOrDefault(list.Name) ?? (signs[list.Name] = new(
                        list.Name == ByFile ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase));
                    foreach (var sign in list.Value.GetString()!.Split(' '))
                    {
                        table.Add(sign.Trim('*'), tool);
                    }
                }
            }
        }

        return signs;
    }

    private sealed record Tool(string Name, string Category, int Order);
}
