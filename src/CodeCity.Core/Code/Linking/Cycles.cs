namespace CodeCity.Code.Linking;

/// <summary>
/// A graph can have exponentially many cycles. These are the ones worth showing: for each node, a shortest one through
/// it.
/// </summary>
internal sealed class Cycles
{
    /// <summary>The edges that one pass of searches may follow.</summary>
    private const long MaxSteps = 10_000_000;

    private readonly int[][] _edges;
    private readonly int[] _component;
    private readonly int[] _cameFrom;
    private readonly int[] _searchedFrom;
    private readonly Queue<(int Node, int Length)> _queue = [];
    private long _steps;

    /// <param name="edges">For each node, the other nodes that it points at.</param>
    public Cycles(int[][] edges)
    {
        _edges = edges;
        _component = Components(edges);
        (_cameFrom, _searchedFrom) = (new int[edges.Length], new int[edges.Length]);
    }

    public bool Includes(int node) => Array.Exists(_edges[node], next => _component[next] == _component[node]);

    /// <summary>Smallest first. Each starts at its lowest node, and each node points at the next.</summary>
    public List<int[]> Shortest(int limit)
    {
        var found = new SortedSet<int[]>(Comparer<int[]>.Create(
            (a, b) => a.Length != b.Length ? a.Length - b.Length : a.AsSpan().SequenceCompareTo(b)));
        var pending = Enumerable.Range(0, _edges.Length).Where(Includes).ToList();
        bool Settle(int node, int maxLength)
        {
            // Once the list is full, only a cycle no longer than its last is worth looking for.
            var cycle = Through(node, found.Count < limit ? maxLength : Math.Min(maxLength, found.Max!.Length));
            if (cycle is not null && found.Add(cycle) && found.Count > limit)
            {
                found.Remove(found.Max!);
            }

            return cycle is not null;
        }

        // Short cycles are cheap to find, so they are all found before long ones can spend the budget.
        foreach (var maxLength in (int[])[2, 4, int.MaxValue])
        {
            _steps = 0;
            Array.Fill(_searchedFrom, -1);
            pending.RemoveAll(node => _steps > MaxSteps || Settle(node, maxLength));
        }

        return [.. found];
    }

    /// <summary>A shortest cycle that starts with this edge. Null if the edge is in none.</summary>
    public int[]? Along(int from, int to)
    {
        var cameFrom = new Dictionary<int, int> { [to] = from };
        var queue = new Queue<int>(_component[from] == _component[to] ? [to] : []);
        while (!cameFrom.ContainsKey(from) && queue.TryDequeue(out var node))
        {
            foreach (var next in _edges[node])
            {
                if (_component[next] == _component[from] && cameFrom.TryAdd(next, node))
                {
                    queue.Enqueue(next);
                }
            }
        }

        var way = new Stack<int>();
        for (var node = from; node != to && cameFrom.TryGetValue(node, out node);)
        {
            way.Push(node);
        }

        return way.Count > 0 ? [from, .. way] : null;
    }

    /// <summary>Tarjan's strongly connected components, with a stack of its own in place of recursion.</summary>
    private static int[] Components(int[][] edges)
    {
        var (order, low, nextEdge) = (new int[edges.Length], new int[edges.Length], new int[edges.Length]);
        var component = new int[edges.Length];
        var (path, open) = (new Stack<int>(), new Stack<int>());
        var visited = 0;
        void Enter(int node)
        {
            order[node] = low[node] = ++visited;
            path.Push(node);
            open.Push(node);
        }

        for (var root = 0; root < edges.Length; root++)
        {
            if (order[root] == 0)
            {
                Enter(root);
            }

            while (path.TryPeek(out var node))
            {
                if (nextEdge[node] == edges[node].Length)
                {
                    path.Pop();
                    while (low[node] == order[node] && component[node] == 0)
                    {
                        component[open.Pop()] = order[node];
                    }
                }
                else if (edges[node][nextEdge[node]] is var next && order[next] == 0)
                {
                    Enter(next);
                }
                else
                {
                    low[node] = component[next] == 0 ? Math.Min(low[node], low[next]) : low[node];
                    nextEdge[node]++;
                }
            }
        }

        return component;
    }

    private int[]? Through(int start, int maxLength)
    {
        _queue.Clear();
        _queue.Enqueue((start, 1));
        while (_queue.TryDequeue(out var item) && item is var (node, length))
        {
            _steps += _edges[node].Length;
            foreach (var next in _edges[node])
            {
                if (next == start)
                {
                    return Trace(node, length);
                }

                if (length < maxLength && _component[next] == _component[start] && _searchedFrom[next] != start)
                {
                    (_searchedFrom[next], _cameFrom[next]) = (start, node);
                    _queue.Enqueue((next, length + 1));
                }
            }
        }

        return null;
    }

    private int[] Trace(int last, int length)
    {
        var cycle = new int[length];
        for (var index = length - 1; index >= 0; index--, last = _cameFrom[last])
        {
            cycle[index] = last;
        }

        var lowest = Array.IndexOf(cycle, cycle.Min());
        return [.. cycle[lowest..], .. cycle[..lowest]];
    }
}
