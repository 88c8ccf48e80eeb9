using CodeCity.Manifests;

namespace CodeCity.Reports;

/// <summary>How far one of the further metrics spreads over the files that have it.</summary>
internal sealed record MetricRange(string Name, int Files, double Lowest, double Highest, string HighestIn)
{
    public static IEnumerable<MetricRange> Of(Manifest manifest)
    {
        foreach (var name in (manifest.Metrics ?? []).Select(metric => metric.Name))
        {
            var files = manifest.Files.Where(file => file.Metrics?.ContainsKey(name) == true).ToList();
            if (files.MaxBy(file => file.Metrics![name]) is { } top)
            {
                var lowest = files.Min(file => file.Metrics![name]);
                yield return new(name, files.Count, lowest, top.Metrics![name], top.Path);
            }
        }
    }
}
