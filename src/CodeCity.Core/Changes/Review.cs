using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>What a reviewer should look at. A list is absent where the facts for it are.</summary>
/// <param name="Hotspots">Changed files that were hotspots before the change, hottest first.</param>
/// <param name="Dependents">Unchanged files whose imports lead to a changed or removed one, nearest first.</param>
/// <param name="Companions">Unchanged files that usually change with a changed one, most closely coupled first.</param>
/// <param name="NewFindings">Findings that the base lacks. New cycles come first.</param>
internal sealed record Review(
    IReadOnlyList<TouchedHotspot>? Hotspots,
    Dependents? Dependents,
    IReadOnlyList<Companion>? Companions,
    IReadOnlyList<Finding> NewFindings);

/// <param name="Score">In the base, as in its manifest.</param>
/// <param name="Rank">Among the base's hotspots, from 1.</param>
/// <param name="ComplexityChange">Absent unless the file was parsed in both states.</param>
internal sealed record TouchedHotspot(string Path, double Score, int Rank, int? Commits, int? ComplexityChange);

/// <param name="Direct">How many import a changed file themselves.</param>
/// <param name="Nearest">At most <see cref="MaxListed"/> of the <paramref name="Total"/>.</param>
internal sealed record Dependents(int Total, int Direct, IReadOnlyList<Dependent> Nearest)
{
    public const int MaxListed = 1000;
}

/// <param name="Via">What it imports: a changed file if <paramref name="Steps"/> is 1, else another dependent.</param>
/// <param name="ViaIsGone">It imported that file in the base, and the file has been removed or moved since.</param>
internal sealed record Dependent(string Path, string Via, int Steps, bool Test, bool ViaIsGone = false);

/// <param name="With">The changed file that it is most closely coupled with.</param>
internal sealed record Companion(string Path, string With, int Shared, double Degree);
