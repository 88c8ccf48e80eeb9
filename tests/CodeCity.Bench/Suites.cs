namespace CodeCity.Bench;

/// <summary>What is measured against what, and the targets.</summary>
internal sealed class Suites(string tool, string home, Inputs inputs)
{
    private const int Rounds = 5;
    private const double TenfoldLimit = 12;
    private const string GitLog = "git log -M --name-status";
    private const string CatAndCount = "git ls-files -z | xargs -0 cat | wc -l";

    private readonly string _cache = Path.Combine(home, "cache");

    public void History(string repository)
    {
        var copy = inputs.CopyOf(repository);
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(repository));
        var commit = $"echo x >>one-more-file && git add one-more-file && {Inputs.Git} commit -qm 'One more'";
        var first = FirstScan(copy);
        var memory = first.PeakMegabytes();
        var seconds = Job.Time(
            Rounds,
            new Job(copy, GitLog),
            FirstScan(copy, "--no-history"),
            first,
            Scan(copy),
            Scan(copy) with { Before = commit },
            FirstScan(copy, "--at HEAD"));
        Report.Time($"{name}, no cache", seconds[2], seconds[0], 0.85);
        Report.Time($"{name}, cached", seconds[3], seconds[0], 0.15);
        Report.Time($"{name}, cached, after one new commit", seconds[4], seconds[0], 0.15);
        Report.Time($"{name}, --no-history, no cache", seconds[1], seconds[0], 0.1);
        Report.Time($"{name}, --at against the working tree, no cache", seconds[5], seconds[2], 1.5);
        Report.Memory($"{name}, peak memory", memory, 250);

        var withoutGit = first with { Command = $"env PATH=/nowhere {Command("")}" };
        Report.Time($"{name}, LibGit2Sharp alone, no cache", withoutGit.Seconds(), seconds[0]);
        Report.Memory($"{name}, LibGit2Sharp alone, peak memory", withoutGit.PeakMegabytes(), 250);
    }

    public void Files()
    {
        var small = FirstScan(inputs.WithFiles(10_000), "--no-history");
        var large = FirstScan(inputs.WithFiles(100_000), "--no-history");
        var (smallMemory, largeMemory) = (small.PeakMegabytes(), large.PeakMegabytes());
        var seconds = Job.Time(Rounds, new Job(large.Folder, CatAndCount), small, large);
        Report.Time("100,000 files, no history", seconds[2], seconds[0], 1);
        Report.Memory("100,000 files, peak memory", largeMemory, 500);
        Report.Time("100,000 files against 10,000", seconds[2], seconds[1], TenfoldLimit);
        Report.Growth("100,000 files against 10,000, memory", largeMemory, smallMemory, TenfoldLimit);
    }

    public void Commits()
    {
        var (small, large) = (FirstScan(inputs.WithCommits(10_000)), FirstScan(inputs.WithCommits(100_000)));
        var (smallMemory, largeMemory) = (small.PeakMegabytes(), large.PeakMegabytes());
        var seconds = Job.Time(Rounds, small, large);
        Report.Time("100,000 commits against 10,000", seconds[1], seconds[0], TenfoldLimit);
        Report.Growth("100,000 commits against 10,000, memory", largeMemory, smallMemory, TenfoldLimit);
    }

    public void Huge()
    {
        var huge = FirstScan(inputs.WithFiles(500_000), "--no-history");
        var memory = huge.PeakMegabytes();
        var seconds = Job.Time(1, new Job(huge.Folder, CatAndCount), huge);
        Report.Time("500,000 files, no history", seconds[1], seconds[0]);
        Report.Memory("500,000 files, peak memory", memory);
    }

    /// <summary>As a user's first run: it finds no cache, and pays for writing one.</summary>
    private Job FirstScan(string folder, string flags = "") =>
        Scan(folder, flags) with { Before = $"rm -rf {Shell.Quote(_cache)}" };

    private Job Scan(string folder, string flags = "") => new(folder, $"env {Command(flags)}");

    private string Command(string flags) =>
        $"CODECITY_CACHE={Shell.Quote(_cache)} {Shell.Quote(tool)} scan --quiet --no-parse {flags}";
}
