using System.Diagnostics;

namespace CodeCity.Bench;

/// <summary>A whole process to be measured. Its output is thrown away.</summary>
/// <param name="Before">Runs before each measurement, and is not part of it.</param>
internal sealed record Job(string Folder, string Command, string Before = ":")
{
    private const double BytesPerMegabyte = 1e6;

    /// <summary>
    /// The median seconds of each. They take turns, so that a slow spell of the machine hits them all.
    /// </summary>
    public static double[] Time(int rounds, params Job[] jobs)
    {
        var seconds = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(jobs, job => job.Seconds())).ToArray();
        return [.. jobs.Select((_, index) => seconds.Select(round => round[index]).Order().ElementAt(rounds / 2))];
    }

    /// <summary>
    /// The process's own high-water mark, without its children. Watching costs time, so it is a run apart.
    /// </summary>
    public double PeakMegabytes()
    {
        Shell.Run(Folder, Before);
        using var process = Shell.Start(Folder, $"exec {Command} >/dev/null");
        var peak = 0L;
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(1)))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException) when (process.WaitForExit(TimeSpan.FromSeconds(1)))
            {
                // It ended between the two calls.
            }
        }

        Shell.Finish(process);
        return peak / BytesPerMegabyte;
    }

    public double Seconds()
    {
        Shell.Run(Folder, Before);
        var started = Stopwatch.GetTimestamp();
        Shell.Run(Folder, $"{Command} >/dev/null");
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }
}
