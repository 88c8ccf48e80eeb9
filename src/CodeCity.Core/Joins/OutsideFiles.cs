using CodeCity.Manifests;

namespace CodeCity.Joins;

/// <summary>The files of --coverage and --metrics. Each is read before the scan, and again if it changes.</summary>
internal sealed class OutsideFiles
{
    private readonly DecimalMark? _mark;
    private Source<CoverageReport>[] _coverage;
    private Source<MetricTable>[] _tables;

    public OutsideFiles(IEnumerable<string> coverage, IEnumerable<string> metrics, DecimalMark? mark = null)
    {
        _mark = mark;
        _coverage = [.. coverage.Distinct().Select(typed => Source.Read(typed, CoverageReport.Read))];
        _tables = [.. metrics.Distinct().Select(typed => Source.Read(typed, ReadTable))];
    }

    /// <summary>Absolute, for whoever watches them.</summary>
    public IEnumerable<string> FullPaths =>
        _coverage.Select(each => each.Typed).Concat(_tables.Select(each => each.Typed)).Select(Path.GetFullPath);

    /// <param name="root">The scanned folder, ending in a slash. Empty if there is none.</param>
    public Manifest JoinTo(Manifest manifest, string root)
    {
        _coverage = Array.ConvertAll(_coverage, each => Source.Refresh(each, CoverageReport.Read));
        _tables = Array.ConvertAll(_tables, each => Source.Refresh(each, ReadTable));
        return Join.Apply(manifest, root, _coverage, _tables);
    }

    private MetricTable ReadTable(UserFile file) => MetricTable.Read(file, _mark);
}
