using CodeCity.Manifests;

namespace CodeCity.Reports;

/// <summary>The parts of a report that tell of findings, and of the checks on them.</summary>
internal static class FindingSections
{
    private const int TopFindings = 15;

    /// <summary>Keeps a report on every kind within the 65,536 characters of a comment on a pull request.</summary>
    private const int MaxFailures = 100;
    private const int MaxPaths = 6;

    public static IEnumerable<Block> Checks(Manifest manifest, IReadOnlyList<Check> checks)
    {
        if (checks is [])
        {
            yield break;
        }

        yield return new Heading("Checks");
        yield return new Table(
            [new("Result"), new("Kind"), new("Found", ColumnKind.Number), new("", ColumnKind.Prose)],
            [
                .. checks.Select(check => new Phrase[]
                {
                    check.Verdict switch
                    {
                        Verdict.Failed => Phrase.Of("✗ failed", Tone.Bad),
                        Verdict.Passed => Phrase.Of("✓ passed", Tone.Good),
                        _ => Phrase.Of("? not checked", Tone.Warning),
                    },
                    check.Kind,
                    check.Verdict == Verdict.Unchecked ? "" : $"{check.Count:N0}",
                    check.Caveat ?? "",
                }),
            ]);

        var failed = checks.Where(check => check.Verdict == Verdict.Failed).ToList();
        foreach (var check in failed)
        {
            var shown = (manifest.Findings ?? []).Where(each => each.Kind == check.Kind)
                .Take(MaxFailures / failed.Count).ToList();
            yield return new Heading($"Failed: {check.Kind}");
            yield return Table(shown, hasKind: false);
            if (check.Count > shown.Count)
            {
                yield return More(check.Count - shown.Count);
            }
        }
    }

    /// <param name="shownAbove">The kinds that have a section of their own.</param>
    public static IEnumerable<Block> Top(Manifest manifest, IReadOnlyCollection<string> shownAbove)
    {
        if (manifest.Findings is not { } findings)
        {
            yield break;
        }

        var counts = FindingKinds.All.Union(findings.Select(finding => finding.Kind)).Except(shownAbove)
            .Select(kind => (Kind: kind, Count: Check.CountOf(manifest, kind))).Where(each => each.Count > 0).ToList();
        var top = findings.Where(finding => !shownAbove.Contains(finding.Kind)).Take(TopFindings).ToList();
        var total = counts.Sum(each => each.Count);
        yield return new Heading(shownAbove.Count > 0 ? "Other findings" : "Findings");
        yield return new Paragraph(total == 0
            ? "None."
            : Phrase.Join(" · ", counts.Select(each => $"{each.Kind} " + Phrase.Of($"{each.Count:N0}", Tone.Strong))));
        yield return Table(top, hasKind: true);
        if (total > top.Count)
        {
            yield return More(total - top.Count);
        }
    }

    public static Table Table(IEnumerable<Finding> findings, bool hasKind = true, int maxPaths = MaxPaths)
    {
        Column[] kind = hasKind ? [new("Kind")] : [];
        return new Table(
            [new("Severity"), .. kind, new("File"), new("Why", ColumnKind.Prose)],
            [
                .. findings.Select(finding => (Phrase[])
                [
                    Label(finding.Severity),
                    .. kind.Select(_ => (Phrase)finding.Kind),
                    Phrase.Code(IsOfRoot(finding) ? "./" : finding.Paths is [var first, ..] ? first : ""),
                    Explain(finding, maxPaths),
                ]),
            ]);
    }

    /// <summary>Its paths are only a sample, and none of them is at fault.</summary>
    private static bool IsOfRoot(Finding finding) => finding.Kind == FindingKinds.CrowdedRoot;

    private static Paragraph More(int count) =>
        new(Phrase.Of($"And {count:N0} more. --format json lists up to 500 of a kind.", Tone.Muted));

    private static Phrase Label(Severity severity) => severity switch
    {
        Severity.High => Phrase.Of("high", Tone.Bad),
        Severity.Medium => Phrase.Of("medium", Tone.Warning),
        _ => Phrase.Of("low", Tone.Muted),
    };

    /// <summary>The paths after the first, which reads on from the column before, and then the message.</summary>
    private static Phrase Explain(Finding finding, int maxPaths)
    {
        var others = finding.Paths.Skip(1).ToList();
        if (IsOfRoot(finding) || others.TrueForAll(path => finding.Message.Contains(path, StringComparison.Ordinal)))
        {
            return finding.Message;
        }

        var isCycle = finding.Kind == FindingKinds.Cycle;
        var paths = Phrase.Join(isCycle ? " → " : ", ", others.Take(maxPaths).Select(Phrase.Code));
        var rest = others.Count > maxPaths ? $" and {others.Count - maxPaths:N0} more" : "";
        return (isCycle ? "→ " : "and ") + paths + rest + ". " + finding.Message;
    }
}
