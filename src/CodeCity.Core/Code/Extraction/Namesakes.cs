using CodeCity.Code.Facts;

namespace CodeCity.Code.Extraction;

/// <summary>Counts the definitions that one lookup would find together, all of which each use has to weigh.</summary>
internal static class Namesakes
{
    /// <summary>The size of the largest group. The parts of a type or a namespace count as one scope.</summary>
    public static int MostIn(FileSymbols symbols)
    {
        var (scopes, definitions, references) = symbols;
        var firstParts = new Dictionary<(int Scope, string Name), int>();
        var merged = new int[scopes.Length];
        for (var index = 1; index < scopes.Length; index++)
        {
            var (parent, owner, _) = scopes[index];
            merged[index] = owner >= 0 && definitions[owner] is { IsContainer: true, Name: [_, ..] name }
                && !firstParts.TryAdd((merged[parent], name), index)
                ? firstParts[(merged[parent], name)]
                : index;
        }

        return definitions.Where(each => each is not ({ Name: "" } or { Name: "_", IsValue: true }))
            .CountBy(each => (merged[each.Scope], each.Owner < 0 ? null : references[each.Owner].Name, each.Name))
            .Select(group => group.Value).DefaultIfEmpty().Max();
    }
}
