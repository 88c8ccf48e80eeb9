using System.Text.RegularExpressions;

namespace CodeCity.Reports;

/// <summary>
/// Renders a document as GitHub and GitLab read Markdown. No text in it can become markup, a link or a mention.
/// </summary>
internal static partial class MarkdownReport
{
    private const int TrendWidth = 72;

    public static string Render(IEnumerable<Block> blocks) =>
        string.Join("\n\n", blocks.Select(Render).Where(text => text != "")) + "\n";

    private static string Render(Block block) => block switch
    {
        // A comment on a pull request is part of a page, so its title is not the largest there is.
        Heading heading => $"{new string('#', heading.Level + 1)} {Escape(heading.Text)}",
        Paragraph paragraph => AtLineStart(Inline(paragraph.Text)),
        Bullets bullets => string.Join('\n', bullets.Items.Select(item => $"- {AtLineStart(Inline(item))}")),
        Facts facts =>
            string.Join('\n', facts.Items.Select(fact => $"- **{Escape(fact.Label)}:** {Inline(fact.Value)}")),
        Trend trend => $"{Escape(trend.From)} `{trend.Draw(TrendWidth)}` {Escape(trend.To)}",
        Table { Rows: [] } => "",
        Table table => string.Join('\n', [
            Row(table.Columns.Select(column => Escape(column.Title))),
            Row(table.Columns.Select(column => column.Kind == ColumnKind.Number ? "--:" : "---")),
            .. table.Rows.Select(row => Row(row.Select(Inline)))]),
        Details details => $"<details>\n<summary>{System.Net.WebUtility.HtmlEncode(Wording.Visible(details.Title))}"
            + $"</summary>\n\n{Render(details.Blocks)}\n</details>",
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Inline(Phrase phrase) => string.Concat(phrase.Runs.Select(run => run.Tone switch
    {
        _ when string.IsNullOrWhiteSpace(run.Text) => Escape(run.Text),

        // Parsers disagree on a pipe within code in a table.
        Tone.Code when !run.Text.AsSpan().ContainsAny('`', '|') => $"`{Wording.Visible(run.Text)}`",
        Tone.Strong or Tone.Bad or Tone.Good => $"**{Escape(run.Text.Trim())}**",
        _ => Escape(run.Text),
    }));

    /// <summary>A backslash stops no mention, reference or bare link, but a space of no width does.</summary>
    private static string Escape(string text) =>
        Linked().Replace(Markup().Replace(Wording.Visible(text), @"\$0"), "$0&#8203;").Replace("|", "&#124;");

    private static string AtLineStart(string text) => BlockMarker().Replace(text.TrimStart(), @"$0\");

    [GeneratedRegex(@"[\\`*\[\]<>~&$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])")]
    private static partial Regex Markup();

    [GeneratedRegex(@"@|[#!](?=\d)|:(?=//|[\w+-]+:)|\bwww(?=\.)|\bGH(?=-\d)", RegexOptions.IgnoreCase)]
    private static partial Regex Linked();

    [GeneratedRegex(@"^(\d+(?=[.)]( |$))|(?=[-+=]))")]
    private static partial Regex BlockMarker();
}
