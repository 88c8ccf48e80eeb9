namespace CodeCity.Code.Linking;

/// <summary>
/// A graph can have exponentially many cycles. These are the ones worth showing: for each node, a shortest one through
/// it.
/// </summary>
internal sealed class Cycles
{
    /// <summary>The edges that one pass of searches may follow.</summary>
    private const long MaxSteps = 50_000_000;

    private readonly int[][] _edges;
    private readonly int[] _component;
    private readonly int[] _cameFrom;
    private readonly int[] _searchedFrom;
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
        Array.Fill(_searchedFrom, -1);
        _steps = 0;
        for (var node = 0; node < _edges.Length && _steps < MaxSteps; node++)
        {
            // Once the list is full, only a shorter cycle is worth looking for.
            if (Includes(node) && Through(node, found.Count < limit ? int.MaxValue : found.Max!.Length) is { } cycle
                && found.Add(cycle) && found.Count > limit)
            {
                found.Remove(found.Max!);
            }
        }

        return [.. found];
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
        List<int> level = [start];
        for (var length = 1; length <= maxLength && level.Count > 0; length++)
        {
            var further = new List<int>();
            foreach (var node in level)
            {
                _steps += _edges[node].Length;
                foreach (var next in _edges[node])
                {
                    if (next == start)
                    {
                        return Trace(node, length);
                    }

                    if (_component[next] == _component[start] && _searchedFrom[next] != start)
                    {
                        (_searchedFrom[next], _cameFrom[next]) = (start, node);
                        further.Add(next);
                    }
                }
            }

            level = further;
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
