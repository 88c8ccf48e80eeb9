using CodeCity.Code.Facts;
using CodeCity.Code.TreeSitter;

namespace CodeCity.Code.Extraction;

/// <summary>A text, and what the queries found in it, sorted by role.</summary>
internal sealed class Captured
{
    /// <summary>A capture can be any expression, and the manifest shows some of them.</summary>
    private const int MaxTextLength = 400;

    private static readonly int RoleCount = Enum.GetValues<Role>().Length;

    private readonly List<Match>[] _byRole = new List<Match>[RoleCount];
    private readonly Dictionary<long, List<string>> _tagsByNode = [];
    private readonly List<int> _lineStarts = [0];
    private readonly Dictionary<string, List<int>> _regionEdges = [];

    public Captured(string text, List<Match> matches)
    {
        Text = text;
        for (var feed = text.IndexOf('\n'); feed >= 0; feed = text.IndexOf('\n', feed + 1))
        {
            _lineStarts.Add(feed + 1);
        }

        matches.ForEach(Add);
        foreach (var region in InOrder(Role.Within))
        {
            // Starts and ends take turns, halfway between doubled offsets. One region inside another adds nothing.
            _regionEdges.TryAdd(region.Name.Label, []);
            if (_regionEdges[region.Name.Label] is var edges && (edges is [] || edges[^1] < 2 * region.Start))
            {
                edges.AddRange((2 * region.Start) - 1, (2 * region.End) - 1);
            }
        }
    }

    public string Text { get; }

    public List<Match> With(Role role) => _byRole[(int)role] ??= [];

    /// <summary>Each node once: outer ones before those inside them.</summary>
    public Capture[] InOrder(Role role)
    {
        var captures = new List<Capture>();
        foreach (var match in With(role))
        {
            foreach (var capture in match.Captures)
            {
                if (capture.Role == role)
                {
                    captures.Add(capture);
                }
            }
        }

        captures.Sort(Compare);
        var previous = default(Capture);
        captures.RemoveAll(capture => previous == (previous = capture));
        return [.. captures];
    }

    public string TextOf(Capture capture) => Text.Substring(capture.Start, Math.Min(capture.Length, MaxTextLength));

    /// <summary>Cut off at the end of its first line.</summary>
    public Place PlaceOf(int start, int length)
    {
        var found = _lineStarts.BinarySearch(start);
        var line = found >= 0 ? found + 1 : ~found;
        var lineEnd = line < _lineStarts.Count ? _lineStarts[line] - 1 : Text.Length;
        return new Place(line, start - _lineStarts[line - 1], Math.Min(length, lineEnd - start));
    }

    public Place PlaceOf(Capture capture) => PlaceOf(capture.Start, capture.Length);

    /// <summary>
    /// Adds the tags of a match, those that other patterns put on its node, and those of its regions.
    /// </summary>
    public string[] AddTags(string[] tags, Match match, Capture node)
    {
        void Add(string tag) => tags = tags.Contains(tag) ? tags : [.. tags, tag];

        foreach (var capture in match.Captures)
        {
            if (capture.Role == Role.Is)
            {
                Add(capture.Name.Label);
            }
        }

        _tagsByNode.GetValueOrDefault(node.Key)?.ForEach(Add);
        foreach (var (tag, edges) in _regionEdges)
        {
            if (~edges.BinarySearch(2 * node.Start) % 2 == 1)
            {
                Add(tag);
            }
        }

        return tags;
    }

    private static int Compare(Capture a, Capture b) =>
        a.Start != b.Start ? a.Start - b.Start
        : a.End != b.End ? b.End - a.End
        : string.CompareOrdinal(a.Name.Label, b.Name.Label);

    private void Add(Match match)
    {
        var roles = 0L;
        foreach (var capture in match.Captures)
        {
            var bit = 1L << (int)capture.Role;
            if ((roles & bit) == 0)
            {
                With(capture.Role).Add(match);
                roles |= bit;
            }
        }

        const long Tagged = (1L << (int)Role.Definition) | (1L << (int)Role.Import);
        if ((roles & (1L << (int)Role.Is)) != 0 && (roles & Tagged) == 0)
        {
            foreach (var tag in Array.FindAll(match.Captures, capture => capture.Role == Role.Is))
            {
                _tagsByNode.TryAdd(tag.Key, []);
                _tagsByNode[tag.Key].Add(tag.Name.Label);
            }
        }
    }
}
