namespace CodeCity.Bench;

/// <summary>Prints rows of a Markdown table as they are measured.</summary>
internal static class Report
{
    public static void Header()
    {
        Row("Work", "Measured", "Baseline", "Ratio", "Target");
        Row("---", "---", "---", "---", "---");
    }

    public static void Time(string work, double seconds, double baseline, double? target = null) =>
        Compare(work, $"{seconds:0.00} s", $"{baseline:0.00} s", seconds / baseline, target);

    public static void Growth(string work, double megabytes, double baseline, double target) =>
        Compare(work, $"{megabytes:0} MB", $"{baseline:0} MB", megabytes / baseline, target);

    public static void Memory(string work, double megabytes, double? target = null) =>
        Row(work, $"{megabytes:0} MB", "", "", Verdict(megabytes, target));

    private static void Compare(string work, string measured, string baseline, double ratio, double? target) =>
        Row(work, measured, baseline, $"{ratio:0.00}", Verdict(ratio, target));

    private static string Verdict(double value, double? target) =>
        target is null ? "" : $"{target}: {(value <= target ? "met" : "MISSED")}";

    private static void Row(string work, string measured, string baseline, string ratio, string target) =>
        Console.WriteLine($"| {work,-48} | {measured,8} | {baseline,8} | {ratio,5} | {target,-12} |");
}
