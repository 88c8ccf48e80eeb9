using System.Text;
using System.Xml.Linq;
using CodeCity.Code.Linking;
using CodeCity.Files;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>
/// A .csproj, with Directory.Build.props and .targets and what they import. Conditions are not evaluated: what any
/// configuration adds is added, and only what all of them remove is removed.
/// </summary>
internal sealed class ProjectFile
{
    private const int MaxValueLength = 4096;

    /// <summary>Stands for the scanned folder in the properties that hold absolute paths.</summary>
    private const string Root = "\0";

    private readonly Codebase _codebase;
    private readonly HashSet<string> _read = [];
    private readonly Dictionary<string, string> _properties = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Pattern, bool IsIncluded)> _sources = [];

    /// <param name="path">Empty for the project of the files that have none.</param>
    public ProjectFile(Codebase codebase, string path)
    {
        (_codebase, Folder) = (codebase, Paths.FolderOf(path));
        _properties["MSBuildProjectDirectory"] = Root + Folder;
        _properties["MSBuildProjectName"] = Name = Path.GetFileNameWithoutExtension(path);
        Read(codebase.Nearest(Folder, "Directory.Build.props"));
        var root = Read(path);
        Read(codebase.Nearest(Folder, "Directory.Build.targets"));

        var sdk = root?.Attribute("Sdk")?.Value ?? "";
        var isWeb = sdk.StartsWith("Microsoft.NET.Sdk.Web", StringComparison.Ordinal);
        IsProgram = isWeb || Property("OutputType").EndsWith("exe", StringComparison.OrdinalIgnoreCase);
        if (Is("ImplicitUsings", "enable") || Is("ImplicitUsings", "true"))
        {
            var names = LibraryTypes.ImplicitUsings.Concat(isWeb ? LibraryTypes.ImplicitWebUsings : []);
            Usings.AddRange(names.Select(name => new Using(name, Alias: null, IsStatic: false)));
        }

        // A project from before the SDK style lists every file.
        TakesItsFolder = (root?.Attribute("ToolsVersion") is null || sdk != "")
            && !Is("EnableDefaultCompileItems", "false") && !Is("EnableDefaultItems", "false");
    }

    public string Name { get; }

    public string Folder { get; }

    public bool IsProgram { get; }

    public bool TakesItsFolder { get; }

    public bool IsTest => Is("IsTestProject", "true") || Packages.Contains("Microsoft.NET.Test.Sdk");

    /// <summary>The paths of the projects whose code it can use.</summary>
    public List<string> References { get; } = [];

    public HashSet<string> Packages { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<Using> Usings { get; } = [];

    public bool ListsSources => _sources.Exists(source => source.IsIncluded);

    /// <summary>What its Compile items say of a file. Null if they say nothing.</summary>
    public bool? Lists(string path) =>
        _sources.FindLast(source => Glob.IsMatch(source.Pattern, path)) is (not null, var isIncluded)
            ? isIncluded
            : null;

    private static bool IsTrue(XElement item, string name, bool otherwise) =>
        bool.TryParse(item.Attribute(name)?.Value ?? item.Children(name).FirstOrDefault()?.Value, out var value)
            ? value
            : otherwise;

    private static string? Locate(string folder, string path) =>
        path.StartsWith(Root, StringComparison.Ordinal) ? Paths.Join("", path[1..].TrimStart('/', '\\'))
        : Paths.Join(folder, path);

    private string Property(string name) => _properties.GetValueOrDefault(name, "");

    private bool Is(string name, string value) => Property(name).Equals(value, StringComparison.OrdinalIgnoreCase);

    private XElement? Read(string? path)
    {
        if (path is null || !_codebase.HasProjectFile(path) || !_read.Add(path))
        {
            return null;
        }

        var (root, folder) = (ProjectXml.Parse(_codebase.Read(path)), Paths.FolderOf(path));
        foreach (var element in root.Descendants())
        {
            _properties["MSBuildThisFileDirectory"] = Root + folder;
            if (element.Parent!.Name.LocalName == "PropertyGroup")
            {
                _properties[element.Name.LocalName] = Expand(element.Value.Trim());
            }
            else if (element.Name.LocalName == "Import" && element.Attribute("Project")?.Value is { } import)
            {
                Read(import.Contains("FileAbove", StringComparison.Ordinal) && folder != ""
                    ? _codebase.Nearest(Paths.FolderOf(folder[..^1]), Paths.NameOf(path))
                    : Locate(folder, Expand(import)));
            }
            else if (element.Parent.Name.LocalName == "ItemGroup")
            {
                Add(element);
            }
        }

        return root;
    }

    private void Add(XElement item)
    {
        string[] Values(string attribute) => Expand(item.Attribute(attribute)?.Value ?? "")
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

        IEnumerable<string> Files(string attribute) =>
            Values(attribute).Select(value => Locate(Folder, value)).OfType<string>();

        var isConditional = item.AncestorsAndSelf().Any(each => each.Attribute("Condition") is not null);
        switch (item.Name.LocalName)
        {
            case "ProjectReference" when IsTrue(item, "ReferenceOutputAssembly", otherwise: true):
                References.AddRange(Files("Include"));
                break;
            case "PackageReference" or "Reference":
                Packages.UnionWith(Values("Include").Select(name => name.Split(',')[0]));
                break;
            case "Using":
                var (alias, isStatic) = (item.Attribute("Alias")?.Value, IsTrue(item, "Static", otherwise: false));
                Usings.AddRange(Values("Include").Select(name => new Using(name, alias, isStatic)));
                Usings.RemoveAll(each => !isConditional && Values("Remove").Contains(each.Name));
                break;
            case "Compile":
                _sources.AddRange(Files("Include").Select(pattern => (pattern, true)));
                _sources.AddRange(Files("Exclude").Select(pattern => (pattern, false)));
                _sources.AddRange(isConditional ? [] : Files("Remove").Select(pattern => (pattern, false)));
                break;
        }
    }

    private string Expand(string text)
    {
        var parts = text.Split("$(");
        var expanded = new StringBuilder(parts[0]);
        foreach (var part in parts.Skip(1).TakeWhile(_ => expanded.Length <= MaxValueLength))
        {
            var end = part.IndexOf(')');
            // What is not known stays as it is, so that it names no file.
            expanded.Append(end >= 0 && _properties.TryGetValue(part[..end], out var value)
                ? value + part[(end + 1)..]
                : "$(" + part);
        }

        return expanded.ToString();
    }
}
