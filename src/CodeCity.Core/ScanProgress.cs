namespace CodeCity;

internal enum ScanPhase
{
    Cloning,
    Listing,
    Measuring,
    History,
    Parsing,
}

/// <summary>May be reported from any thread. <paramref name="Total"/> is null while it is not known.</summary>
internal readonly record struct ScanProgress(ScanPhase Phase, int Done = 0, int? Total = null);
