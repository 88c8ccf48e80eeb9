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
    public History.CommitSummary[]? Commits
    {
        get;
        set => (field, Entry) = (value, null);
    }

    /// <summary>Null if it is no code, or has not been parsed yet.</summary>
    public Code.ParsedFile? Code { get; set; }

    /// <summary>What the last manifest said of it.</summary>
    public ManifestBuilder.Entry? Entry { get; set; }

    /// <summary>Whether it had been at rest for a while when it was read, so that any later change shows.</summary>
    public bool WasSettled { get; set; }

    /// <summary>The same in the listing and in history, to be measured again. A result's files never change.</summary>
    public ListedFile Unmeasured() => new(Path, Attributes, IsInVendorFolder, IsTracked)
    {
        Status = Status,
        RenamedFrom = RenamedFrom,
        Commits = Commits,
    };

    /// <summary>Whether all that a manifest's entry is made from is the same.</summary>
    public bool IsLike(ListedFile other) =>
        (Attributes, IsInVendorFolder, Disk, Measure, Status, Commits, Code?.File)
        == (other.Attributes, other.IsInVendorFolder, other.Disk, other.Measure, other.Status, other.Commits,
            other.Code?.File);
}
