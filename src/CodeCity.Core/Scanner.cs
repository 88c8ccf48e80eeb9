using System.Globalization;
using CodeCity.Manifests;

namespace CodeCity;

/// <summary>Collects the facts about a directory.</summary>
public static class Scanner
{
    /// <summary>
    /// Scans on threads of its own. It runs nothing from the directory, writes nothing in it, and uses no network. A
    /// layer that fails, such as history, leaves a warning in the manifest.
    /// </summary>
    /// <param name="directory">A folder, in a git repository or not, or a bare repository.</param>
    /// <param name="options">By default every layer is read, with no cache.</param>
    /// <param name="progress">Called on the scan's threads, one at a time, and never after the task ends.</param>
    /// <param name="cancellationToken">Stops the scan, and the git processes that it has started.</param>
    /// <exception cref="CodeCityException">
    /// The directory or the revision cannot be read, or a limit is passed.
    /// </exception>
    public static Task<Manifest> ScanAsync(
        string directory,
        ScanOptions? options = null,
        IProgress<ScanProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(directory);
        options ??= new ScanOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(
            options.Depth ?? 1, 1, $"{nameof(options)}.{nameof(options.Depth)}");
        return RunAsync(directory, options, progress, cancellationToken);
    }

    private static async Task<Manifest> RunAsync(
        string directory, ScanOptions options, IProgress<ScanProgress>? progress, CancellationToken cancellation)
    {
        // A manifest's sentences have numbers in them. The workers inherit this culture, and the caller keeps its own.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        cancellation.ThrowIfCancellationRequested();
        var (gate, isOver) = (new Lock(), false);
        try
        {
            return await Workers.Start(() =>
            {
                using var target = ScanTarget.OfFolder(directory, options);
                return Scan.Run(target, options, Report, cancellation: cancellation).Manifest;
            }).ConfigureAwait(false);
        }
        finally
        {
            lock (gate)
            {
                isOver = true;
            }
        }

        // A cancelled scan may leave a parser behind, which is slow to notice.
        void Report(ScanProgress step)
        {
            lock (gate)
            {
                if (!isOver)
                {
                    progress?.Report(step);
                }
            }
        }
    }
}
