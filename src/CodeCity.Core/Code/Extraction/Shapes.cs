using CodeCity.Code.TreeSitter;

namespace CodeCity.Code.Extraction;

/// <summary>
/// What the queries say a node is: a member, a call, a creation or a wrapper. The earliest pattern wins.
/// </summary>
internal sealed class Shapes
{
    private readonly Dictionary<long, Match> _byNode = [];

    public Shapes(Captured captured)
    {
        foreach (var role in (ReadOnlySpan<Role>)[Role.New, Role.Call, Role.Member, Role.Wrapper])
        {
            foreach (var match in captured.With(role))
            {
                var key = match[role]!.Value.Key;
                // Nodes are known by their range, so a wrapper that adds no text would stand for itself.
                if (match[Role.Inner]?.Key != key
                    && (!_byNode.TryGetValue(key, out var other) || match.Pattern < other.Pattern))
                {
                    _byNode[key] = match;
                }
            }
        }
    }

    public Match? Of(Capture node) => _byNode.GetValueOrDefault(node.Key);

    /// <summary>
    /// A name may be wrapped, as in <c>B&lt;T&gt;</c> and <c>*f()</c>, or qualified, as in <c>a::b::f</c>.
    /// </summary>
    /// <param name="qualifiers">Gets those that are passed on the way, from the left.</param>
    public Capture BareName(Capture name, ref List<Capture>? qualifiers)
    {
        while (Of(name) is { } shape && (shape[Role.Inner] ?? shape[Role.Name]) is { } inner
            && inner.Length < name.Length)
        {
            if (shape[Role.Receiver] is { } qualifier)
            {
                (qualifiers ??= []).Add(qualifier);
            }

            name = inner;
        }

        return name;
    }
}
