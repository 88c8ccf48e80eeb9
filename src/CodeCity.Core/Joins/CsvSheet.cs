using System.Text.RegularExpressions;

namespace CodeCity.Joins;

/// <summary>Finds the table in a CSV file: its separator, its header under any title rows, and its paths.</summary>
internal sealed partial record CsvSheet(char Separator, CsvRow Header, int PathColumn, IReadOnlyList<CsvRow> Rows)
{
    private const int SampledRows = 500;

    /// <summary>A comma also occurs inside numbers and titles, so it loses a tie.</summary>
    private const string Separators = "\t;|,";

    public static CsvSheet Read(UserFile file)
    {
        if (file.Head is "" or ['{' or '<', ..] or ['[', '{' or '\r' or '\n', ..])
        {
            throw file.Failure(file.Head == "" ? "it is empty." : "it is JSON or XML. Give a CSV file.");
        }

        var declared = Declaration().Match(file.Head);
        var separator = declared.Success
            ? declared.Groups[1].Value[0]
            : Separators.MaxBy(each => CsvRows.Read(file, each).Take(SampledRows).Count(HasNameAndNumber));
        var rows = CsvRows.Read(file, separator).Skip(declared.Success ? 1 : 0).ToList();
        if (rows is [.., { IsUnclosed: true } last])
        {
            throw file.Failure(
                last.Line, "a quote is never closed. Close it, or copy the file again if it is cut off.");
        }

        if (!rows.Exists(HasNameAndNumber))
        {
            throw file.Failure(rows.Count == 1
                ? "it has only one row. It needs a header, and a row for each file."
                : "no row has a path and a number. Separate the columns with commas, semicolons or tabs.");
        }

        var sample = rows[..Math.Min(rows.Count, SampledRows)];
        var header = FindHeader(file, sample);
        var body = rows.FindAll(row => row.Line > header.Line && !row.Cells.SequenceEqual(header.Cells));
        var column = FindPathColumn(file, header, body[..Math.Min(body.Count, SampledRows)]);
        body.RemoveAll(row => row.Cells[0].StartsWith('#') && !HasNameAndNumber(row));
        if (body.Find(row => row.Cells.Skip(header.Cells.Length).Any(cell => cell != "")) is { } wide)
        {
            throw file.Failure(wide.Line, $"it has {wide.Cells.Length} cells, and the header in line {header.Line} has "
                + $"{header.Cells.Length}. Put quotes around a cell that holds the separator.");
        }

        return new CsvSheet(separator, header, column, body);
    }

    private static bool HasNameAndNumber(CsvRow row) =>
        row.Cells.Any(IsAmount) && row.Cells.Any(cell => cell != "" && !IsAmount(cell));

    private static bool IsAmount(string cell) => CellNumber.Parse(cell).IsNumber || CellNumber.UnitOf(cell) != "";

    private static bool IsPath(string cell) =>
        cell.Any(char.IsLetter) && PathShape().IsMatch(cell) && !CellNumber.IsBlank(cell) && !IsAmount(cell);

    private static bool IsFileInFolder(string cell) => IsPath(cell) && Path.HasExtension(cell)
        && cell.AsSpan().ContainsAny('/', '\\') && !cell.StartsWith("http", StringComparison.Ordinal);

    /// <summary>The columns with at least half as many paths as the one with the most. All, if none has any.</summary>
    private static int[] ColumnsOfPaths(List<CsvRow> rows, int width)
    {
        var counts = Enumerable.Range(0, width).Select(column => rows.Count(row => IsPath(row[column]))).ToArray();
        var most = counts.Max();
        return [.. Enumerable.Range(0, width).Where(column => counts[column] * 2 >= most)];
    }

    private static CsvRow FindHeader(UserFile file, List<CsvRow> rows)
    {
        var columns = ColumnsOfPaths(rows, rows.Max(row => row.Cells.Length));
        bool HasPath(CsvRow row) => columns.Any(column => IsPath(row[column]));
        bool NamesPaths(CsvRow row) => row.Filled > 1 && columns.Any(column => PathTitle().IsMatch(row[column]));
        var first = rows.Find(row => !NamesPaths(row) && HasPath(row) && HasNameAndNumber(row))
            ?? rows.Find(HasNameAndNumber)!;
        var above = rows.FindAll(row => row.Line < first.Line);
        return above.FindLast(NamesPaths)
            ?? rows.Find(row => row.Filled > 1 && row.Cells.Any(IsCalledPath))
            ?? above.FindLast(row => !HasPath(row) && row.Cells.Skip(1).Any(cell => cell != ""))
            ?? throw file.Failure(first.Line, "no header comes before this row. Add one, such as path,bugs.");
    }

    private static bool IsCalledPath(string title) => title.Equals("path", StringComparison.OrdinalIgnoreCase);

    private static int FindPathColumn(UserFile file, CsvRow header, List<CsvRow> rows)
    {
        var all = Enumerable.Range(0, header.Cells.Length).ToArray();
        var columns = Array.FindAll(all, column => IsCalledPath(header[column]));
        if (columns is [])
        {
            // Where one column has folders and names, and another the names alone, the first is meant.
            columns = ColumnsOfPaths(rows, all.Length);
            columns = Prefer(columns, column => rows.Exists(row => IsFileInFolder(row[column])));
            columns = Prefer(columns, column => PathTitle().IsMatch(header[column]));
        }

        var titles = Wording.Some([.. columns.Select(column => Wording.Quote(header[column]))], 5);
        return columns is [var only]
            ? only
            : throw file.Failure(header.Line, $"cannot tell which of {titles} holds the paths. Name that one path.");
    }

    private static int[] Prefer(int[] columns, Predicate<int> test) =>
        Array.FindAll(columns, test) is [_, ..] better ? better : columns;

    [GeneratedRegex("^\"?sep=(.)", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"[/\\]|\.\w{1,12}$")]
    private static partial Regex PathShape();

    [GeneratedRegex(
        @"^#?\s*((relative|full|source)?[ _-]?(file[ _-]?(name|path)?|path(name)?)s?|name|location|entity|component)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex PathTitle();
}
