using System.Text;

namespace CodeCity.Reports;

/// <summary>Renders a document for a terminal. No line is wider than asked, and no text is cut off.</summary>
internal sealed class TextReport
{
    public const int DefaultWidth = 100;
    public const int MinWidth = 20;

    /// <summary>Longer lines of prose are hard to follow.</summary>
    private const int MaxProse = 110;
    private const int MinProse = 48;
    private const int Indent = 2;
    private const string Gap = "  ";

    private readonly StringBuilder _text = new();
    private readonly TextLines _lines;
    private readonly int _width;

    private TextReport(int width, TextLines lines) => (_width, _lines) = (Math.Max(MinWidth, width), lines);

    public static string Render(
        IEnumerable<Block> blocks, int width = DefaultWidth, bool hasColour = false, Func<string, int>? measure = null)
    {
        var report = new TextReport(width, new TextLines(hasColour, measure ?? (text => text.Length)));
        report.Write(blocks);
        return report._text.ToString();
    }

    private void Write(IEnumerable<Block> blocks)
    {
        Block? previous = null;
        foreach (var block in blocks.Where(block => block is not Table { Rows: [] }))
        {
            _text.Append(previous is null or Heading ? "" : "\n");
            Write(block, isUnderTitle: previous is Heading { Level: 1 });
            previous = block;
        }
    }

    private void Write(Block block, bool isUnderTitle)
    {
        switch (block)
        {
            case Heading heading:
                _text.Append(isUnderTitle ? "\n" : "");
                Wrapped(0, "", Phrase.Of(heading.Text, Tone.Strong));
                break;
            case Paragraph paragraph:
                Wrapped(isUnderTitle ? 0 : Indent, "", paragraph.Text);
                break;
            case Bullets bullets:
                bullets.Items.ToList().ForEach(item => Wrapped(Indent, Phrase.Of("• ", Tone.Muted), item));
                break;
            case Facts facts:
                WriteFacts(facts.Items, Indent);
                break;
            case Trend trend:
                var chart = trend.Draw(Math.Min(_width, MaxProse) - Indent);
                var room = chart.Length - trend.From.Length - trend.To.Length;
                var between = room > 3 ? new string(' ', room) : " to ";
                Line(Indent, Phrase.Code(chart));
                Wrapped(Indent, "", Phrase.Of(trend.From + between + trend.To, Tone.Muted));
                break;
            case Table table:
                WriteTable(table);
                break;
            case Details details:
                var hasHeading = details.Blocks is [Heading, ..];
                Write(hasHeading ? details.Blocks : [new Heading(details.Title), .. details.Blocks]);
                break;
        }
    }

    private void WriteFacts(IReadOnlyList<(string Label, Phrase Value)> facts, int indent)
    {
        var labels = facts.Select(fact => _lines.WidthOf(fact.Label)).DefaultIfEmpty().Max();
        foreach (var (label, value) in facts)
        {
            if (indent + labels + Gap.Length <= _width / 2)
            {
                Wrapped(indent, Pad(Phrase.Of(label, Tone.Muted), labels, ColumnKind.Text) + Gap, value);
            }
            else
            {
                Wrapped(indent, "", Phrase.Of(label + ": ", Tone.Muted) + value);
            }
        }
    }

    /// <summary>As room runs out, prose goes below its row, then bars go, and at last rows become lists.</summary>
    private void WriteTable(Table table)
    {
        Phrase[] titles = [.. table.Columns.Select(column => Phrase.Of(column.Title, Tone.Muted))];
        var widths = titles.Select((_, at) => table.Rows.Append(titles).Max(row => _lines.WidthOf(row[at]))).ToArray();
        var prose = table.Columns[^1].Kind == ColumnKind.Prose ? titles.Length - 1 : (int?)null;
        var shown = Enumerable.Range(0, prose ?? titles.Length).ToList();
        int Room() => _width - Indent - shown.Sum(at => widths[at] + Gap.Length);
        if (Room() < -Gap.Length)
        {
            shown.RemoveAll(at => table.Columns[at].Kind == ColumnKind.Bar);
        }

        if (Room() < -Gap.Length)
        {
            WriteStacked(table, shown, prose);
            return;
        }

        var isBeside = prose is { } last && Room() >= Math.Min(MinProse, widths[last]);
        foreach (var row in table.Rows.Prepend(titles))
        {
            var cells = Phrase.Join(Gap, shown.Select(at => Pad(row[at], widths[at], table.Columns[at].Kind)));
            if (isBeside)
            {
                Wrapped(Indent, cells + Gap, row[^1]);
                continue;
            }

            Line(Indent, cells);
            if (prose is not null && row != titles && !row[^1].IsEmpty)
            {
                var under = Indent + widths[0] + Gap.Length;
                Wrapped(_width - under >= MinProse ? under : 2 * Indent, "", row[^1]);
            }
        }
    }

    private void WriteStacked(Table table, List<int> shown, int? prose)
    {
        foreach (var row in table.Rows)
        {
            var numbers = shown.FindAll(at => table.Columns[at].Kind == ColumnKind.Number && !row[at].IsEmpty);
            Wrapped(Indent, "", Phrase.Join(Gap, shown.Except(numbers).Select(at => row[at])), hanging: Indent);
            if (numbers is not [])
            {
                Wrapped(2 * Indent, "", Phrase.Join(
                    ", ", numbers.Select(at => Phrase.Of(table.Columns[at].Title + " ", Tone.Muted) + row[at])));
            }

            if (prose is not null && !row[^1].IsEmpty)
            {
                Wrapped(2 * Indent, "", row[^1]);
            }
        }
    }

    private Phrase Pad(Phrase cell, int width, ColumnKind kind)
    {
        var spaces = new string(' ', width - _lines.WidthOf(cell));
        return kind switch
        {
            ColumnKind.Number => spaces + cell,
            ColumnKind.Bar => Phrase.Code(cell.ToString()) + spaces,
            _ => cell + spaces,
        };
    }

    /// <summary>The lines after the first start below the text, not below its lead.</summary>
    private void Wrapped(int indent, Phrase lead, Phrase text, int hanging = 0)
    {
        var start = indent + _lines.WidthOf(lead) + hanging;
        foreach (var (number, line) in _lines.Wrap(text, Math.Min(MaxProse, _width - start)).Index())
        {
            Line(number == 0 ? indent : start, number == 0 ? lead + line : line);
        }
    }

    private void Line(int indent, Phrase line) =>
        _text.Append((new string(' ', indent) + _lines.Paint(line)).TrimEnd(' ')).Append('\n');
}
