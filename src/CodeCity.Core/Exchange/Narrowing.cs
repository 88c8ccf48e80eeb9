using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>Takes files out of a saved city, and all that refers to a file that is not in it.</summary>
internal static class Narrowing
{
    public static Manifest Apply(Manifest manifest, ScanOptions options)
    {
        var filter = new PathFilter(options);
        var folders =
            new Dictionary<string, (bool IsEntered, bool IsIncluded)> { [""] = (true, filter.IncludesEverything) };
        (bool IsEntered, bool IsIncluded) Above(string path)
        {
            var folder = path[..Math.Max(0, path.LastIndexOf('/'))];
            if (!folders.TryGetValue(folder, out var state))
            {
                var parent = Above(folder);
                state = (parent.IsEntered && filter.Enters(folder), parent.IsIncluded || filter.IncludesAllIn(folder));
                folders[folder] = state;
            }

            return state;
        }

        // Only the files' paths have been checked for depth.
        bool Keeps(string path) => path.AsSpan().Count('/') <= Soundness.MaxFolders
            && Above(path) is (true, var isIncluded) && filter.Keeps(path, isIncluded);

        var byFate = manifest.Files.ToLookup(file => Keeps(file.Path));
        var (files, dropped) = (byFate[true].ToList(), byFate[false].Select(file => file.Path).ToHashSet());
        var narrowed = Within(manifest, files) with
        {
            Skipped = [.. manifest.Skipped.Where(item => Keeps(item.Path))],
            Warnings = [.. manifest.Warnings.Where(each => each.Path is null || !dropped.Contains(each.Path))],
        };

        // A filter may have been run over the saved file too.
        var isPart = files.Count != (manifest.Overview?.Totals.Files ?? manifest.Files.Count);
        return !isPart || manifest.Overview is null ? narrowed : narrowed with
        {
            Overview = null,
            Directories = null,
            Warnings = [OnlyPart(files.Count), .. narrowed.Warnings],
        };
    }

    private static ScanWarning OnlyPart(int files) => new()
    {
        Code = "part-of-scan",
        Message = $"This is {Wording.Count(files, "file")} of a larger scan, so its overview is left out, and "
            + "scores and findings are those of the whole. Scan the folder to get them anew.",
    };

    private static Manifest Within(Manifest manifest, List<ManifestFile> files)
    {
        var paths = files.Select(file => file.Path).ToHashSet();
        return manifest with
        {
            Files = files.ConvertAll(file => file.Imports?.All(edge => paths.Contains(edge.Path)) == false
                ? file with { Imports = [.. file.Imports.Where(edge => paths.Contains(edge.Path))] }
                : file),
            Coupling = manifest.Coupling?.Where(pair => paths.Contains(pair.A) && paths.Contains(pair.B)).ToList(),
            Edges = manifest.Edges?.Where(edge => paths.Contains(edge.From) && paths.Contains(edge.To)).ToList(),
            Findings = manifest.Findings?.Where(each => each.Paths is [_, ..] && each.Paths.All(paths.Contains))
                .ToList(),
            Overview = manifest.Overview is { } overview
                ? overview with { EntryPoints = [.. overview.EntryPoints.Where(paths.Contains)] }
                : null,
        };
    }
}
