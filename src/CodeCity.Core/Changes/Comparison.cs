using System.Text.Json.Serialization;
using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>What differs between two states, and what a reviewer should know of it. It refers to no scan.</summary>
/// <param name="Files">Sorted as in a manifest.</param>
/// <param name="Streets">Every folder with a change at any depth below it, the root among them, by path.</param>
internal sealed record Comparison(
    ComparedState Base,
    ComparedState Target,
    ChangeTotals Totals,
    IReadOnlyList<ChangedFile> Files,
    IReadOnlyList<ChangedStreet> Streets,
    Review Review);

/// <param name="Name">As it was typed. Absent for the working tree.</param>
/// <param name="Commit">The full id. For the working tree it is HEAD's.</param>
/// <param name="MergeBase">The name is a branch's, and the commit is where the target forked from it.</param>
internal sealed record ComparedState(string? Name, string Commit, string Subject, bool MergeBase = false);

internal sealed record ChangedFile
{
    /// <summary>In the target, or in the base for a removed file.</summary>
    public required string Path { get; init; }

    public required FileChangeKind Kind { get; init; }

    /// <summary>The path that a renamed file had.</summary>
    public string? From { get; init; }

    /// <summary>How much of a renamed file is the same, in percent.</summary>
    public int? Similarity { get; init; }

    /// <summary>As `git diff --numstat` counts them. Absent for a binary file, and one over the limit.</summary>
    public int? LinesAdded { get; init; }

    public int? LinesRemoved { get; init; }

    /// <summary>Absent for an added file.</summary>
    public FileSize? Before { get; init; }

    /// <summary>Absent for a removed file.</summary>
    public FileSize? After { get; init; }

    public string? Language { get; init; }
}

internal sealed record FileSize(long Bytes, long? Lines);

/// <summary>A file grows or shrinks by its lines, or by its bytes if it has none. A rename may be edited too.</summary>
[JsonConverter(typeof(CamelCaseEnumConverter<FileChangeKind>))]
internal enum FileChangeKind
{
    Added,
    Removed,
    Grown,
    Shrunk,
    Edited,
    Renamed,
}

/// <summary>Files of each kind, and their lines.</summary>
internal sealed record ChangeTotals(
    int Files, int Added, int Removed, int Grown, int Shrunk, int Edited, int Renamed,
    long LinesAdded, long LinesRemoved)
{
    public static ChangeTotals Of(IReadOnlyCollection<ChangedFile> files)
    {
        int Count(FileChangeKind kind) => files.Count(file => file.Kind == kind);

        return new(
            files.Count,
            Count(FileChangeKind.Added),
            Count(FileChangeKind.Removed),
            Count(FileChangeKind.Grown),
            Count(FileChangeKind.Shrunk),
            Count(FileChangeKind.Edited),
            Count(FileChangeKind.Renamed),
            files.Sum(file => (long?)file.LinesAdded) ?? 0,
            files.Sum(file => (long?)file.LinesRemoved) ?? 0);
    }
}

/// <param name="Own">Of the files directly in the folder. Absent if none of them changed.</param>
/// <param name="Below">Of the files at any depth.</param>
internal sealed record ChangedStreet(string Path, ChangeTotals? Own, ChangeTotals Below)
{
    public static List<ChangedStreet> Of(IEnumerable<ChangedFile> files)
    {
        var streets = new SortedDictionary<string, List<ChangedFile>>(Utf8Order.Comparer);
        foreach (var file in files)
        {
            for (var path = file.Path; path != "";)
            {
                path = FolderOf(path);
                (streets.GetValueOrDefault(path) ?? (streets[path] = [])).Add(file);
            }
        }

        return
        [
            .. streets.Select(street => new ChangedStreet(
                street.Key,
                street.Value.FindAll(file => FolderOf(file.Path) == street.Key) is [_, ..] own
                    ? ChangeTotals.Of(own)
                    : null,
                ChangeTotals.Of(street.Value))),
        ];
    }

    private static string FolderOf(string path) => path[..Math.Max(0, path.LastIndexOf('/'))];
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Comparison))]
[JsonSerializable(typeof(FileDiff))]
[JsonSerializable(typeof(RevisionChoices))]
internal sealed partial class ComparisonJson : JsonSerializerContext;
