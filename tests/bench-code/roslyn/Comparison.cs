using CodeCity.Code.Navigation;

namespace CodeCity.Bench.Roslyn;

/// <summary>Compares a scan with Roslyn, over the files that the solution compiles.</summary>
internal static class Comparison
{
    public static Score Edges(ScanResult scan, Truth truth)
    {
        var score = new Score("Edges", truth.Edges.Count, leastPrecision: 0.95, leastRecall: 0.90);
        var found = scan.Manifest.Files.Where(file => truth.Files.Contains(file.Path))
            .SelectMany(file => (file.Imports ?? []).Select(edge => (Key: (file.Path, edge.Path), edge.Line)))
            .ToDictionary(edge => edge.Key, edge => edge.Line);
        foreach (var ((from, to), line) in found)
        {
            score.Claim(truth.Edges.ContainsKey((from, to)) ? null : "false", $"{from}:{line} > {to}");
        }

        foreach (var ((from, to), (kind, proof)) in truth.Edges.Where(edge => !found.ContainsKey(edge.Key)))
        {
            score.Note($"missed, proven by a {kind}", $"{from} > {to}: {proof}");
        }

        return score;
    }

    public static Score Calls(ScanResult scan, Truth truth)
    {
        var wanted = truth.Calls.Where(call => call.Value.Definitions.Count > 0).ToDictionary();
        var score = new Score("Calls", wanted.Count, leastPrecision: 0.95, leastRecall: 0);
        var links = truth.Files
            .SelectMany(path => (scan.Code!.Describe(path)?.Links ?? []).Where(link => link.Kind == LinkKind.Call)
                .Select(link => (Spot: new Spot(path, link.Line, link.Column), link.Targets)))
            .ToDictionary(
                link => link.Spot,
                link => link.Targets.Select(target => new Spot(target.Path, target.Line, target.Column)).ToArray());
        foreach (var (spot, targets) in links.Where(link => link.Value.Length == 1))
        {
            var call = truth.Calls.GetValueOrDefault(spot);
            var fault = call is null ? "false, where Roslyn binds no call"
                : call.Definitions.Contains(targets[0]) ? null
                : call.Definitions.Count == 0 ? "false, for a call that leaves the repository"
                : "false, to another definition";
            score.Claim(fault, $"{spot} {call?.Name} > {targets[0]}, not {string.Join(' ', call?.Definitions ?? [])}");
        }

        foreach (var (spot, call) in wanted.Where(call => links.GetValueOrDefault(call.Key) is not [_]))
        {
            var fault = !links.TryGetValue(spot, out var candidates) ? $"missed, a {call.Kind}"
                : call.Definitions.Overlaps(candidates) ? "candidates, with the right one"
                : "candidates, without the right one";
            score.Note(fault, $"{spot} {call.Name} > {call.Definitions.First()}");
        }

        return score;
    }
}
