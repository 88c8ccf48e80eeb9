using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <param name="moved">The path that a file of the base has now.</param>
internal sealed class NewFindings(
    ScanResult before, ScanResult after, Func<string, string> moved, Func<string, bool> isChanged)
{
    public List<Finding> Find()
    {
        var old = (before.Manifest.Findings ?? []).Where(finding => finding.Kind != FindingKinds.Cycle)
            .SelectMany(finding => finding.Paths.Select(path => (Key: (finding.Kind, moved(path)), Finding: finding)))
            .ToLookup(each => each.Key, each => each.Finding);
        var oldKinds = old.Select(group => group.Key.Kind).ToHashSet();
        bool IsOld(Finding finding) => finding.Kind switch
        {
            // There is one root, whichever files crowd it.
            FindingKinds.CrowdedRoot => oldKinds.Contains(finding.Kind),
            _ => old[(finding.Kind, finding.Paths[0])].Any(other => !finding.Paths.Except(other.Paths.Select(moved)).Any()),
        };

        return
        [
            .. NewCycles.Find(before, after, moved),
            .. (after.Manifest.Findings ?? []).Where(finding => finding.Kind != FindingKinds.Cycle && IsOfTheChange(finding) && !IsOld(finding)),
        ];
    }

    /// <summary>
    /// Time passes between two states, so a file can turn hot or lose its author with no part in the change. Only an
    /// orphan is made by a change to other files.
    /// </summary>
    private bool IsOfTheChange(Finding finding) =>
        finding.Kind is FindingKinds.Orphan or FindingKinds.CrowdedRoot || finding.Paths.Any(isChanged);
}
