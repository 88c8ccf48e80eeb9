using System.Globalization;

namespace CodeCity.Tests;

public sealed class ActivityTests
{
    private static readonly ScanOptions Unparsed = new() { Parse = false };

    [Fact]
    public void Windows_count_back_from_the_newest_commit_and_wild_dates_do_not_move_them()
    {
        using var repo = TestFolder.Repository().Write("old.rb").Write("a.rb").Commit(date: On(600 - 365));
        foreach (var age in (int[])[364, 91, 90, 30, 29, 7, 6, 0])
        {
            repo.Edit("a.rb").Commit(date: On(600 - age));
        }

        repo.Edit("a.rb").Commit(date: "2099-01-01T00:00:00Z").Edit("a.rb").Commit(date: "@100000 +0000");
        var manifest = repo.Scan(options: Unparsed);

        var expected = new Windows { Week = 2, Month = 4, Quarter = 6, Year = 8 };
        var activity = manifest.Overview!.Activity!;
        Assert.Equal((expected, 11), (manifest.File("a.rb").Recent, manifest.File("a.rb").Commits));
        Assert.Null(manifest.File("old.rb").Recent);
        Assert.Equal((TestFolder.Day(235), TestFolder.Day(600)), (activity.First, activity.Newest));
        Assert.Equal((expected, 1, PeriodLength.Week), (activity.Commits, activity.Files.Year, activity.Step));
        Assert.Equal((9, 53), (activity.Periods.Sum(period => period.Commits), activity.Periods.Count));
        Assert.All(activity.Periods, period => Assert.Equal(DayOfWeek.Monday, period.Start.DayOfWeek));
    }

    [Fact]
    public void A_hotspot_weighs_recent_changes_and_puts_length_on_the_scale_of_complexity()
    {
        var branches = string.Concat(Enumerable.Repeat("    if x: x += 1\n", 19));
        using var repo = TestFolder.Repository().Write("old.py", "def f(x):\n" + branches).Commit(date: On(1));
        repo.Write("new.py", "def g(x):\n" + branches).Write("long.rb", new string('\n', 40))
            .Write("vendor/big.py", "def h(x):\n" + branches + branches).Write("NEWS.md", new string('\n', 900))
            .Commit(date: On(361));

        var manifest = repo.Scan();
        Assert.Equal(
            [("NEWS.md", null), ("long.rb", 50), ("new.py", 100), ("old.py", 50), ("vendor/big.py", (double?)null)],
            manifest.Files.Select(file => (file.Path, file.Hotspot)));
        Assert.Equal(0.25, manifest.File("old.py").Churn);
    }

    [Fact]
    public void Missing_facts_are_absent_and_explained()
    {
        using var repo = TestFolder.Repository().Write("a.rb").Commit("Ann").Edit("a.rb").Commit("Bob");
        using var clone = new TestFolder();
        using var plain = new TestFolder().Write("a.rb");

        var shallow = repo.CloneTo(clone, "--depth=1").Scan().Overview!.Gaps;
        Assert.Equal(
            [(GapSubject.History, false), (GapSubject.Code, true)], shallow.Select(gap => (gap.Subject, gap.Total)));
        Assert.Contains("shallow clone", shallow[0].Message);
        Assert.Contains("no parser for Ruby", shallow[1].Message);
        Assert.Contains("--no-history", repo.Scan(options: new() { ReadHistory = false }).Overview!.Gaps[0].Message);

        var manifest = plain.Scan();
        Assert.Contains("not in a git repository", manifest.Overview!.Gaps[0].Message);
        Assert.All<object?>(
            [
                manifest.Coupling, manifest.Directories, manifest.Overview.Activity, manifest.Overview.Totals.Commits,
                manifest.Files[0].Hotspot, manifest.Files[0].MainShare, manifest.Files[0].FanIn,
            ],
            Assert.Null);
    }

    internal static string On(int day) => TestFolder.Day(day).ToString("s", CultureInfo.InvariantCulture) + "Z";
}
