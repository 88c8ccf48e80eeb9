namespace CodeCity;

internal static class UnixTime
{
    private const long FirstSecondOfYear1 = -62_135_596_800;
    public const long LastSecondOfYear9999 = 253_402_300_799;

    /// <summary>Commits and files can carry any number at all, so the date is held to years 1 to 9999.</summary>
    public static DateTime ToDate(long seconds) => DateTime.UnixEpoch.AddTicks(
        Math.Clamp(seconds, FirstSecondOfYear1, LastSecondOfYear9999) * TimeSpan.TicksPerSecond);

    public static DateTime WholeSeconds(long ticks) => new(ticks - (ticks % TimeSpan.TicksPerSecond), DateTimeKind.Utc);
}
