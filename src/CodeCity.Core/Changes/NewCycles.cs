using CodeCity.Code.Linking;
using CodeCity.Insights;
using CodeCity.Insights.Findings;
using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>
/// A manifest lists only some of a graph's cycles, so two such lists cannot be compared. A cycle is new if one of its
/// imports is, and each new import that closes a circle gives a shortest one.
/// </summary>
internal static class NewCycles
{
    /// <summary>Each search may cross a whole tangle. The first finding is never lost to this limit.</summary>
    private const int MaxCycles = 500;

    /// <param name="moved">The path that a file of the base has now.</param>
    public static List<Finding> Find(ScanResult before, ScanResult after, Func<string, string> moved)
    {
        var files = after.Manifest.Files.Where(file => file.InCycle == true).ToList();
        var nodes = files.Index().ToDictionary(each => each.Item.Path, each => each.Index);
        int[] EdgesOf(ScanResult scan, ManifestFile file, Func<string, string> pathNow) =>
        [
            .. (file.Imports ?? [])
                .Where(edge => edge.Kind == ImportKind.Value && nodes.ContainsKey(pathNow(edge.Path))
                    && scan.Code?.CountsTowardCycles(file.Path, edge.Path) == true)
                .Select(edge => nodes[pathNow(edge.Path)]),
        ];

        var edges = files.Select(file => EdgesOf(after, file, path => path)).ToArray();
        var old = before.Manifest.Files.Where(file => nodes.ContainsKey(moved(file.Path)))
            .ToDictionary(file => nodes[moved(file.Path)], file => EdgesOf(before, file, moved));
        var graph = new Cycles(edges);
        var shown = new HashSet<(int, int)>();
        var cycles = new List<int[]>();
        for (var from = 0; from < edges.Length && cycles.Count < MaxCycles; from++)
        {
            foreach (var to in edges[from].Except(old.GetValueOrDefault(from, [])))
            {
                if (!shown.Contains((from, to)) && graph.Along(from, to) is { } cycle
                    && Array.Exists(cycle, node => Roles.IsOwn(files[node].Role)))
                {
                    cycles.Add(cycle);
                    shown.UnionWith(cycle.Select((node, at) => (node, cycle[(at + 1) % cycle.Length])));
                }
            }
        }

        return [.. cycles.OrderBy(cycle => cycle.Length).Take(MaxCycles).Select(cycle => Describe(files, cycle))];
    }

    private static Finding Describe(List<ManifestFile> files, int[] cycle)
    {
        var (from, to) = (files[cycle[0]], files[cycle[1]]);
        var line = from.Imports!.First(edge => edge.Path == to.Path).Line;
        var matters = Array.Exists(cycle, node => CodeFindings.MindsCycles(files[node]));
        return new Finding
        {
            Kind = FindingKinds.Cycle,
            Severity = matters ? Severity.Medium : Severity.Low,
            Paths = Array.ConvertAll(cycle, node => files[node].Path),
            Message = $"Its new dependency on {to.Path}, on line {line}, closes a circle of {cycle.Length} files.",
        };
    }
}
