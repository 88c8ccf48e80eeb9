namespace CodeCity.Files;

/// <summary>Measures files on all cores, each in bounded memory.</summary>
internal sealed class Measurer(
    string root, MeasureCache cache, Action<ScanProgress> report, CancellationToken cancellation)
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
                MeasureOne(files[index], buffer);
            }

            report(new ScanProgress(ScanPhase.Measuring, Interlocked.Add(ref _done, end - start), files.Count));
        }
    }

    private void MeasureOne(ListedFile file, byte[] buffer)
    {
        var fullPath = root + file.Path;
        file.Disk = Disk.Stat(fullPath);
        if (file.Disk.Kind == EntryKind.File)
        {
            file.Measure = cache.Find(file.Path, file.Disk) ?? Read(fullPath, file.Disk.Size, buffer);
            if (file.Measure is null)
            {
                file.Disk = new DiskEntry(File.Exists(fullPath) ? EntryKind.Unreadable : EntryKind.Missing);
            }
        }
        else if (file.Disk.Kind == EntryKind.Missing && file.Path.Contains('\uFFFD'))
        {
            // Its name is not UTF-8, so it cannot be spelled again to open it.
            file.Disk = new DiskEntry(EntryKind.Unreadable);
        }
    }

    private Measure? Read(string fullPath, long size, byte[] buffer)
    {
        try
        {
            using var handle = Disk.Open(fullPath);
            return handle is null ? null : Measure.Take(handle, size, buffer, cancellation);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return null;
        }
    }
}
