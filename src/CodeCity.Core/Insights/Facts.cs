using CodeCity.Insights.Past;
using CodeCity.Manifests;

namespace CodeCity.Insights;

/// <summary>What the overview and the findings are drawn from.</summary>
/// <param name="Built">The manifest before any insight.</param>
/// <param name="Files">With their insights.</param>
/// <param name="Pasts">For each file. Null where it has no commit.</param>
internal sealed record Facts(
    Manifest Built,
    ManifestFile[] Files,
    FilePast?[] Pasts,
    HistoryFacts? History,
    List<Coupled> Coupled,
    bool HasSource,
    Thresholds Thresholds)
{
    public ManifestFile[] Source { get; } = Array.FindAll(Files, file => file.Role == FileRole.Source);

    private Dictionary<string, int>? _sourceImporters;

    /// <summary>The file at the end of an import, or in a cycle.</summary>
    public ManifestFile this[string path] => Files[Utf8Order.IndexOf(Files, file => file.Path, path)!.Value];

    /// <summary>A file's fan-in, without tests and examples.</summary>
    public int SourceImporters(string path) => this[path].FanIn is null or 0 ? 0
        : (_sourceImporters ??= Source.SelectMany(file => file.Imports ?? []).CountBy(edge => edge.Path).ToDictionary())
            .GetValueOrDefault(path);
}
