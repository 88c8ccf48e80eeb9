namespace CodeCity.Files;

/// <summary>Measures files on all cores, each in bounded memory.</summary>
internal sealed class Measurer(IMeasures measures, Action<ScanProgress> report, CancellationToken cancellation)
{
    /// <summary>Small enough to share out large files fairly, and large enough to keep a folder on one core.</summary>
    private const int RunLength = 64;

    private int _taken;
    private int _done;

    public void MeasureAll(List<ListedFile> files)
    {
        var workers = Math.Min(Environment.ProcessorCount, (files.Count / RunLength) + 1);
        Workers.RunAll(Enumerable.Repeat(() => Work(files), workers));
    }

    private void Work(List<ListedFile> files)
    {
        var buffer = new byte[Measure.BufferSize];
        while (Interlocked.Add(ref _taken, RunLength) - RunLength is var start && start < files.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            var end = Math.Min(start + RunLength, files.Count);
            for (var index = start; index < end; index++)
            {
                measures.Take(files[index], buffer, cancellation);
            }

            report(new ScanProgress(ScanPhase.Measuring, Interlocked.Add(ref _done, end - start), files.Count));
        }
    }
}
