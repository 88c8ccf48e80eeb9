using CodeCity.Reports;

namespace CodeCity.Tests;

public sealed class CheckTests
{
    [Fact]
    public void A_failure_is_shown_however_low_it_ranks_and_counted_beyond_the_cap()
    {
        using var folder = new TestFolder().Write("a.txt");
        static Finding Make(string kind, string path) =>
            new() { Kind = kind, Severity = Severity.Low, Paths = [path], Message = "Why." };
        var scanned = folder.Scan();
        var manifest = scanned with
        {
            Findings = [.. Enumerable.Repeat(Make("orphan", "a.txt"), 500), Make("deep-nesting", "the/last.txt")],
            Overview = scanned.Overview! with { FindingCounts = [new() { Kind = "orphan", Count = 700 }] },
        };
        Check[] checks = [Check.Of(manifest, "orphan"), Check.Of(manifest, "deep-nesting")];
        Assert.Equal(
            [(Verdict.Failed, 700), (Verdict.Failed, 1)], checks.Select(check => (check.Verdict, check.Count)));
        Assert.Matches(@"(?s)And 650 more.*the/last\.txt", TextReport.Render(CityReport.Of(manifest, checks).Blocks));
    }

    [Fact]
    public void A_kind_that_needs_history_is_not_checked_without_it_nor_in_a_shallow_clone()
    {
        using var whole = TestFolder.Repository().Write("a.txt").Commit().Edit("a.txt").Commit();
        using var shallow = whole.CloneTo(new TestFolder(), "--depth=1");
        Manifest[] scans = [whole.Scan(), shallow.Scan(), whole.Scan(options: new() { ReadHistory = false })];
        Assert.Equal(
            [Verdict.Passed, Verdict.Unchecked, Verdict.Unchecked],
            scans.Select(each => Check.Of(each, "hotspot").Verdict));
        Assert.All(scans, each => Assert.Equal(Verdict.Passed, Check.Of(each, "large-file").Verdict));
    }
}
