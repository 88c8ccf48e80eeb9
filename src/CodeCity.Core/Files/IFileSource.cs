using CodeCity.Git;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity.Files;

/// <summary>
/// Where a scan's files and their content come from: the disk, or a commit. It serves any thread for as long as its
/// <see cref="ScanTarget"/> lives. Paths are relative to <see cref="Root"/>, and folders are empty or end in a slash.
/// </summary>
internal interface IFileSource
{
    /// <summary>The scanned folder, ending in a slash.</summary>
    string Root { get; }

    /// <summary>Null for the work tree.</summary>
    Revision? Revision { get; }

    /// <summary>What listing has found to be amiss.</summary>
    IReadOnlyList<ScanWarning> Warnings { get; }

    /// <summary>Whether a folder that was listed as a repository can be opened as one.</summary>
    bool HasRepository(string folder);

    /// <summary>The repository that holds a folder, or null. For a commit, it looks like a clean checkout.</summary>
    IGitRepository? OpenRepository(string folder, CancellationToken cancellation);

    /// <summary>Whether a link or a file stands where a tracked folder should be.</summary>
    bool IsBlocked(string path);

    /// <summary>The lines of a file of rules, which may lie above the root. None if it is no regular file.</summary>
    string[] ReadLines(string fullPath);

    /// <summary>The paths of all files directly in a folder, whatever filters say.</summary>
    IEnumerable<string> FilesIn(string folder);

    /// <summary>Seekable. Null if it is no regular file, cannot be opened, or lies behind a link.</summary>
    Stream? Open(string path);

    /// <summary>Null in the work tree.</summary>
    ObjectId? BlobOf(string path);

    /// <summary>Loads what is cached.</summary>
    /// <param name="started">A time before any file was looked at.</param>
    IMeasures OpenMeasures(Cache? cache, DateTime started);
}

internal interface IMeasures
{
    /// <summary>Fills in what kind of entry a file is, and its measure. Many threads call it at once.</summary>
    void Take(ListedFile file, byte[] buffer, CancellationToken cancellation);

    void Save(IReadOnlyList<ListedFile> files);
}
