using CodeCity.Files;
using CodeCity.Manifests;
using static CodeCity.Text.Wording;

namespace CodeCity.Insights.Findings;

/// <summary>The findings that come from sizes and paths.</summary>
internal static class TreeFindings
{
    private const int MaxPaths = 20;

    /// <summary>Ordinary code has a few hundred bytes for each point of complexity.</summary>
    private const int DataBytesPerComplexity = 10_000;

    /// <summary>A table or an embedded blob, written as code. Its bulk asks little of a reader.</summary>
    public static bool IsMostlyData(ManifestFile file) => file.Bytes > DataBytesPerComplexity * (file.Complexity + 1L);

    public static IEnumerable<Candidate> LargeFiles(Facts facts) => facts.Source
        .Where(file => file.Bytes > facts.Thresholds.LargeFileBytes)
        .Select(file => new Candidate(
            IsMostlyData(file) ? Severity.Low
                : file.Bytes > facts.Thresholds.HugeFileBytes ? Severity.High
                : Severity.Medium,
            file.Bytes ?? 0,
            [file.Path],
            () => $"It has {Kilobytes(file.Bytes ?? 0)} of source in {Count(file.Lines ?? 0, "line")}"
                + (IsMostlyData(file) ? ", with hardly any logic."
                    : file.Functions is int functions and > 1 ? $" and {Count(functions, "function")}."
                    : ".")));

    public static IEnumerable<Candidate> DuplicateNames(Facts facts)
    {
        var groups = new List<List<ManifestFile>>();
        var seen = new HashSet<ManifestFile>(facts.Source.Length, new SameName());
        var byFirst = new Dictionary<string, List<ManifestFile>>();
        foreach (var file in facts.Source)
        {
            if (!IsNamedAfterItsFolder(file.Path) && !seen.Add(file) && seen.TryGetValue(file, out var namesake)
                && !Roles.Conventions["usualStems"].Has(Couplings.StemOf(file.Path)))
            {
                if (!byFirst.TryGetValue(namesake.Path, out var group))
                {
                    groups.Add(group = byFirst[namesake.Path] = [namesake]);
                }

                group.Add(file);
            }
        }

        // Two large files of one name are confused more often than many small ones, which follow some convention.
        return groups.Select(group => new Candidate(
            Severity.Low,
            group.Min(file => file.Lines ?? 0),
            FirstPaths(group),
            () => $"{Count(group.Count, "source file")} are named {Folders.NameOf(group[0].Path)}."));
    }

    /// <summary>One for each folder that is first past the limit. On the JVM, a package dictates the folders.</summary>
    public static IEnumerable<Candidate> DeepFolders(Facts facts)
    {
        var (limit, packaged) = (facts.Thresholds.NestingDepth, Roles.Conventions["packagedLanguages"]);
        return facts.Source
            .Where(file => DepthOf(file) > limit && !packaged.Contains(file.Language!))
            .GroupBy(file => Outermost(file.Path, limit + 1))
            .Select(group => new Candidate(Severity.Low, group.Max(DepthOf), FirstPaths(group), () =>
                $"{group.Key} holds {Count(group.Count(), "source file")}, up to {group.Max(DepthOf)} folders deep."));
    }

    public static IEnumerable<Candidate> CrowdedRoot(Facts facts)
    {
        var files = Array.FindAll(facts.Files, file => !file.Path.Contains('/'));
        if (files.Length > facts.Thresholds.RootFiles)
        {
            var source = Array.FindAll(files, file => file.Role == FileRole.Source);
            var paths = FirstPaths(source.Concat(files.Where(file => file.Role != FileRole.Source)));
            yield return new(Severity.Low, 0, paths, () => $"The root holds {Count(files.Length, "file")}"
                + (source is [] ? "." : $", {Number(source.Length)} of them source."));
        }
    }

    /// <summary>As in pr/list/list.go, where the name says no more than index would.</summary>
    private static bool IsNamedAfterItsFolder(string path) => path.LastIndexOf('/') is > 0 and var slash
        && Folders.NameOf(path[..slash]).SequenceEqual(Couplings.StemOf(path));

    private static string Kilobytes(long bytes) => Number((long)Math.Round(bytes / 1000.0)) + " kB";

    private static int DepthOf(ManifestFile file) => file.Path.AsSpan().Count('/');

    private static string Outermost(string path, int folders)
    {
        var end = -1;
        for (var depth = 0; depth < folders; depth++)
        {
            end = path.IndexOf('/', end + 1);
        }

        return path[..end];
    }

    private static string[] FirstPaths(IEnumerable<ManifestFile> files) =>
        [.. files.Take(MaxPaths).Select(file => file.Path)];

    private sealed class SameName : IEqualityComparer<ManifestFile>
    {
        public bool Equals(ManifestFile? x, ManifestFile? y) =>
            Folders.NameOf(x!.Path).SequenceEqual(Folders.NameOf(y!.Path));

        public int GetHashCode(ManifestFile file) => string.GetHashCode(Folders.NameOf(file.Path));
    }
}
