using System.Text.RegularExpressions;
using CodeCity.Code.Linking;

namespace CodeCity.Insights.Stack;

/// <summary>The names of the packages that a project file depends on. A broken file depends on nothing.</summary>
internal static partial class ProjectFiles
{
    /// <summary>Its key in stack.json. Null for any other file.</summary>
    public static string? EcosystemOf(ReadOnlySpan<char> name) => name switch
    {
        "package.json" => "npm",
        "composer.json" => "composer",
        "Cargo.toml" => "cargo",
        "go.mod" => "go",
        "mix.exs" => "hex",
        "Gemfile" => "gem",
        "pubspec.yaml" => "pub",
        "pyproject.toml" or "Pipfile" or "setup.py" => "pypi",
        "pom.xml" or "libs.versions.toml" => "maven",
        _ when name.EndsWith(".gradle") || name.EndsWith(".gradle.kts") => "maven",
        _ when name.EndsWith(".csproj") || name.EndsWith(".fsproj") || name.EndsWith(".props") => "nuget",
        _ when name.EndsWith(".gemspec") => "gem",
        _ when name.StartsWith("requirements") && name.EndsWith(".txt") => "pypi",
        _ => null,
    };

    public static IEnumerable<string> DependenciesOf(string ecosystem, string name, string text) => ecosystem switch
    {
        "npm" => Keys(ProjectData.FromJson(text), "dependencies", "devDependencies", "peerDependencies"),
        "composer" => Keys(ProjectData.FromJson(text), "require", "require-dev"),
        "cargo" => Crates(ProjectData.FromToml(text)),
        "go" => Names(GoRequirement(), text),
        "hex" => Names(MixDependency(), text),
        "gem" => Names(Gem(), text),
        "pub" => Names(IndentedKey(), text),
        "maven" => Names(MavenGroup(), Comment().Replace(text, "")),
        "nuget" => Names(NugetReference(), Comment().Replace(text, "")),
        _ => name switch
        {
            "pyproject.toml" => PythonProject(ProjectData.FromToml(text)),
            "Pipfile" => Keys(ProjectData.FromToml(text), "packages", "dev-packages"),
            "setup.py" => Names(SetupRequirement(), text),
            _ => Names(Requirement(), text),
        },
    };

    private static IEnumerable<string> Keys(ProjectData data, params string[] tables) =>
        tables.SelectMany(table => data[table].Entries.Select(entry => entry.Key));

    private static IEnumerable<string> Names(Regex pattern, string text) =>
        pattern.Matches(text).SelectMany(match => match.Groups["name"].Captures.Select(capture => capture.Value));

    private static IEnumerable<string> Crates(ProjectData cargo) => cargo["target"].Entries
        .Select(target => target.Value).Append(cargo).Append(cargo["workspace"])
        .SelectMany(table => Keys(table, "dependencies", "dev-dependencies", "build-dependencies"));

    private static IEnumerable<string> PythonProject(ProjectData file)
    {
        var (project, poetry) = (file["project"], file["tool"]["poetry"]);
        var requirements = project["optional-dependencies"].Entries.Concat(file["dependency-groups"].Entries)
            .Select(group => group.Value).Append(project["dependencies"]).SelectMany(list => list.Texts);
        return Names(Requirement(), string.Join('\n', requirements)).Concat(poetry["group"].Entries
            .Select(group => group.Value).Append(poetry)
            .SelectMany(table => Keys(table, "dependencies", "dev-dependencies")));
    }

    /// <summary>Without its major version. An indirect requirement is not the project's choice.</summary>
    [GeneratedRegex(@"^(?:require)?[ \t]+(?<name>[\w./-]+?)(?:/v\d+)?[ \t]+v\S+[ \t\r]*$", RegexOptions.Multiline)]
    private static partial Regex GoRequirement();

    [GeneratedRegex(@"^(?:[^#\n{]*\{(?::(?<name>\w+),)?)+", RegexOptions.Multiline)]
    private static partial Regex MixDependency();

    [GeneratedRegex("""^[ \t]*(?:gem|\w+\.add_\w*dependency)[ (]+["'](?<name>[\w-]+)""", RegexOptions.Multiline)]
    private static partial Regex Gem();

    [GeneratedRegex(@"^  (?<name>\w+):", RegexOptions.Multiline)]
    private static partial Regex IndentedKey();

    /// <summary>A group in a POM, in coordinates such as "group:artifact", or as the id of a Gradle plug-in.</summary>
    [GeneratedRegex("""<groupId>(?<name>[\w.-]+)<|["'](?<name>[\w.-]+):\w|\bid[ (=]+["'](?<name>[\w.-]+)["']""")]
    private static partial Regex MavenGroup();

    [GeneratedRegex("""(?:Reference\s+Include|\bSdk)\s*=\s*["'](?<name>[\w.-]+)""")]
    private static partial Regex NugetReference();

    [GeneratedRegex(@"<!--(?s:.*?)(?:-->|\z)|^[ \t]*(?://|#).*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?<name>[A-Za-z][\w.-]*)", RegexOptions.Multiline)]
    private static partial Regex Requirement();

    [GeneratedRegex("""_requires?\s*=\s*\[(?:[\s,]*["'](?<name>(?>[\w.-]+))[^"'\n]*["'])+""")]
    private static partial Regex SetupRequirement();
}
