using System.Text.RegularExpressions;
using CodeCity.Reports;

namespace CodeCity.Agents;

/// <summary>
/// Renders a document for a model, with no padding and no ornament. Text from a repository can neither start a line
/// nor end the backticks around it.
/// </summary>
internal static partial class AgentText
{
    public static string Render(IEnumerable<Block> blocks) =>
        string.Join('\n', blocks.SelectMany(Lines)).Replace("\n\n\n", "\n\n").Trim('\n');

    public static string Line(Phrase phrase) => string.Concat(phrase.Runs.Select(run =>
        run is { Tone: Tone.Code, Text: not "" }
            ? $"`{Spelled(run.Text).Replace("`", @"\u0060")}`"
            : Spelled(run.Text)));

    public static CodeCityException Refusal(Phrase why) => new(Line(why));

    /// <summary>Lets a path be passed back as an answer spelled it.</summary>
    public static string Unspelled(string text) =>
        Escape().Replace(text, match => ((char)Convert.ToInt32(match.Value[2..], 16)).ToString());

    private static IEnumerable<string> Lines(Block block) => block switch
    {
        Heading heading => ["", $"{new string('#', heading.Level)} {Spelled(heading.Text)}"],
        Paragraph paragraph => [Line(paragraph.Text)],
        Bullets bullets => bullets.Items.Select(item => "- " + Line(item)),
        Facts facts => facts.Items.Select(fact => Line($"{fact.Label}: " + fact.Value)),
        Table table => [.. Lines(table), ""],
        Details details => details.Blocks.SelectMany(Lines),
        _ => [],
    };

    private static IEnumerable<string> Lines(Table table)
    {
        var shown = Enumerable.Range(0, table.Columns.Count).Where(at =>
            table.Columns[at].Kind != ColumnKind.Bar && table.Rows.Any(row => !row[at].IsEmpty)).ToList();
        Phrase[][] head = shown.Count > 1 ? [[.. table.Columns.Select(column => (Phrase)column.Title)]] : [];
        return head.Concat(table.Rows).Select(row =>
            string.Join(" | ", shown.Select(at => Line(row[at]))).TrimEnd(' ', '|'));
    }

    /// <summary>A model reads Unicode's tag characters, and the person who watches it sees nothing.</summary>
    private static string Spelled(string text) => Tag().Replace(
        Wording.Visible(text), match => string.Concat(match.Value.Select(half => $"\\u{(int)half:x4}")));

    [GeneratedRegex(@"\uDB40[\uDC00-\uDDEF]")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\\u[0-9a-f]{4}")]
    private static partial Regex Escape();
}
