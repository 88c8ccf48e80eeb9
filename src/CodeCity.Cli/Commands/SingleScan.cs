using CodeCity.Changes;
using CodeCity.Cli.Terminal;

namespace CodeCity.Cli.Commands;

/// <summary>The scan of a command that writes its result and ends.</summary>
internal static class SingleScan
{
    /// <param name="compare">The revision of --compare. A bad one is refused before the scan.</param>
    public static (ScanResult Scan, Compared? Compared) Run(
        ScanTarget target, ScanOptions options, string? compare, ScanStatus status, CancellationToken stop)
    {
        var comparisons = new Comparisons(target, options);
        if (compare is not null)
        {
            comparisons.Check(compare, status.Report, stop);
        }

        var scan = Scan.Run(target, options, status.Report, cancellation: stop);
        var compared = compare is null ? null : comparisons.Compare(scan, compare, null, status.Report, stop);
        status.Finish(scan.Manifest);
        return (scan, compared);
    }
}
