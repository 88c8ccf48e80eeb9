using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>
/// Hotspots and coupling are taken from the base. In the target, the change's own commits would make its files hot,
/// and weaken the very pairs that it broke.
/// </summary>
internal sealed class Reviewer(ScanResult before, ScanResult after, List<ChangedFile> files)
{
    private readonly Dictionary<string, ChangedFile> _changed = files.ToDictionary(file => file.Path);
    private readonly Dictionary<string, string> _moves =
        files.Where(file => file.From is not null).ToDictionary(file => file.From!, file => file.Path);

    public Review Review(NewFindings findings) => new(
        FromHistory(Hotspots()),
        Dependents(),
        FromHistory(Companions()),
        findings.Between(before, after, Moved, _changed.ContainsKey));

    /// <summary>The path that a file of the base has now.</summary>
    private string Moved(string path) => _moves.GetValueOrDefault(path, path);

    /// <summary>That nothing was found means nothing where the history is missing or cut off.</summary>
    private List<T>? FromHistory<T>(List<T> found) => found is []
        && !before.Manifest.Repositories.Any(each => each.History is HistoryExtent.Complete or HistoryExtent.Partial)
        ? null
        : found;

    private List<TouchedHotspot> Hotspots() =>
    [
        .. (before.Manifest.Findings ?? []).Where(finding => finding.Kind == FindingKinds.Hotspot)
            .Select(finding => before.FileAt(finding.Paths[0])!)
            .OrderByDescending(file => file.Hotspot)
            .Select((file, index) => new TouchedHotspot(
                Moved(file.Path),
                file.Hotspot ?? 0,
                index + 1,
                file.Commits,
                after.FileAt(Moved(file.Path))?.Complexity - file.Complexity))
            .Where(hotspot => _changed.ContainsKey(hotspot.Path)),
    ];

    private Dependents? Dependents() => AllDependents() is { } all
        ? new(all.Count, all.Count(each => each.Steps == 1), [.. all.Take(Changes.Dependents.MaxListed)])
        : null;

    /// <summary>Nearest first. Null where nothing was parsed.</summary>
    public List<Dependent>? AllDependents()
    {
        if (!before.Manifest.Files.Concat(after.Manifest.Files).Any(file => file.Imports is not null))
        {
            return null;
        }

        var importers = new Dictionary<string, List<ManifestFile>>();
        void Add(string imported, ManifestFile file) =>
            (importers.GetValueOrDefault(imported) ?? (importers[imported] = [])).Add(file);

        foreach (var file in after.Manifest.Files)
        {
            foreach (var import in file.Imports ?? [])
            {
                Add(import.Path, file);
            }
        }

        // An import of a file that has been removed or moved away leads nowhere now, so only the base knows of it.
        var gone = files.Where(file => file.Kind == FileChangeKind.Removed).Select(file => file.Path)
            .Concat(_moves.Keys).ToHashSet();
        var stranded = new Dictionary<string, string>();
        foreach (var file in gone.Count > 0 ? before.Manifest.Files : [])
        {
            foreach (var import in file.Imports ?? [])
            {
                if (gone.Contains(import.Path) && after.FileAt(file.Path) is { } remaining)
                {
                    Add(Moved(import.Path), remaining);
                    if (remaining.Imports?.Any(edge => edge.Path == Moved(import.Path)) != true)
                    {
                        stranded.TryAdd(file.Path, import.Path);
                    }
                }
            }
        }

        var seen = new HashSet<string>(_changed.Keys);
        var found = new List<Dependent>();
        var ring = files.ConvertAll(file => file.Path);
        for (var steps = 1; ring.Count > 0; steps++)
        {
            var next = ring.SelectMany(path => (importers.GetValueOrDefault(path) ?? [])
                    .Where(file => seen.Add(file.Path))
                    .Select(file => stranded.TryGetValue(file.Path, out var lost)
                        ? new Dependent(file.Path, lost, steps, file.Test == true, ViaIsGone: true)
                        : new Dependent(file.Path, path, steps, file.Test == true)))
                .OrderBy(each => (!each.ViaIsGone, each.Test)).ThenBy(each => each.Path, Utf8Order.Comparer).ToList();
            found.AddRange(next);
            ring = next.ConvertAll(each => each.Path);
        }

        return found;
    }

    public List<Companion> Companions() =>
    [
        .. (before.Manifest.Coupling ?? [])
            .SelectMany(pair => (Companion[])
            [
                new(Moved(pair.A), Moved(pair.B), pair.Shared, pair.Degree),
                new(Moved(pair.B), Moved(pair.A), pair.Shared, pair.Degree),
            ])
            .Where(each => _changed.ContainsKey(each.With) && !_changed.ContainsKey(each.Path)
                && after.IndexOf(each.Path) is not null)
            .OrderByDescending(each => (each.Degree, each.Shared))
            .DistinctBy(each => each.Path),
    ];
}
