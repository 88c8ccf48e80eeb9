using System.Text;

namespace CodeCity.Joins;

/// <param name="Line">Where it starts, from 1.</param>
internal sealed record CsvRow(int Line, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public int Filled => Cells.Count(cell => cell != "");

    /// <summary>A quote in it is never closed, so it runs to the end of the file.</summary>
    public bool IsUnclosed { get; init; }
}

/// <summary>Splits text as RFC 4180 does, and forgives ragged rows, padding and stray quotes.</summary>
internal static class CsvRows
{
    private static readonly char[] Invisible = ['\uFEFF', '\u200B', '\u200E', '\u200F', '\u202A', '\u202C'];

    /// <summary>Cells are trimmed, and rows with nothing in them are left out.</summary>
    public static IEnumerable<CsvRow> Read(UserFile file, char separator)
    {
        using var reader = file.OpenText();
        var (cells, cell) = (new List<string>(), new StringBuilder());
        var (number, start, isQuoted) = (0, 0, false);
        while (reader.ReadLine() is { } line)
        {
            number++;
            start = isQuoted ? start : number;
            var isBlank = !isQuoted;
            for (var at = 0; at < line.Length; at++)
            {
                var letter = line[at];
                if (letter == '"' && isQuoted && line.AsSpan(at + 1) is ['"', ..])
                {
                    cell.Append(line[++at]);
                }
                else if (letter == '"' && (isQuoted || isBlank))
                {
                    (isQuoted, isBlank) = (!isQuoted, false);
                }
                else if (letter == separator && !isQuoted)
                {
                    cells.Add(Take(cell));
                    isBlank = true;
                }
                else
                {
                    cell.Append(letter);
                    isBlank &= char.IsWhiteSpace(letter) || letter == '\uFEFF';
                }
            }

            if (isQuoted)
            {
                cell.Append('\n');
                continue;
            }

            cells.Add(Take(cell));
            if (cells.Exists(text => text != ""))
            {
                yield return new CsvRow(start, [.. cells]);
            }

            cells.Clear();
        }

        if (isQuoted)
        {
            yield return new CsvRow(start, [.. cells]) { IsUnclosed = true };
        }
    }

    /// <summary>Undoes both ways of telling a spreadsheet that a cell is text: ="a" and '=a.</summary>
    private static string Take(StringBuilder cell)
    {
        var text = cell.ToString().Trim().Trim(Invisible).Trim();
        cell.Clear();
        return text switch
        {
            ['=', '"', .. var inner, '"'] => inner,
            ['\'', '=' or '+' or '-' or '@' or '\'', ..] => text[1..],
            _ => text,
        };
    }
}
