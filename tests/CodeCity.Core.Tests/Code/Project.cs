using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

/// <summary>Files written to a real folder and scanned, with the results spelled as short strings.</summary>
internal sealed class Project
{
    private const string Header = "--- ";

    private readonly Dictionary<string, string[]> _lines = [];
    private readonly ScanResult _scan;

    /// <param name="files">Each file starts with a line <c>--- path</c>.</param>
    public Project(string files, ScanOptions? options = null)
    {
        using var folder = new TestFolder();
        foreach (var file in ("\n" + files).Split("\n" + Header)[1..])
        {
            var lines = file.Split('\n');
            _lines[lines[0]] = lines[1..];
            folder.Write(lines[0], string.Join('\n', lines[1..]) + "\n");
        }

        using var target = ScanTarget.Parse(folder.Path);
        _scan = Scan.Run(target, options ?? new ScanOptions());
        Assert.Empty(Manifest.Warnings);
    }

    public Manifest Manifest => _scan.Manifest;

    public CodeIndex Code => _scan.Code!;

    /// <summary>Each as its files in order, such as <c>a.ts b.ts</c>.</summary>
    public string[] Cycles =>
        [.. Manifest.Findings!.Where(each => each.Kind == "cycle").Select(each => string.Join(' ', each.Paths))];

    public ManifestFile this[string path] => Manifest.File(path);

    /// <summary>Such as <c>a.ts b.ts(type)</c>, by line.</summary>
    public string Edges(string path) => string.Join(' ', this[path].Imports!.Select(edge =>
        edge.Kind == ImportKind.Value ? edge.Path : $"{edge.Path}({edge.Kind.ToString().ToLowerInvariant()})"));

    public string External(string path) => string.Join(' ', this[path].External?.Select(each => each.Name) ?? []);

    public string Unresolved(string path) =>
        string.Join(' ', this[path].Unresolved?.Select(each => each.Specifier) ?? []);

    public string Marked(Func<ManifestFile, bool?> mark) =>
        string.Join(' ', Manifest.Files.Where(file => mark(file) == true).Select(file => file.Path));

    /// <summary>Such as <c>class Cart 1-9</c>.</summary>
    public string[] Outline(string path) =>
    [
        .. Code.Describe(path)!.Symbols
            .Select(each => $"{each.Kind.ToString().ToLowerInvariant()} {each.Name} {each.Line}-{each.EndLine}"),
    ];

    /// <summary>The linked calls in order, such as <c>add>cart.ts:3</c>, with <c>|</c> between candidates.</summary>
    public string Calls(string path) => Links(path, LinkKind.Call);

    public string Links(string path, LinkKind kind) => string.Join(' ', Code.Describe(path)!.Links
        .Where(link => link.Kind == kind)
        .Select(link => _lines[path][link.Line - 1][link.Column..link.EndColumn] + ">"
            + string.Join('|', link.Targets.Select(target => $"{target.Path}:{target.Line}"))));

    /// <summary>Such as <c>main.ts:4</c>, with a <c>?</c> after a call that has other candidates.</summary>
    public string Callers(string path, string name)
    {
        var symbol = Code.Describe(path)!.Symbols.First(each => each.Name == name);
        return string.Join(' ', Code.CallersOf(path, symbol.Id, default)!.Items
            .Select(caller => $"{caller.Path}:{caller.Line}{(caller.Certain ? "" : "?")}"));
    }
}
