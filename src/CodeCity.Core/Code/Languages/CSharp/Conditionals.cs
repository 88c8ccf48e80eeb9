namespace CodeCity.Code.Languages.CSharp;

/// <summary>
/// The grammar takes <c>#if</c> around whole declarations and statements only. Where one cuts through a construct, its
/// directives and all but its first branch are blanked, which leaves code that some configuration compiles.
/// </summary>
internal static class Conditionals
{
    public static string Flatten(string text)
    {
        if (!text.Contains("#if", StringComparison.Ordinal))
        {
            return text;
        }

        var kept = text.ToCharArray();
        var open = new Stack<Group>();
        var (depth, isBetweenStatements) = (0, true);
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range).Trim();
            if (line is not ['#', .. var rest])
            {
                line = line.IndexOf("//") is >= 0 and var comment ? line[..comment].TrimEnd() : line;
                depth += line.Count('{') - line.Count('}');
                isBetweenStatements = line is [.., var last] ? last is ';' or '{' or '}' or '/' : isBetweenStatements;
                continue;
            }

            var directive = rest.TrimStart();
            if (directive.StartsWith("if"))
            {
                open.Push(new Group(depth, [range]) { IsWhole = isBetweenStatements });
            }
            else if ((directive.StartsWith("el") || directive.StartsWith("endif")) && open.TryPeek(out var group))
            {
                group.Lines.Add(range);
                group.IsWhole &= isBetweenStatements && depth == group.Depth;
                if (directive.StartsWith("endif") && !open.Pop().IsWhole)
                {
                    Blank(kept.AsSpan(group.Lines[0]));
                    Blank(kept.AsSpan(group.Lines[1].Start..range.End));
                }
            }
        }

        return new string(kept);
    }

    private static void Blank(Span<char> text)
    {
        foreach (ref var unit in text)
        {
            unit = unit == '\n' ? unit : ' ';
        }
    }

    private sealed record Group(int Depth, List<Range> Lines)
    {
        public bool IsWhole { get; set; }
    }
}
