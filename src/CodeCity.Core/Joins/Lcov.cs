using System.Globalization;

namespace CodeCity.Joins;

/// <summary>Reads the lines of an LCOV tracefile. Functions and branches are passed over.</summary>
internal static class Lcov
{
    private const string End = "end_of_record";

    public static CoverageReport Read(UserFile file)
    {
        var report = new CoverageReport();
        using var reader = file.OpenText();
        CoveredFile? current = null;
        var (number, found, hit) = (0, 0, 0);
        while (reader.ReadLine() is { } text)
        {
            number++;
            var line = text.AsSpan().Trim();
            if (line.StartsWith(End))
            {
                if (current is not null && (found, hit).CompareTo(current.Sums) > 0)
                {
                    current.Sums = (found, Math.Min(hit, found));
                }

                // Files that were joined with cat have no line break here if the first had none at its end.
                line = line[End.Length..];
                current = null;
            }

            line = line.TrimStart('\uFEFF');
            if (line.StartsWith("SF:") || line.StartsWith("KF:"))
            {
                (current, found, hit) = (report.FileAt(line[3..].Trim().ToString(), number), 0, 0);
            }
            else if (line.StartsWith("DA:"))
            {
                var (at, ran) = ReadLine(line[3..])
                    ?? throw file.Failure(number, $"{Wording.Quote(text)} is not DA:line,count. Is the file cut off?");
                (current ?? throw file.Failure(number, "DA: has no SF: before it to name its file.")).Add(at, ran);
            }
            else if (line is ['L', 'F' or 'H', ':', .. var sum]
                && int.TryParse(sum, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
            {
                (found, hit) = line[1] == 'F' ? (count, hit) : (found, count);
            }
        }

        if (current is not null)
        {
            throw file.Failure(number, $"it is cut off: the last record has no {End}. Write the report again.");
        }

        return report.Files.Count > 0
            ? report
            : throw file.Failure("it is neither LCOV, which has SF: lines, nor Cobertura XML.");
    }

    /// <summary>A count may overflow any integer, have an exponent, or be followed by a checksum.</summary>
    private static (int Line, bool Ran)? ReadLine(ReadOnlySpan<char> text)
    {
        Span<Range> fields = stackalloc Range[3];
        return text.Split(fields, ',') >= 2
            && int.TryParse(text[fields[0]], CultureInfo.InvariantCulture, out var line)
            && double.TryParse(text[fields[1]], NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
                ? (line, count > 0)
                : null;
    }
}
