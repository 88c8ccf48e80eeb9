using System.Runtime.CompilerServices;
using CodeCity.Files;
using CodeCity.Insights;
using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>Tells the findings that a change brought from those that the base had, under whatever path.</summary>
internal sealed class NewFindings(ScanOptions options)
{
    private readonly InsightLayer _uncapped =
        new(options with { Thresholds = options.Thresholds with { FindingsOfAKind = int.MaxValue } });

    private readonly ConditionalWeakTable<ScanResult, List<Finding>> _known = [];

    /// <param name="moved">The path that a file of the base has now.</param>
    public List<Finding> Between(
        ScanResult before, ScanResult after, Func<string, string> moved, Func<string, bool> isChanged)
    {
        var old = _known.GetValue(before, AllButCycles);
        var subjects = old.Select(SubjectOf).ToHashSet();
        var oldOfFile = old
            .SelectMany(finding => finding.Paths, (finding, path) => (Key: (finding.Kind, moved(path)), finding))
            .ToLookup(each => each.Key, each => each.finding);
        bool IsOld(Finding finding)
        {
            var needed = finding.Kind is FindingKinds.HiddenCoupling or FindingKinds.DuplicateName ? 2 : 1;
            return subjects.Contains(SubjectOf(finding)) || finding.Paths
                .SelectMany(path => oldOfFile[(finding.Kind, path)])
                .CountBy(other => other).Any(shared => shared.Value >= needed);
        }

        // Time passes between two states, so a file can turn hot or lose its author with no part in the change.
        bool IsOfTheChange(Finding finding) => finding.Paths.Any(isChanged) || finding.Kind
            is not (FindingKinds.Hotspot or FindingKinds.HiddenCoupling or FindingKinds.KnowledgeIsland);

        return
        [
            .. NewCycles.Find(before, after, moved),
            .. _known.GetValue(after, AllButCycles).Where(finding => IsOfTheChange(finding) && !IsOld(finding)),
        ];
    }

    /// <summary>A finding about a group lists only some of its files, and stays the same when others join.</summary>
    private (string Kind, string Subject) SubjectOf(Finding finding) => (finding.Kind, finding.Kind switch
    {
        FindingKinds.CrowdedRoot => "",
        FindingKinds.DuplicateName => Folders.NameOf(finding.Paths[0]).ToString(),
        FindingKinds.DeepNesting =>
            string.Join('/', finding.Paths[0].Split('/').Take(options.Thresholds.NestingDepth + 1)),
        _ => string.Join('\0', finding.Paths),
    });

    /// <summary>Where the manifest had no room for all, they are found again with no cap.</summary>
    private List<Finding> AllButCycles(ScanResult scan)
    {
        var manifest = scan.Manifest;
        var isCapped = manifest.Overview?.FindingCounts
            .Any(each => each.Kind != FindingKinds.Cycle && each.Count > options.Thresholds.FindingsOfAKind);
        manifest = isCapped == true ? _uncapped.AddTo(manifest, scan.Commits, scan.Source) : manifest;
        return [.. manifest.Findings?.Where(finding => finding.Kind != FindingKinds.Cycle) ?? []];
    }
}
