using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>A package.json. The paths that it gives are relative to its folder.</summary>
internal sealed record Package(string Folder, ProjectData Data)
{
    private static readonly string[] MainFields = ["source", "module", "main", "svelte", "browser", "types", "typings"];

    private static readonly string[] DependencyFields =
        ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];

    public string? Name => Data["name"].Text;

    public bool HasExports => Data["exports"] is { Text: not null } or { Entries: not [] } or { Items: not [] };

    public IEnumerable<string> Mains => MainFields.Select(name => Data[name].Text).OfType<string>();

    /// <summary>Everything that it offers or runs. A path may hold a star.</summary>
    public IEnumerable<string> Offered =>
        [.. Mains, .. Leaves(Data["exports"], null), .. Leaves(Data["bin"], null), .. Leaves(Data["browser"], null)];

    /// <summary><c>@a/b/c</c> is the package <c>@a/b</c> and the subpath <c>./c</c>.</summary>
    public static (string Name, string Subpath) Split(string specifier)
    {
        var name = string.Join('/', specifier.Split('/').Take(specifier.StartsWith('@') ? 2 : 1));
        return (name, "." + specifier[name.Length..]);
    }

    /// <summary>The versions or places that it asks for under that name.</summary>
    public IEnumerable<string> Wants(string name) =>
        DependencyFields.Select(list => Data[list][name].Text).OfType<string>();

    public IEnumerable<string> Exported(string subpath, string[] conditions)
    {
        var exports = Data["exports"];
        return exports.Entries is [(['.', ..], _), ..] ? Mapped(exports, subpath, conditions)
            : subpath == "." ? Choices(exports, conditions)
            : [];
    }

    public IEnumerable<string> Imported(string specifier, string[] conditions) =>
        Mapped(Data["imports"], specifier, conditions);

    private static IEnumerable<string> Mapped(ProjectData map, string key, string[] conditions) =>
        StarPattern.Best(map, key) is var (_, value, star)
            ? Choices(value, conditions).Select(target => target.Replace("*", star))
            : [];

    /// <summary>
    /// What Node would choose comes first. The others matter when that is output that was never built.
    /// </summary>
    private static IEnumerable<string> Choices(ProjectData target, string[] conditions) =>
        Leaves(target, conditions).Union(Leaves(target, null));

    private static IEnumerable<string> Leaves(ProjectData target, string[]? conditions) => target.Text is { } text
        ? [text]
        : target.Entries.Where(entry => conditions is null || entry.Key == "default" || conditions.Contains(entry.Key))
            .Select(entry => entry.Value).Concat(target.Items).SelectMany(each => Leaves(each, conditions));
}
