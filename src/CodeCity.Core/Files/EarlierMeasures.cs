namespace CodeCity.Files;

/// <summary>Measures a work tree again. A file that is untouched keeps its measure and its parsed code.</summary>
/// <param name="touched">These are read whatever the file system says of them.</param>
internal sealed class EarlierMeasures(
    IFileSource source, List<ListedFile> earlier, IReadOnlySet<string> touched, DateTime started) : IMeasures
{
    private readonly Dictionary<string, ListedFile> _earlier = earlier.ToDictionary(file => file.Path);
    private readonly IMeasures _fresh = source.OpenMeasures(cache: null, started);

    public void Take(ListedFile file, byte[] buffer, CancellationToken cancellation)
    {
        if (_earlier.TryGetValue(file.Path, out var known) && known is { WasSettled: true, Measure: not null }
            && !touched.Contains(file.Path) && Disk.Stat(source.Root + file.Path) == known.Disk)
        {
            (file.Disk, file.Measure, file.Code) = (known.Disk, known.Measure, known.Code);
        }
        else
        {
            _fresh.Take(file, buffer, cancellation);
        }
    }

    /// <summary>The first scan has filled the cache, and rewriting it for each edit would gain little.</summary>
    public void Save(IReadOnlyList<ListedFile> files)
    {
    }

    /// <summary>Once the scan is over, spares the manifest the files that came out the same.</summary>
    public void KeepEntries(List<ListedFile> files)
    {
        foreach (var file in files)
        {
            file.Entry = _earlier.TryGetValue(file.Path, out var known) && known.IsLike(file) ? known.Entry : null;
        }
    }
}
