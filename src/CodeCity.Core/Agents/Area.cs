using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents;

/// <summary>A file or a folder of a city.</summary>
/// <param name="Path">A folder's is empty or ends in a slash.</param>
/// <param name="Files">The file itself, or all at any depth of the folder.</param>
internal sealed record Area(string Path, IReadOnlyList<ManifestFile> Files)
{
    /// <summary>Null for a folder.</summary>
    public ManifestFile? File => Files is [var only] && only.Path == Path ? only : null;

    /// <summary>The line, if the path was written as an answer writes a place: <c>src/cart.ts:12</c>.</summary>
    public int? Line { get; init; }

    public Phrase Name => Phrase.Code(Path == "" ? "." : Path);

    public static Phrase At(string path, int line) => Phrase.Code($"{path}:{line}");

    public bool Holds(string path) =>
        File is null ? path.StartsWith(Path, StringComparison.Ordinal) : path == Path;

    /// <summary>The files and folders directly in a folder, those with most lines first.</summary>
    public List<Area> Children() =>
    [
        .. Files.GroupBy(file => file.Path.IndexOf('/', Path.Length) is >= 0 and var slash
                ? file.Path[..(slash + 1)]
                : file.Path)
            .Select(group => new Area(group.Key, [.. group]))
            .OrderByDescending(child => child.Files.Sum(file => file.Lines)),
    ];
}
