using CodeCity.Code.Facts;
using CodeCity.Code.TreeSitter;

namespace CodeCity.Code.Extraction;

/// <summary>
/// Turns nodes into chains of references. Queries give the shapes of members, calls and wrappers one level at a time,
/// and a node that has no shape is a name if it is one word.
/// </summary>
internal sealed class ReferenceBuilder(Captured captured, Shapes shapes, ScopeTree scopes)
{
    private const int MaxChain = 48;
    private const int Unknown = Reference.UnknownReceiver;

    private readonly Dictionary<int, int> _byNameOffset = [];

    public List<Reference> References { get; } = [];

    /// <summary>
    /// Outer nodes come first, so that the <c>B</c> of <c>A.B</c> is never taken for a name by itself.
    /// </summary>
    public void AddAll(Role role, ReferenceKind kind)
    {
        foreach (var node in captured.InOrder(role))
        {
            Add(node, kind);
        }
    }

    /// <summary>A name is added once, as the kind that it is first asked for.</summary>
    /// <param name="scope">Where to look its names up, if not where they stand.</param>
    /// <returns>Its index, or -1 if there is no node or it names nothing.</returns>
    public int Add(Capture? node, ReferenceKind kind, int? scope = null) =>
        node is null ? -1 : Math.Max(-1, Build(node.Value, new Request(kind, scope)));

    public int AddQualifiers(List<Capture> names, int scope) =>
        Math.Max(-1, Chain(names, new Request(ReferenceKind.Qualifier, scope)));

    /// <summary>For when all the names that can have any have been added.</summary>
    public void AddTypeArguments()
    {
        foreach (var matches in captured.With(Role.Generic).GroupBy(match => match[Role.Generic]!.Value))
        {
            if (Add(matches.Key, ReferenceKind.Type) is >= 0 and var index)
            {
                var arguments = matches.Select(match => match[Role.Argument]!.Value).OrderBy(each => each.Start);
                int[] types = [.. arguments.Select(argument => Add(argument, ReferenceKind.Type))];
                References[index] = References[index] with { TypeArguments = types };
            }
        }
    }

    private static bool IsWord(ReadOnlySpan<char> text)
    {
        foreach (var unit in text)
        {
            if (!char.IsAsciiLetterOrDigit(unit) && unit is not ('_' or '$' or '@' or > '\u00A0'))
            {
                return false;
            }
        }

        return text is [not (>= '0' and <= '9'), ..];
    }

    private int Build(Capture node, Request request)
    {
        if (request.Depth == 0)
        {
            return Unknown;
        }

        request = request with { Depth = request.Depth - 1 };
        if (shapes.Of(node) is not { } shape)
        {
            return IsWord(captured.Text.AsSpan(node.Start, node.Length)) ? Named(node, null, request) : Unknown;
        }

        if (shape[Role.Inner] is { } inner)
        {
            return Build(inner, inner.Name.Label == "type" ? request with { Kind = ReferenceKind.Type } : request);
        }

        if (shape[Role.Member] is null)
        {
            // What a call returns is not known well enough to be called in its turn.
            if (request.IsCallee)
            {
                return Unknown;
            }

            var kind = shape[Role.New] is null ? ReferenceKind.Call : ReferenceKind.New;
            request = request with { Kind = kind, Arguments = CountArguments(shape) };
        }

        return shape[Role.Name] is { } name ? Named(name, shape[Role.Receiver], request)
            : shape[Role.Callee] is { } callee ? Build(callee, request)
            : Unknown;
    }

    private static int CountArguments(Match call) => call[Role.Arguments] is { } list
        ? list.Children + (list.Name.Label == "piped" ? 1 : 0)
        : -1;

    private int Named(Capture name, Capture? receiver, Request request)
    {
        List<Capture>? qualifiers = null;
        name = shapes.BareName(name, ref qualifiers);
        if (_byNameOffset.TryGetValue(name.Start, out var known) || name.Length == 0)
        {
            return name.Length == 0 ? Unknown : known;
        }

        var isValue = request.Kind is ReferenceKind.Name or ReferenceKind.Call && receiver?.Name.Label != "path";
        var before = request with { Kind = isValue ? ReferenceKind.Name : ReferenceKind.Qualifier, Arguments = -1 };
        var receiverIndex = receiver is null ? request.Prefix : Build(receiver.Value, before);
        receiverIndex = qualifiers is null ? receiverIndex : Chain(qualifiers, before with { Prefix = receiverIndex });
        var (place, scope) = (captured.PlaceOf(name), request.Scope ?? scopes.At(name.Start));
        References.Add(new(captured.TextOf(name), request.Kind, place, scope, receiverIndex, request.Arguments));
        return _byNameOffset[name.Start] = References.Count - 1;
    }

    private int Chain(List<Capture> names, Request request)
    {
        foreach (var name in names)
        {
            request = request with { Prefix = Build(name, request) };
        }

        return request.Prefix;
    }

    /// <param name="Prefix">The receiver of the leftmost name, for grammars that nest to the right.</param>
    private readonly record struct Request(
        ReferenceKind Kind, int? Scope, int Arguments = -1, int Depth = MaxChain, int Prefix = Reference.NoReceiver)
    {
        public bool IsCallee => Kind is ReferenceKind.Call or ReferenceKind.New;
    }
}
