namespace CodeCity.Live.Watching;

internal sealed record WatchOptions
{
    public const string MaxWatchesVariable = "CODECITY_MAX_WATCHES";

    /// <summary>With more folders than this, the city polls. The system's own limit may come first.</summary>
    public int MaxWatches { get; init; } = int.MaxValue;

    /// <summary>Past this many changed paths, looking at everything is quicker than looking at each.</summary>
    public int MaxPendingPaths { get; init; } = 20_000;

    public bool UseInotify { get; init; } = OperatingSystem.IsLinux();

    public static WatchOptions FromEnvironment() => Environment.GetEnvironmentVariable(MaxWatchesVariable) switch
    {
        null or "" => new(),
        var text when int.TryParse(text, out var limit) && limit >= 0 => new() { MaxWatches = limit },
        _ => throw new CodeCityException($"{MaxWatchesVariable} must be a whole number, 0 or more."),
    };

    public static CannotWatchException OverLimit(int maxWatches) =>
        new($"There are more folders to watch than the {maxWatches:N0} that {MaxWatchesVariable} allows.");
}
