using CodeCity.Insights.Past;
using CodeCity.Manifests;

namespace CodeCity.Insights;

/// <summary>Scores files by how often they change and how hard they are to change.</summary>
internal sealed class Hotspots
{
    /// <summary>Parsed source has about so many lines for each point of complexity.</summary>
    private const double LinesPerComplexity = 8;

    private readonly double _highest;

    /// <param name="pasts">For each file. Null where it has no commit.</param>
    public Hotspots(IReadOnlyList<ManifestFile> files, FilePast?[] pasts)
    {
        HasSource = files.Any(file => Roles.Of(file) == FileRole.Source);
        var (churn, size) = (0.0, 0.0);
        for (var index = 0; index < pasts.Length; index++)
        {
            if (pasts[index] is { } past && IsScored(files[index]))
            {
                (churn, size) = (Math.Max(churn, past.Churn), Math.Max(size, ComplexityOf(files[index])));
            }
        }

        _highest = churn * size;
    }

    /// <summary>A repository of documents or settings has hotspots too, so there any text is scored.</summary>
    public bool HasSource { get; }

    public static double ComplexityOf(ManifestFile file) => file.Complexity ?? (file.Lines ?? 0) / LinesPerComplexity;

    public double? ScoreOf(ManifestFile file, FilePast? past) => past is null || !IsScored(file) ? null
        : _highest == 0 ? 0
        : Math.Round(100 * Math.Sqrt(past.Churn * ComplexityOf(file) / _highest), 1);

    private bool IsScored(ManifestFile file) => Roles.Of(file) switch
    {
        FileRole.Source => true,
        FileRole.Test => Roles.IsCode(file.Language),
        var role => !HasSource && !file.Binary && Roles.IsOwn(role),
    };
}
