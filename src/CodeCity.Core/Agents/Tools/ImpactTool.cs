using CodeCity.Changes;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

/// <summary>The review of an edit that has not been made yet.</summary>
internal static class ImpactTool
{
    private static readonly ListParameter Paths = new("paths", "The files or folders that would change.", 200)
    {
        IsRequired = true,
    };

    private static readonly NumberParameter Depth = new("depth", "The most imports to follow. The default is all.", 1);

    public static AgentTool Tool { get; } = new(
        "impact",
        "Impact of changing files",
        "What may break if these files change: the files that import them, directly or through others, nearest first, "
            + "the tests among those, and the files that history says usually change with them.",
        [Paths, Depth, .. Answer.Paging],
        Ask);

    /// <param name="dependents">Null where imports are unknown.</param>
    public static Answer List(Answer answer, IReadOnlyList<Dependent>? dependents)
    {
        if (dependents is null or [])
        {
            return answer.List("Dependent files", dependents, ReviewSections.Dependents);
        }

        var (direct, tests) = (dependents.Count(each => each.Steps == 1), dependents.Where(each => each.Test).ToList());
        return answer
            .Say($"Dependent files: {dependents.Count:N0}, of which {direct:N0} directly.")
            .List("Dependents other than tests", [.. dependents.Where(each => !each.Test)], ReviewSections.Dependents)
            .List("Dependent tests", tests, ReviewSections.Dependents);
    }

    /// <summary>Or "none" would pass for "safe to change".</summary>
    public static Block[] Linked(IEnumerable<ManifestFile> files) =>
        files.Any(file => file is { Language: "C" or "C++", FanIn: 0 })
            ? [new Paragraph("Note: C and C++ use a source file through its header. Ask for that too, or for callers.")]
            : [];

    private static Answer Ask(Question question)
    {
        var scan = question.Scan;
        var files = question.Arguments[Paths].SelectMany(path => Areas.Find(scan, path).Files).Distinct()
            .OrderBy(file => file.Path, Utf8Order.Comparer).ToList();
        var reviewer = new Reviewer(
            scan, scan, files.ConvertAll(file => new ChangedFile { Path = file.Path, Kind = FileChangeKind.Edited }));
        var depth = question.Arguments[Depth] ?? int.MaxValue;
        var dependents = reviewer.AllDependents()?.FindAll(each => each.Steps <= depth);
        return List(new Answer(question, Answer.ShortList), dependents)
            .List(
                "Usually change too",
                scan.Manifest.Coupling is null ? null : reviewer.Companions(),
                ReviewSections.Companions)
            .Add(Linked(files))
            .Caveats(GapSubject.Code, GapSubject.History);
    }
}
