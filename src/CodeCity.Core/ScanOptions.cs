using CodeCity.Code;
using CodeCity.Configs;
using CodeCity.Insights;
using CodeCity.Joins;

namespace CodeCity;

/// <summary>What a scan reads.</summary>
public sealed record ScanOptions
{
    /// <summary>A commit, branch, tag or date to scan instead of the files on disk.</summary>
    public string? At { get; init; }

    /// <summary>Whether a remote's clone gets every branch and tag. <see cref="At"/> implies it.</summary>
    internal bool AllBranches { get; init; }

    /// <summary>1 keeps only the files directly in the scanned folder.</summary>
    public int? Depth { get; init; }

    /// <summary>Keeps only files that match one. A pattern without a slash matches a name at any depth.</summary>
    public IReadOnlyList<string> Include { get; init; } = [];

    /// <summary>Leaves out the files and folders that match one.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    /// <summary>False also lists what git ignores.</summary>
    public bool UseGitignore { get; init; } = true;

    /// <summary>False reads no commit.</summary>
    public bool ReadHistory { get; init; } = true;

    /// <summary>False reads no imports and no complexity.</summary>
    public bool Parse { get; init; } = true;

    internal ParseLimits ParseLimits { get; init; } = new();

    internal Thresholds Thresholds { get; init; } = new();

    /// <summary>Coverage and further metrics, which are joined to the finished manifest.</summary>
    internal OutsideFiles? Outside { get; init; }

    /// <summary>Where a scan finds the config that fills in what these options leave open. Null reads none.</summary>
    internal ConfigSource? Config { get; init; }

    /// <summary>The config that these options already hold.</summary>
    internal AppliedConfig? Applied { get; init; }

    /// <summary>A folder outside the scanned one, which makes later scans fast. Null keeps nothing.</summary>
    public string? CacheDirectory { get; init; }

    /// <summary>Null reads repositories with libgit2.</summary>
    internal string? GitExecutable { get; init; } = Executables.Find("git");

    internal int MaxFiles { get; init; } = 1_000_000;

    /// <summary>False once the config has been edited, added or deleted.</summary>
    internal bool HasConfigOf(ScanOptions other) => Applied?.Config == other.Applied?.Config;
}
