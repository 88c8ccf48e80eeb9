using System.Globalization;

namespace CodeCity.Insights;

/// <summary>Numbers in messages. A manifest is the same on every machine, so the user's culture has no say.</summary>
internal static class Wording
{
    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long value, string noun) => $"{Number(value)} {noun}{(value == 1 ? "" : "s")}";

    public static string Percent(double share) => Number((long)Math.Round(share * 100)) + "%";

    public static string Kilobytes(long bytes) => Number((long)Math.Round(bytes / 1000.0)) + " kB";

    public static string Month(long time) => UnixTime.ToDate(time).ToString("MMMM yyyy", CultureInfo.InvariantCulture);
}
