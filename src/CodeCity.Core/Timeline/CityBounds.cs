using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Timeline;

/// <summary>The scan's rules, as they are today, applied to paths of any time.</summary>
internal sealed class CityBounds(ScanResult scan, ScanOptions options, RepositoryInfo info)
{
    private const char NotUtf8 = '\uFFFD';

    private readonly Folders _folders = new(info.WorkTree, scan.Source, new PathFilter(options)) { IsOfThePast = true };

    /// <summary>Whether the user asked for a part of the repository.</summary>
    public bool IsNarrowed =>
        info.Prefix != "" || options.Depth is not null || options.Include.Count > 0 || options.Exclude.Count > 0;

    /// <param name="path">From the top of the repository.</param>
    public string? PathInCity(string path) =>
        path.StartsWith(info.Prefix, StringComparison.Ordinal) && path[info.Prefix.Length..] is var own
        && (!own.Contains(NotUtf8) || scan.IndexOf(own) is not null) && _folders.Holding(own) is not null
            ? own
            : null;

    /// <param name="measure">Null where a partial clone lacks the content.</param>
    public static string? LanguageOf(string path, Measure? measure) =>
        measure is { Lines: null } ? null : Languages.Known.Of(Folders.NameOf(path), measure?.Interpreter);

    public bool IsGenerated(string path, Measure? measure) =>
        _folders.Holding(path)!.Attributes.Of(scan.Root + path).Generated
        ?? Provenance.Known.IsGenerated(Folders.NameOf(path), LanguageOf(path, measure), measure ?? new(0, 0, null));

    public bool IsVendored(string path) =>
        _folders.Holding(path) is { } folder && (folder.Attributes.Of(scan.Root + path).Vendored ?? folder.IsVendored);
}
