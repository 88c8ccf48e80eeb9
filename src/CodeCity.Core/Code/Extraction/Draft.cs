using CodeCity.Code.Facts;
using CodeCity.Code.TreeSitter;

namespace CodeCity.Code.Extraction;

/// <summary>A definition while it is put together from all the matches that share its name.</summary>
internal sealed class Draft
{
    private int _pattern = int.MaxValue;

    public SymbolKind Kind { get; private set; }

    public Capture Node { get; private set; }

    public Capture? Name { get; private init; }

    public Capture? Declared { get; private set; }

    public Capture? Value { get; private set; }

    public Capture? Owner { get; private set; }

    /// <summary>The owner, where it is written before the name.</summary>
    public List<Capture>? Qualifiers { get; private set; }

    public Capture? Body { get; private set; }

    public int Parameters { get; private set; } = -1;

    public int OptionalParameters { get; set; }

    public string[] Tags { get; private set; } = [];

    public int Index { get; set; } = -1;

    public int Scope { get; set; }

    public int Inside { get; set; } = -1;

    public int Decisions { get; set; }

    public List<int>? Bases { get; set; }

    public int Start => Name?.Start ?? Node.Start;

    public bool IsContainer => Kind <= SymbolKind.Object;

    public bool IsCallable => Kind is >= SymbolKind.Function and <= SymbolKind.Macro;

    public bool IsFunction => IsCallable && Kind != SymbolKind.Macro && !Tags.Contains("declaration");

    /// <summary>In the order of their names. A nameless one yields to a named one of the same node.</summary>
    public static List<Draft> Collect(Captured captured, Shapes shapes)
    {
        var byName = new Dictionary<long, Draft>();
        var kinds = new Dictionary<string, SymbolKind>();
        foreach (var match in captured.With(Role.Definition))
        {
            var (node, name) = (match[Role.Definition]!.Value, match[Role.Name]);
            List<Capture>? qualifiers = null;
            name = name is { Name.Label: "declarator" } declarator ? shapes.BareName(declarator, ref qualifiers) : name;
            // A parser that recovers from an error may invent a name with no text.
            if (name is { Length: 0 })
            {
                continue;
            }

            var key = name?.Key ?? ~node.Key;
            var draft = byName.GetValueOrDefault(key) ?? (byName[key] = new Draft { Name = name });
            draft.Qualifiers ??= qualifiers;
            draft.Add(match, node, captured);
            if (node.Name.Label is [_, ..] label && match.Pattern < draft._pattern)
            {
                draft.Kind = kinds.TryGetValue(label, out var kind) ? kind : kinds[label] = KindOf(label);
                (draft._pattern, draft.Node) = (match.Pattern, node);
            }
        }

        foreach (var named in byName.Values.Where(draft => draft.Name is not null).ToList())
        {
            byName.Remove(~named.Node.Key);
        }

        var drafts = byName.Values.Where(draft => draft._pattern != int.MaxValue).ToList();
        drafts.Sort((a, b) => a.Start != b.Start ? a.Start - b.Start : b.Node.End - a.Node.End);
        return drafts;
    }

    private static SymbolKind KindOf(string label) => Enum.Parse<SymbolKind>(label.Replace("-", ""), ignoreCase: true);

    private void Add(Match match, Capture node, Captured captured)
    {
        Declared ??= match[Role.Declared];
        Value ??= match[Role.Value];
        Owner ??= match[Role.Owner];
        Body ??= match[Role.Body];
        Parameters = match[Role.Parameters]?.Children ?? Parameters;
        Tags = captured.AddTags(Tags, match, node);
    }
}
