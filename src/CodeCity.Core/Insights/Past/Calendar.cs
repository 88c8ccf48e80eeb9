using CodeCity.History;
using CodeCity.Manifests;

namespace CodeCity.Insights.Past;

/// <summary>Counts commits in time. It counts back from the newest, so a dormant project keeps its shape.</summary>
internal static class Calendar
{
    public const long Day = 24 * 60 * 60;
    public const long Year = 365 * Day;

    private const long Week = 7 * Day;
    private const long Month = 30 * Day;
    private const long Quarter = 91 * Day;
    private const double HalfLife = 180 * Day;
    private const int MaxPeriods = 120;

    private static readonly Windows None = new() { Week = 0, Month = 0, Quarter = 0, Year = 0 };

    /// <summary>Null if no commit is in the last year.</summary>
    public static Windows? WindowsOf(IReadOnlyList<CommitSummary> commits, long newest)
    {
        var (week, month, quarter, year) = (0, 0, 0, 0);
        for (var index = 0; index < commits.Count; index++)
        {
            if (commits[index].SoundTime is > 0 and var time && newest - time is < Year and var age)
            {
                week += age < Week ? 1 : 0;
                month += age < Month ? 1 : 0;
                quarter += age < Quarter ? 1 : 0;
                year++;
            }
        }

        return year == 0 ? null : new Windows { Week = week, Month = month, Quarter = quarter, Year = year };
    }

    public static double ChurnOf(CommitSummary[] commits, long newest)
    {
        var churn = 0.0;
        foreach (var commit in commits)
        {
            churn += commit.SoundTime == 0 ? 0 : Math.Pow(0.5, (newest - commit.SoundTime) / HalfLife);
        }

        return churn;
    }

    /// <summary>Null if no commit has a sound date.</summary>
    public static Activity? ActivityOf(CommitTable table, FilePast[] files)
    {
        if (table.Newest == 0)
        {
            return null;
        }

        var oldest = table.Newest;
        foreach (var commit in table.Commits)
        {
            oldest = commit.SoundTime == 0 ? oldest : Math.Min(oldest, commit.SoundTime);
        }

        var step = PeriodLength.Day;
        while (step < PeriodLength.Year && PeriodOf(table.Newest, step) - PeriodOf(oldest, step) >= MaxPeriods)
        {
            step++;
        }

        return new Activity
        {
            First = UnixTime.ToDate(oldest),
            Newest = UnixTime.ToDate(table.Newest),
            Commits = WindowsOf(table.Commits, table.Newest) ?? None,
            Files = new Windows
            {
                Week = files.Count(file => file.Recent?.Week > 0),
                Month = files.Count(file => file.Recent?.Month > 0),
                Quarter = files.Count(file => file.Recent?.Quarter > 0),
                Year = files.Count(file => file.Recent is not null),
            },
            Step = step,
            Periods = Periods(table, oldest, step),
        };
    }

    private static Period[] Periods(CommitTable table, long oldest, PeriodLength step)
    {
        var last = PeriodOf(table.Newest, step);
        var first = Math.Max(PeriodOf(oldest, step), last - MaxPeriods + 1);
        var (commits, people) = (new int[last - first + 1], new int[last - first + 1]);
        var isCounted = new bool[table.Contributors.Length * commits.Length];
        for (var number = 0; number < table.Commits.Count; number++)
        {
            if (table.Commits[number].SoundTime is > 0 and var time && PeriodOf(time, step) - first is >= 0 and var at)
            {
                commits[at]++;
                foreach (var person in table.People[number])
                {
                    ref var counted = ref isCounted[(person.Number * commits.Length) + at];
                    people[at] += counted ? 0 : 1;
                    counted = true;
                }
            }
        }

        var periods = new Period[commits.Length];
        for (var at = 0; at < periods.Length; at++)
        {
            periods[at] = new Period { Start = StartOf(first + at, step), Commits = commits[at], People = people[at] };
        }

        return periods;
    }

    /// <summary>Periods are numbered from 1 January of the year 1, which was a Monday.</summary>
    private static int PeriodOf(long time, PeriodLength step)
    {
        var date = UnixTime.ToDate(time);
        if (step <= PeriodLength.Week)
        {
            return (int)(date.Ticks / TimeSpan.TicksPerDay) / Span(step);
        }

        date.Deconstruct(out var year, out var month, out _);
        return (((year - 1) * 12) + month - 1) / Span(step);
    }

    private static DateTime StartOf(int period, PeriodLength step)
    {
        var origin = new DateTime(0, DateTimeKind.Utc);
        return step <= PeriodLength.Week ? origin.AddDays(period * Span(step)) : origin.AddMonths(period * Span(step));
    }

    /// <summary>In days up to a week, and in months beyond.</summary>
    private static int Span(PeriodLength step) => step switch
    {
        PeriodLength.Week => 7,
        PeriodLength.Quarter => 3,
        PeriodLength.Year => 12,
        _ => 1,
    };
}
