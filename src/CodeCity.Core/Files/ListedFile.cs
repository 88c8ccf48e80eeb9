using CodeCity.Manifests;

namespace CodeCity.Files;

/// <summary>An entry that may become a building. Each step of a scan fills in its part.</summary>
internal sealed class ListedFile(string path, GitAttributes attributes, bool isInVendorFolder, bool isTracked)
{
    /// <summary>Relative to the scanned folder.</summary>
    public string Path { get; } = path;

    public GitAttributes Attributes { get; } = attributes;

    public bool IsInVendorFolder { get; } = isInVendorFolder;

    public bool IsTracked { get; } = isTracked;

    /// <summary>For a file of a commit, only its kind and size.</summary>
    public DiskEntry Disk { get; set; }

    /// <summary>Null for a file on disk.</summary>
    public Git.ObjectId? Blob { get; set; }

    /// <summary>Null if it is no readable, regular file.</summary>
    public Measure? Measure { get; set; }

    public FileStatus? Status { get; set; }

    /// <summary>Where git had it before a rename that is staged but not committed.</summary>
    public string? RenamedFrom { get; set; }

    /// <summary>Newest first. Null where history is unknown.</summary>
    public History.CommitSummary[]? Commits { get; set; }
}
