using CodeCity.Manifests;

namespace CodeCity.Joins;

/// <summary>Adds coverage and further metrics to a manifest. It reads no disk.</summary>
internal sealed class Join
{
    private const int MaxQuoted = 20;

    private readonly ManifestFile[] _files;
    private readonly string _root;
    private readonly PathMatcher _matcher;
    private readonly List<ScanWarning> _warnings = [];

    private Join(Manifest manifest, string root)
    {
        (_files, _root) = ([.. manifest.Files], root);
        _matcher = new PathMatcher(Array.ConvertAll(_files, file => file.Path), root);
    }

    public static Manifest Apply(
        Manifest manifest, string root, Source<CoverageReport>[] coverage, Source<MetricTable>[] tables)
    {
        var join = new Join(manifest, root);
        var sums = join.AddCoverage(coverage);
        var metrics = join.AddMetrics(tables);
        return manifest with
        {
            Files = join._files,
            Overview = manifest.Overview is { } overview && sums is not null
                ? overview with { Coverage = sums }
                : manifest.Overview,
            Metrics = metrics is []
                ? manifest.Metrics
                : [.. metrics.Concat(manifest.Metrics ?? []).DistinctBy(metric => metric.Name)],
            Warnings = [.. join._warnings, .. manifest.Warnings],
        };
    }

    private static FileCoverage Describe(int coverable, int covered, int? complexity)
    {
        double? share = coverable > 0 ? (double)covered / coverable : null;
        return new FileCoverage
        {
            Covered = covered,
            Coverable = coverable,
            Share = share is { } exact ? Math.Round(exact, 4) : null,
            Risk = complexity * (1 - share) is { } risk ? Math.Round(risk, 2) : null,
        };
    }

    private FileCoverage? AddCoverage(Source<CoverageReport>[] sources)
    {
        var parts = new Dictionary<int, List<CoveredFile>>();
        foreach (var source in sources)
        {
            var report = source.Content;
            var paths = report.Files.Select(file => (file.Path, file.Line)).ToList();
            var indices = Match(source, paths, "path", report.Sources, source.Folders);
            foreach (var (part, index) in report.Files.Zip(indices))
            {
                if (index >= 0)
                {
                    (parts.GetValueOrDefault(index) ?? (parts[index] = [])).Add(part);
                }
            }
        }

        foreach (var (index, list) in parts)
        {
            var (lines, covered) = CoveredFile.Merge(list);
            _files[index] = _files[index] with { Coverage = Describe(lines, covered, _files[index].Complexity) };
        }

        var all = _files.Select(file => file.Coverage).OfType<FileCoverage>().ToList();
        return parts.Count == 0 ? null : Describe(all.Sum(each => each.Coverable), all.Sum(each => each.Covered), null);
    }

    private List<CustomMetric> AddMetrics(Source<MetricTable>[] sources)
    {
        var metrics = new List<CustomMetric>();

        // NaN stands for a value that two rows disagree on.
        var values = new Dictionary<int, OrderedDictionary<string, double>>();
        foreach (var source in sources)
        {
            var table = source.Content;
            var indices = Match(source, table.Rows, "row", [], source.Folders.Prepend(_root));
            var disputed = new SortedSet<int>();
            foreach (var column in table.Columns)
            {
                for (var row = 0; row < indices.Length; row++)
                {
                    if (indices[row] >= 0 && column.Values[row] is { } value)
                    {
                        var known = values.GetValueOrDefault(indices[row]) ?? (values[indices[row]] = []);
                        if (!known.TryAdd(column.Name, value) && known[column.Name] != value)
                        {
                            known[column.Name] = double.NaN;
                            disputed.Add(row);
                        }
                    }
                }

                var origin = column.IsPercent ? "In percent, from" : "From";
                metrics.Add(new() { Name = column.Name, Description = $"{origin} {source.Name}." });
            }

            _warnings.AddRange(table.Remarks.Select(remark => source.Warning("metrics-cells", remark)));
            if (disputed.Count > 0)
            {
                _warnings.Add(source.Warning(
                    "metrics-conflict",
                    "A file has several rows that disagree, so those values stay unknown. "
                    + $"Give each file one row: {Quote(disputed.Select(row => table.Rows[row]))}."));
            }
        }

        foreach (var (index, known) in values)
        {
            var all = known.Concat(_files[index].Metrics ?? new Dictionary<string, double>())
                .DistinctBy(each => each.Key).Where(each => !double.IsNaN(each.Value)).ToDictionary();
            _files[index] = _files[index] with { Metrics = all.Count > 0 ? all : null };
        }

        return metrics;
    }

    private int[] Match<T>(
        Source<T> source,
        IReadOnlyList<(string Path, int Line)> rows,
        string noun,
        IReadOnlyList<string> starts,
        IEnumerable<string> likely)
    {
        var paths = rows.Select(row => row.Path).Distinct().ToList();
        var found = paths.Zip(_matcher.Match(paths, starts, likely)).ToDictionary();
        void Report(int outcome, string code, string what, string remedy)
        {
            if (rows.Where(row => found[row.Path] == outcome).ToList() is [_, ..] lost)
            {
                _warnings.Add(source.Warning(code, $"{lost.Count:N0} of {Wording.Count(rows.Count, noun)} "
                    + $"{(lost.Count == 1 ? "matches" : "match")} {what}: {Quote(lost)}.{remedy}"));
            }
        }

        Report(PathMatcher.NoFile, "unmatched-rows", "no file", source.IsEncodingGuessed
            ? " The file is not in UTF-8, so letters beyond ASCII may be misread. Save it as UTF-8."
            : "");
        Report(PathMatcher.SeveralFiles, "ambiguous-rows", "several files", " None is guessed. Write longer paths.");
        if (source.IsStale || rows.Count == 0)
        {
            _warnings.Add(source.IsStale
                ? source.Warning("not-updated", "It can no longer be read, so these are its earlier figures.")
                : source.Warning("unmatched-rows", "It names no file."));
        }

        return [.. rows.Select(row => found[row.Path])];
    }

    private static string Quote(IEnumerable<(string Path, int Line)> rows) =>
        Wording.Some([.. rows.Select(row => $"{WrittenPath.Quote(row.Path)} (line {row.Line})")], MaxQuoted);
}
