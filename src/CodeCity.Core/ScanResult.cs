using CodeCity.Code.Navigation;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.History;
using CodeCity.Joins;
using CodeCity.Manifests;

namespace CodeCity;

/// <summary>A manifest, and what a server needs beside it that does not belong in one.</summary>
/// <param name="Repositories">By their folder in the city: empty, or ending in a slash.</param>
/// <param name="Commits">For each file of the manifest, its commits, newest first. Null where unknown.</param>
internal sealed record ScanResult(
    Manifest Manifest,
    IFileSource Source,
    IReadOnlyDictionary<string, RepositoryInfo> Repositories,
    IReadOnlyList<CommitSummary[]?> Commits)
{
    /// <summary>The scanned folder, ending in a slash.</summary>
    public string Root => Source.Root;

    /// <summary>Those that it was made with, the config's among them.</summary>
    public required ScanOptions Options { get; init; }

    /// <summary>For each file of the manifest, what the scan knows of it.</summary>
    public IReadOnlyList<ListedFile> Listed { get; init; } = [];

    /// <summary>Null where nothing was parsed, or not yet.</summary>
    public CodeIndex? Code { get; init; }

    /// <summary>The phase that a city so far is waiting for. Null when the scan is over.</summary>
    public ScanPhase? Pending { get; init; }

    public ScanResult JoinedTo(OutsideFiles? outside) =>
        outside is null ? this : this with { Manifest = outside.JoinTo(Manifest, Root) };

    /// <summary>The index of a file in the manifest, or null if it is not listed.</summary>
    public int? IndexOf(string path) => Utf8Order.IndexOf(Manifest.Files, file => file.Path, path);

    public ManifestFile? FileAt(string path) => IndexOf(path) is { } index ? Manifest.Files[index] : null;
}
