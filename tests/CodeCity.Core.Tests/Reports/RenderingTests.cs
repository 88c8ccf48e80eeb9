using CodeCity.Reports;

namespace CodeCity.Tests;

public sealed class RenderingTests
{
    private const string Hostile = "a|b`<img src=x>[l](u) *@all* #12 \e[2J\nhttps://x";

    private static readonly Table Findings = new(
        [new("File"), new("Lines", ColumnKind.Number), new("", ColumnKind.Bar), new("Why", ColumnKind.Prose)],
        [
            [Phrase.Code("src/checkout/basket/cart.ts"), "1,200", Phrase.Bar(0.5), "It changes often, and is long."],
            [Phrase.Code("a b.ts"), "7", Phrase.Bar(0), "Nothing imports " + Phrase.Code("a b.ts") + "."],
        ]);

    [Fact]
    public void A_table_gives_way_step_by_step_as_the_terminal_narrows()
    {
        Assert.Equal(
            """
              File                         Lines              Why
              src/checkout/basket/cart.ts  1,200  ██████████  It changes often, and is long.
              a b.ts                           7              Nothing imports a b.ts.

            """,
            TextReport.Render([Findings], 80));
        Assert.Equal(
            """
              File                         Lines
              src/checkout/basket/cart.ts  1,200
                It changes often, and is long.
              a b.ts                           7
                Nothing imports a b.ts.

            """,
            TextReport.Render([Findings], 40));
    }

    [Fact]
    public void At_any_width_no_line_is_too_long_and_no_text_is_lost()
    {
        Block[] blocks =
        [
            new Heading(new string('n', 70), 1), Findings, new Bullets([Hostile]),
            new Trend([.. Enumerable.Range(0, 120)], "a", "b"),
            new Facts([("Entry points", Phrase.Code("設定/設定設定設定設定設定設定設定設定設定設定.ts"))]),
        ];
        static int Cells(string text) => text.Length + text.Count(letter => letter is '設' or '定');
        for (var width = TextReport.MinWidth; width <= 130; width++)
        {
            var text = TextReport.Render(blocks, width, measure: Cells);
            Assert.All(text.Split('\n'), line => Assert.InRange(Cells(line), 0, width));
            var letters = text.Replace("\n", "").Replace(" ", "");
            Assert.All(
                ["src/checkout/basket/cart.ts", "1,200", "Itchangesoften,andislong.", @"\u001b[2J\u000a"],
                part => Assert.Contains(part, letters, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void A_shallow_clone_credits_nobody()
    {
        using var whole = TestFolder.Repository().Write("a.rb").Commit("Ann").Write("b.md").Commit("Bob");
        using var shallow = whole.CloneTo(new TestFolder(), "--depth=1");
        static string ReportOf(TestFolder folder) => TextReport.Render(CityReport.Of(folder.Scan(), []).Blocks);

        Assert.Contains("Truck factor  1 (Ann)", ReportOf(whole));
        var text = ReportOf(shallow);
        Assert.Contains("1 commit of a shallow clone", text);
        Assert.DoesNotContain("Bob", text);
    }

    [Fact]
    public void In_Markdown_a_name_is_no_markup_link_or_mention()
    {
        const string Escaped =
            @"a&#124;b\`\<img src=x\>\[l\](u) \*@&#8203;all\* \#&#8203;12 \\u001b\[2J\\u000ahttps:&#8203;//x";
        Assert.Equal(
            $"| A | B |\n| --- | --: |\n| {Escaped} | `_a_ <b>` |\n\n- \\- a_b\n- 1\\. \\_c\\_\n",
            MarkdownReport.Render(
            [
                new Table([new("A"), new("B", ColumnKind.Number)], [[Phrase.Code(Hostile), Phrase.Code("_a_ <b>")]]),
                new Bullets(["- a_b", "1. _c_"]),
            ]));
    }
}
