using System.Text.Json.Nodes;

namespace CodeCity.Reports;

/// <summary>What a report says, apart from how it looks. Any text in it may come from a repository.</summary>
/// <param name="Blocks">For people: rendered as text or Markdown.</param>
/// <param name="Data">For programs: the same facts as values, with no display cap.</param>
internal sealed record Document(IReadOnlyList<Block> Blocks, JsonObject Data);

internal enum Tone
{
    Plain,
    Strong,
    Muted,

    /// <summary>A path, a flag or an id.</summary>
    Code,
    Good,
    Warning,
    Bad,
}

internal sealed record Run(string Text, Tone Tone = Tone.Plain);

/// <summary>One line of text. Strings convert to it, and + joins two.</summary>
internal sealed record Phrase(params IReadOnlyList<Run> Runs)
{
    public bool IsEmpty => Runs.All(run => run.Text == "");

    public static implicit operator Phrase(string text) => new(new Run(text));

    public static Phrase operator +(Phrase left, Phrase right) => new([.. left.Runs, .. right.Runs]);

    public static Phrase Of(string text, Tone tone) => new(new Run(text, tone));

    public static Phrase Code(string text) => Of(text, Tone.Code);

    public static Phrase Join(string separator, IEnumerable<Phrase> parts) =>
        new([.. parts.SelectMany(part => part.Runs.Prepend(new Run(separator))).Skip(1)]);

    /// <summary>A share from 0 to 1 as a bar, for a column of <see cref="ColumnKind.Bar"/>.</summary>
    public static Phrase Bar(double share)
    {
        const int Cells = 20;
        var eighths = (int)Math.Round(Math.Clamp(share, 0, 1) * Cells * 8);
        return new string('█', eighths / 8) + (eighths % 8 > 0 ? "▏▎▍▌▋▊▉"[eighths % 8 - 1] : "");
    }

    public override string ToString() => string.Concat(Runs.Select(run => run.Text));
}

internal abstract record Block;

/// <param name="Level">1 for the title, and 2 for a section.</param>
internal sealed record Heading(string Text, int Level = 2) : Block;

internal sealed record Paragraph(Phrase Text) : Block;

internal sealed record Bullets(IReadOnlyList<Phrase> Items) : Block;

internal sealed record Facts(IReadOnlyList<(string Label, Phrase Value)> Items) : Block;

/// <summary>A small chart of counts, oldest first. Where there is no room, neighbours are averaged.</summary>
internal sealed record Trend(IReadOnlyList<int> Counts, string From, string To) : Block
{
    private const string Levels = "·▁▂▃▄▅▆▇█";

    public string Draw(int width)
    {
        var step = (Counts.Count + width - 1) / width;
        var means = Counts.Chunk(Math.Max(1, step)).Select(chunk => chunk.Average()).ToList();
        var most = means.DefaultIfEmpty().Max();
        return string.Concat(means.Select(mean => Levels[mean <= 0 ? 0 : (int)Math.Ceiling(mean / most * 8)]));
    }
}

/// <summary>One with no rows is not shown.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<Phrase[]> Rows) : Block;

internal sealed record Column(string Title, ColumnKind Kind = ColumnKind.Text);

internal enum ColumnKind
{
    Text,

    /// <summary>Aligned to the right.</summary>
    Number,

    /// <summary>An ornament, and the first thing to go where there is no room.</summary>
    Bar,

    /// <summary>Sentences, in the last column. They wrap, or go below their row.</summary>
    Prose,
}

/// <summary>A part under a title, which starts folded in Markdown.</summary>
internal sealed record Details(string Title, IReadOnlyList<Block> Blocks) : Block;
