using CodeCity.Manifests;

namespace CodeCity.Reports;

/// <summary>Numbers and dates as a report writes them.</summary>
internal static class Figures
{
    private const int Kilobyte = 1000;

    /// <summary>Only none reads as 0%, and only all as 100%.</summary>
    public static string Percent(double share) => share switch
    {
        > 0 and < 0.001 => "<0.1%",
        > 0.999 and < 1 => ">99.9%",
        _ => $"{share * 100:0.0}%",
    };

    public static string Number(double value) => Math.Abs(value) is > 0 and < 0.01 ? $"{value:G2}" : $"{value:#,0.##}";

    public static string Coverage(double share, FileCoverage lines) =>
        $"{Percent(share)}, {lines.Covered:N0} of {lines.Coverable:N0} lines";

    public static string Date(DateTime date) => $"{date:yyyy-MM-dd}";

    public static string Bytes(long bytes)
    {
        string[] units = ["kB", "MB", "GB", "TB"];
        var power = Math.Min(units.Length, (int)Math.Log(Math.Max(1, bytes), Kilobyte));
        return power == 0
            ? Wording.Count(bytes, "byte")
            : $"{bytes / Math.Pow(Kilobyte, power):0.#} {units[power - 1]}";
    }
}
