using System.Xml.Linq;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Java;

/// <param name="Module">The folder of a Maven or Gradle project.</param>
/// <param name="Name">Such as <c>main</c> or <c>test</c>. Empty outside the standard layout.</param>
internal sealed record SourceSet(string Module, string Name);

/// <summary>
/// The Maven and Gradle projects. A Gradle build is a program, so what a project depends on is never known in full,
/// and serves only to choose among types of the same full name.
/// </summary>
internal sealed class BuildModules(Codebase codebase)
{
    private static readonly string[] BuildFiles = ["pom.xml", "build.gradle", "build.gradle.kts"];

    private readonly Dictionary<string, SourceSet> _byFolder = [];
    private readonly Dictionary<(string From, string To), bool> _dependsOn = [];

    public SourceSet SetOf(SourceFile file) =>
        _byFolder.GetValueOrDefault(file.Folder) ?? (_byFolder[file.Folder] = Find(file.Folder));

    /// <summary>Of the types with one full name, those that the compiler would take.</summary>
    public Entity[] Nearest(SourceFile from, List<Entity> types)
    {
        var own = SetOf(from);
        Entity[] visible = [.. types.Where(type => own.Name != "main" || SetOf(type.File!).Name != "test")];
        visible = Binder.Prefer(visible, type => SetOf(type.File!).Module == own.Module);
        visible = Binder.Prefer(visible, type => SetOf(type.File!) == own);
        visible = Binder.Prefer(visible, type => type.File!.Folder == from.Folder);
        visible = Binder.Prefer(visible, type => DependsOn(own.Module, SetOf(type.File!).Module));
        return Binder.Prefer(visible, type => SetOf(type.File!).Name == "main");
    }

    private SourceSet Find(string folder)
    {
        foreach (var each in Paths.Upward(folder))
        {
            if (each.Split('/') is [.., "src", var name, "java", ""])
            {
                return new SourceSet(each[..^$"src/{name}/java/".Length], name);
            }

            if (BuildFiles.Any(file => codebase.HasProjectFile(each + file)))
            {
                return new SourceSet(each, "");
            }
        }

        return new SourceSet("", "");
    }

    private bool DependsOn(string from, string to)
    {
        if (!_dependsOn.TryGetValue((from, to), out var depends))
        {
            var artifact = ProjectXml.Parse(codebase.Read(to + "pom.xml")).Children("artifactId").FirstOrDefault();
            var dependencies = ProjectXml.Parse(codebase.Read(from + "pom.xml")).Children("dependencies").Elements();
            var script = codebase.Read(from + "build.gradle") ?? codebase.Read(from + "build.gradle.kts") ?? "";
            _dependsOn[(from, to)] = depends =
                dependencies.SelectMany(each => each.Children("artifactId")).Any(id => id.Value == artifact?.Value)
                || script.Replace('\'', '"').Contains($":{Paths.NameOf(to.TrimEnd('/'))}\")", StringComparison.Ordinal);
        }

        return depends;
    }
}
