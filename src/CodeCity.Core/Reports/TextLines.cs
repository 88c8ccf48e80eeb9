using System.Globalization;
using System.Text.RegularExpressions;

namespace CodeCity.Reports;

/// <summary>Measures, wraps and colours phrases for a terminal.</summary>
/// <param name="Measure">The cells that a text takes, which is not its length in every script.</param>
internal sealed partial record TextLines(bool HasColour, Func<string, int> Measure)
{
    public int WidthOf(Phrase phrase) => phrase.Runs.Sum(run => Measure(Wording.Visible(run.Text)));

    public string Paint(Phrase phrase) => string.Concat(phrase.Runs.Select(run =>
        HasColour && run.Text != "" && CodeOf(run.Tone) is { } code
            ? $"\e[{code}m{Wording.Visible(run.Text)}\e[0m"
            : Wording.Visible(run.Text)));

    /// <summary>Breaks at spaces. A path stays whole if a line can hold it, and else breaks after a slash.</summary>
    public List<Phrase> Wrap(Phrase phrase, int width)
    {
        var (lines, line, used, gap) = (new List<Phrase>(), new List<Run>(), 0, (Run?)null);
        foreach (var word in Words(phrase).SelectMany(word => Split(word, width)))
        {
            if (word is [{ Text: [' ', ..] } space] && string.IsNullOrWhiteSpace(space.Text))
            {
                gap = used > 0 ? space : null;
                continue;
            }

            var size = word.Sum(run => Measure(run.Text));
            if (used > 0 && used + (gap?.Text.Length ?? 0) + size > width)
            {
                lines.Add(new Phrase(line));
                (line, used, gap) = ([], 0, null);
            }

            foreach (var run in gap is null ? word : word.Prepend(gap))
            {
                Append(line, run);
            }

            (used, gap) = (used + (gap?.Text.Length ?? 0) + size, null);
        }

        return [.. lines, new Phrase(line)];
    }

    private static void Append(List<Run> line, Run run)
    {
        if (line is [.., var last] && last.Tone == run.Tone)
        {
            line[^1] = last with { Text = last.Text + run.Text };
        }
        else
        {
            line.Add(run);
        }
    }

    /// <summary>Words and the gaps between them. A word may have several tones, as a path and its comma.</summary>
    private static List<List<Run>> Words(Phrase phrase)
    {
        List<List<Run>> words = [[]];
        foreach (var run in phrase.Runs)
        {
            var text = Wording.Visible(run.Text);
            foreach (var piece in run.Tone == Tone.Code ? [text] : Gaps().Split(text))
            {
                if (piece is [' ', ..] && run.Tone != Tone.Code)
                {
                    words.AddRange([[run with { Text = piece }], []]);
                }
                else if (piece != "")
                {
                    words[^1].Add(run with { Text = piece });
                }
            }
        }

        return words.FindAll(word => word.Count > 0);
    }

    private IEnumerable<List<Run>> Split(List<Run> word, int width) => word.Sum(run => Measure(run.Text)) <= width
        ? [word]
        : word.SelectMany(run => AfterSlash().Split(run.Text)
            .SelectMany(piece => Measure(piece) <= width ? [piece] : Letters(piece))
            .Select(piece => new List<Run> { run with { Text = piece } }));

    private static IEnumerable<string> Letters(string text)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(text); letters.MoveNext();)
        {
            yield return letters.GetTextElement();
        }
    }

    /// <summary>The terminal's own palette, so that it reads on a light and on a dark ground.</summary>
    private static string? CodeOf(Tone tone) => tone switch
    {
        Tone.Strong => "1",
        Tone.Muted => "2",
        Tone.Code => "36",
        Tone.Good => "1;32",
        Tone.Warning => "33",
        Tone.Bad => "1;31",
        _ => null,
    };

    [GeneratedRegex("( +)")]
    private static partial Regex Gaps();

    [GeneratedRegex("(?<=/)")]
    private static partial Regex AfterSlash();
}
