using CodeCity.Changes;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class ReviewTool
{
    private static readonly TextParameter Base = new(
        "base",
        "A commit, tag or date, or a branch, which stands for the merge base with it. The default, HEAD, reviews what "
            + "is not committed yet.");

    private static readonly TextParameter Target = new("target", "A revision to review in place of the files on disk.");

    public static AgentTool With(Comparisons comparisons) => new(
        "review",
        "Review of a change",
        "Checks a change: the import cycles and findings that it adds, the hotspots it touches, files that usually "
            + "change with it and did not, and the files and tests that depend on it. Ask after editing.",
        [Base, Target, .. Answer.Paging],
        question => Ask(question, comparisons));

    private static Answer Ask(Question question, Comparisons comparisons)
    {
        // A revision has nothing uncommitted, wherever HEAD is.
        var committed = question.Scan.Source.Revision?.Commit.ToString() ?? "HEAD";
        var (comparison, _, before, after) = comparisons.Compare(
            question.Scan, question.Arguments[Base] ?? committed, question.Arguments[Target],
            cancellation: question.Cancellation);
        var review = comparison.Review;
        var answer = new Answer(question, Answer.ShortList)
            .Say(ChangeReport.States(comparison))
            .Say(ChangeReport.Totals(comparison.Totals));
        if (comparison.Files is [])
        {
            var isDefault = question.Arguments[Base] is null;
            return (isDefault ? answer.Say("To review commits, give base, such as main.") : answer).Caveats();
        }

        var findings = review.NewFindings.ToLookup(finding => finding.Kind == FindingKinds.Cycle);
        answer.List("New cycles", review.Dependents is null ? null : findings[true].ToList(), FindingsTool.Table)
            .List("Other new findings", [.. findings[false]], FindingsTool.Table)
            .List("Hotspots touched", review.Hotspots, ReviewSections.Hotspots)
            .List("Usually change too, and did not", review.Companions, ReviewSections.Companions);

        // The review keeps only the nearest, and a test may be further off.
        return ImpactTool.List(answer, new Reviewer(before, after, [.. comparison.Files]).AllDependents())
            .List(
                "Changed files, most lines first",
                [.. comparison.Files.OrderByDescending(file => file.LinesAdded + file.LinesRemoved)],
                ChangeReport.FileTable)
            .Add(OverviewSections.Notes(after.Manifest))
            .Caveats();
    }
}
