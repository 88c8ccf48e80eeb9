using CodeCity.Code.Facts;
using CodeCity.Code.TreeSitter;

namespace CodeCity.Code.Extraction;

/// <summary>Nests a file's scopes by their offsets, and puts each definition into one.</summary>
internal sealed class ScopeTree
{
    private readonly List<Node> _nodes;
    private readonly int[] _starts;

    public ScopeTree(Captured captured, List<Draft> drafts)
    {
        var byRange = new Dictionary<long, Node>();
        var bodies = new HashSet<long>();
        foreach (var draft in drafts.Where(draft => draft.Kind <= SymbolKind.Property))
        {
            // `namespace A;` and `package a;` hold all that follows them.
            var range = draft.Tags.Contains("rest") ? draft.Node with { End = int.MaxValue - 1 } : draft.Node;
            byRange.TryAdd(range.Key, new Node(range.Start, range.End) { Owner = draft });
            bodies.Add(draft.Body?.Key ?? -1);
        }

        foreach (var match in captured.With(Role.Scope))
        {
            if (match[Role.Scope] is { } scope && !bodies.Contains(scope.Key))
            {
                var node = byRange.GetValueOrDefault(scope.Key)
                    ?? (byRange[scope.Key] = new Node(scope.Start, scope.End));
                node.Kind = scope.Name.Label switch
                {
                    "function" => ScopeKind.Function,
                    "closure" => ScopeKind.Closure,
                    _ => node.Kind,
                };
            }
        }

        _nodes = [new Node(-1, int.MaxValue), .. byRange.Values];
        _nodes.Sort((a, b) => a.Start != b.Start ? a.Start - b.Start : b.End - a.End);
        _starts = new int[_nodes.Count];
        Nest();
        drafts.ForEach(Place);
    }

    public int At(int offset)
    {
        var found = Array.BinarySearch(_starts, 1, _starts.Length - 1, offset);
        var index = found >= 0 ? found : ~found - 1;
        while (index + 1 < _starts.Length && _starts[index + 1] == offset)
        {
            index++;
        }

        return Enclosing(index, offset);
    }

    /// <summary>The innermost definition around an offset that passes the test.</summary>
    public Draft? OwnerAt(int offset, Func<Draft, bool> test) =>
        _nodes[Climb(At(offset), node => node.Owner is { } owner && test(owner))].Owner;

    /// <summary>Whether the scope is that of a function or a block, whose names nothing outside can reach.</summary>
    public bool IsLocal(int scope) => scope != 0 && _nodes[scope].Owner is not { IsContainer: true };

    /// <summary>For after the drafts have their indices.</summary>
    public Scope[] ToArray() => [.. _nodes.Select(node => new Scope(node.Parent, node.Owner?.Index ?? -1, node.Kind))];

    private void Nest()
    {
        for (var index = 1; index < _nodes.Count; index++)
        {
            var node = _nodes[index];
            _starts[index] = node.Start;
            node.Parent = Enclosing(index - 1, node.Start);
            node.Owner?.Inside = index;
        }
    }

    private int Enclosing(int index, int offset)
    {
        while (_nodes[index].End <= offset)
        {
            index = _nodes[index].Parent;
        }

        return index;
    }

    private void Place(Draft draft)
    {
        draft.Scope = draft.Inside >= 0 ? _nodes[draft.Inside].Parent : At(draft.Start);
        if (draft.Tags.Contains("hoisted"))
        {
            draft.Scope = Climb(draft.Scope, node => node.Kind != ScopeKind.Block || node.Owner is not null);
        }
        else if (draft.Tags.Contains("member"))
        {
            var type = Climb(
                draft.Scope, node => node.Kind == ScopeKind.Function || node.Owner is { IsContainer: true });
            // Where `this` is no type that is known, it is declared nowhere.
            draft.Scope = _nodes[type].Owner is { IsContainer: true } ? type : -1;
        }
    }

    /// <summary>Ends at the file's scope if no other passes.</summary>
    private int Climb(int index, Func<Node, bool> test)
    {
        while (index > 0 && !test(_nodes[index]))
        {
            index = _nodes[index].Parent;
        }

        return index;
    }

    private sealed class Node(int start, int end)
    {
        public int Start => start;

        public int End => end;

        public int Parent { get; set; } = -1;

        public Draft? Owner { get; init; }

        public ScopeKind Kind { get; set; }
    }
}
