using CodeCity.Configs;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents;

/// <summary>
/// What a tool says. One offset and one limit turn the pages of all its lists, and a later page holds nothing but the
/// lists that go on.
/// </summary>
internal sealed class Answer(Question question, int defaultLimit = Answer.LongList)
{
    public const int LongList = 20;

    /// <summary>For an answer of several lists.</summary>
    public const int ShortList = 10;

    private static readonly NumberParameter Offset = new("offset", "Skip this many rows of each list.", 0);
    private static readonly NumberParameter Limit = new("limit", "The most rows of each list.", 1, 200);

    private readonly int _offset = question.Arguments[Offset] ?? 0;
    private readonly int _limit = question.Arguments[Limit] ?? defaultLimit;
    private readonly List<Block> _blocks = [];
    private int _longest;

    public static Parameter[] Paging => [Offset, Limit];

    public Answer Add(params IEnumerable<Block> blocks)
    {
        _blocks.AddRange(_offset == 0 ? blocks : []);
        return this;
    }

    public Answer Say(Phrase sentence) => Add(new Paragraph(sentence));

    /// <summary>
    /// Says which files the scan leaves out, and why facts on these subjects are missing, so that a short list is not
    /// taken for all.
    /// </summary>
    public Answer Caveats(params GapSubject[] subjects)
    {
        var gaps = (question.Scan.Manifest.Overview?.Gaps ?? []).Where(gap => subjects.Contains(gap.Subject));
        var notes = gaps.Select(gap => gap.Message).ToList();
        if (TeamConfig.FiltersOf(question.Scan.Options, beyond: new ScanOptions()) is [_, ..] filters)
        {
            notes.Add($"The scan is narrowed, and knows no other files: {string.Join("; ", filters)}.");
        }

        return Add(notes.Select(note => new Paragraph("Note: " + note)));
    }

    /// <param name="items">Null where they are unknown.</param>
    /// <param name="total">If there are more than <paramref name="items"/> holds.</param>
    public Answer List<T>(string title, IReadOnlyList<T>? items, Func<IEnumerable<T>, Table> table, int? total = null)
    {
        if (items is null or [])
        {
            return Say($"{title}: {(items is null ? "unknown" : "none")}.");
        }

        _longest = Math.Max(_longest, items.Count);
        if (_offset < items.Count)
        {
            var (end, all) = (_offset + Math.Min(_limit, items.Count - _offset), total ?? items.Count);
            var range = _offset == 0 && end == all ? $"{all:N0}" : $"{_offset + 1:N0}-{end:N0} of {all:N0}";
            var rest = end < items.Count ? $"; next offset {end}" : end < all ? "; no more are kept" : "";
            _blocks.AddRange([new Heading($"{title} ({range}{rest})"), table(items.Skip(_offset).Take(_limit))]);
        }

        return this;
    }

    public Answer List<T>(string title, IReadOnlyList<T>? items, string[] columns, Func<T, Phrase[]> row) =>
        List(title, items, page => new Table([.. columns.Select(name => new Column(name))], [.. page.Select(row)]));

    public override string ToString() => _blocks is []
        ? $"Nothing is left at offset {_offset}. The longest list has {Wording.Count(_longest, "row")}."
        : AgentText.Render(_blocks);
}
