using CodeCity.Files;
using CodeCity.Insights.Past;
using CodeCity.Manifests;

namespace CodeCity.Insights;

/// <summary>A pair that changes together, with its files as they are now.</summary>
internal sealed record Coupled(ManifestFile A, ManifestFile B, CoChange Change, CoupledPair Pair)
{
    public bool IsLive => Change.SharedLastYear > 0;
}

/// <summary>Tells which of the pairs that change together have a reason in the code.</summary>
internal static class Couplings
{
    public static Coupled Explain(ManifestFile a, ManifestFile b, CoChange change)
    {
        bool? imported = Imports(a, b.Path) || Imports(b, a.Path) ? true
            : a.Imports is null || b.Imports is null ? null
            : false;
        var isHidden = imported is false && a.Role == FileRole.Source && b.Role == FileRole.Source
            && !IsHeader(a.Path) && !IsHeader(b.Path)
            && !AreNamesakes(a.Path, b.Path) && !ImportsHeaderOf(a, b) && !ImportsHeaderOf(b, a);
        return new Coupled(a, b, change, new CoupledPair
        {
            A = a.Path,
            B = b.Path,
            Shared = change.Shared,
            Degree = Math.Round(change.Degree, 3),
            Imported = imported,
            Hidden = isHidden ? true : null,
        });
    }

    public static bool Imports(ManifestFile file, string path) => file.Imports?.Any(edge => edge.Path == path) ?? false;

    /// <summary>Such as Cart.tsx and Cart.styles.ts, side by side.</summary>
    private static bool AreNamesakes(string a, string b) => StemOf(a).SequenceEqual(StemOf(b))
        && a.AsSpan(0, a.LastIndexOf('/') + 1).SequenceEqual(b.AsSpan(0, b.LastIndexOf('/') + 1));

    /// <summary>In C, to depend on a source file is to include its header.</summary>
    private static bool ImportsHeaderOf(ManifestFile file, ManifestFile other) =>
        file.Imports!.Any(edge => IsHeader(edge.Path) && StemOf(edge.Path).SequenceEqual(StemOf(other.Path)));

    /// <summary>A header reaches a file through other headers too, so a missing include proves nothing.</summary>
    public static bool IsHeader(string path) =>
        Roles.Conventions["headerExtensions"].Has(Path.GetExtension(path.AsSpan()));

    public static ReadOnlySpan<char> StemOf(string path)
    {
        var name = Folders.NameOf(path);
        return name.IndexOf('.') is > 0 and var dot ? name[..dot] : name;
    }
}
