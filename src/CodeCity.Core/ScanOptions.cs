using CodeCity.Code;
using CodeCity.Configs;
using CodeCity.Insights;
using CodeCity.Joins;

namespace CodeCity;

internal sealed record ScanOptions
{
    /// <summary>The revision to scan instead of the files on disk, as <see cref="Git.Revisions"/> reads it.</summary>
    public string? At { get; init; }

    /// <summary>Whether a remote's clone gets every branch and tag. <see cref="At"/> implies it.</summary>
    public bool AllBranches { get; init; }

    /// <summary>1 keeps only the files directly in the scanned folder.</summary>
    public int? Depth { get; init; }

    public IReadOnlyList<string> Include { get; init; } = [];

    public IReadOnlyList<string> Exclude { get; init; } = [];

    public bool UseGitignore { get; init; } = true;

    public bool ReadHistory { get; init; } = true;

    public bool Parse { get; init; } = true;

    public ParseLimits ParseLimits { get; init; } = new();

    public Thresholds Thresholds { get; init; } = new();

    /// <summary>Coverage and further metrics, which are joined to the finished manifest.</summary>
    public OutsideFiles? Outside { get; init; }

    /// <summary>Where a scan finds the config that fills in what these options leave open. Null reads none.</summary>
    public ConfigSource? Config { get; init; }

    /// <summary>The config that these options already hold.</summary>
    public AppliedConfig? Applied { get; init; }

    /// <summary>Null turns the cache off.</summary>
    public string? CacheDirectory { get; init; }

    /// <summary>Null reads repositories with libgit2.</summary>
    public string? GitExecutable { get; init; } = Executables.Find("git");

    public int MaxFiles { get; init; } = 1_000_000;

    /// <summary>False once the config has been edited, added or deleted.</summary>
    public bool HasConfigOf(ScanOptions other) => Applied?.Config == other.Applied?.Config;
}
