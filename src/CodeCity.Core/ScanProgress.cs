namespace CodeCity;

/// <summary>What a scan is doing. Only the command line clones.</summary>
public enum ScanPhase
{
    Cloning,
    Listing,
    Measuring,
    History,
    Parsing,
}

/// <summary>May be reported from any thread. <paramref name="Total"/> is null while it is not known.</summary>
public readonly record struct ScanProgress(ScanPhase Phase, int Done = 0, int? Total = null);
