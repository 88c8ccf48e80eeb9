using CodeCity.Code.Facts;

namespace CodeCity.Code.Linking;

/// <summary>The names of a library's containers and of their members. Arrays and indexing are <c>[</c>.</summary>
internal sealed record ContainerWords
{
    /// <summary>Types that hold values of their first type argument.</summary>
    public required HashSet<string> Lists { get; init; }

    /// <summary>Types that hold values of their last type argument, by key.</summary>
    public HashSet<string> Maps { get; init; } = [];

    /// <summary>Types that have the members of their first type argument.</summary>
    public HashSet<string> Pointers { get; init; } = [];

    /// <summary>Members of a list that give a list of the same values.</summary>
    public HashSet<string> Keeping { get; init; } = [];

    /// <summary>Members of a list that give one of its values.</summary>
    public required HashSet<string> Taking { get; init; }

    /// <summary>Members of a map that give one of its values.</summary>
    public HashSet<string> Finding { get; init; } = [];

    public static HashSet<string> Of(string words) => [.. words.Split([' ', '\n'])];
}

/// <summary>
/// Follows values through the containers of a standard library, whose source is not in the city. A resolver opts in by
/// passing its <c>Choose</c> and <c>ValueOf</c> through here.
/// </summary>
internal sealed class Containers(Binder binder, ContainerWords words)
{
    /// <summary>Stands for a container's name or member. It has no file, so it makes no link and no edge.</summary>
    private static readonly Entity[] Library = [Entity.OfNamespace("[]")];

    private readonly Dictionary<(Entity Element, bool IsMap), Entity> _holders = [];
    private readonly Dictionary<Entity, (Entity Element, bool IsMap)> _held = [];

    public Entity[] Choose(SourceFile file, Reference reference, Entity[] found) =>
        found is [] && (IsContainer(reference) || Held(binder.ValueOf(file, reference.Receiver)) is not null)
            ? Library
            : found;

    /// <summary>Null where no container is involved.</summary>
    public Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity)
    {
        if (entity.Definition is { Declared: < 0 } variable && variable.Is("element"))
        {
            return Each(binder.ValueOf(entity.File!, variable.Value));
        }

        // An alias such as Rust's `io::Result<T>` keeps the name, and the meaning, of what it stands for.
        if (entity != Library[0] && !(entity.Definition is { Kind: SymbolKind.Type } && IsContainer(reference)))
        {
            return null;
        }

        if (IsContainer(reference))
        {
            var isMap = words.Maps.Contains(reference.Name);
            var values = binder.ValueOf(file, reference.TypeArguments[isMap ? ^1 : 0]);
            return words.Pointers.Contains(reference.Name) ? values : Holding(values, isMap);
        }

        var receivers = binder.ValueOf(file, reference.Receiver);
        return Held(receivers) switch
        {
            (var value, true) when reference.Name is "values" or "Values" => Holding([value]),
            (var value, true) when words.Finding.Contains(reference.Name) => [value],
            (var value, false) when words.Taking.Contains(reference.Name) => [value],
            (_, false) when words.Keeping.Contains(reference.Name) => receivers,
            _ => [],
        };
    }

    /// <summary>What a loop over these values gives.</summary>
    public Entity[] Each(Entity[] values) => Held(values) is (var element, false) ? [element] : [];

    /// <summary>What a map holds.</summary>
    public Entity[] ValuesOf(Entity[] values) => Held(values) is (var element, true) ? [element] : [];

    public Entity[] Holding(Entity[] values, bool isMap = false)
    {
        if (values is not [var element])
        {
            return [];
        }

        if (!_holders.TryGetValue((element, isMap), out var holder))
        {
            _holders[(element, isMap)] = holder = Entity.OfNamespace($"[{_holders.Count}]");
            _held[holder] = (element, isMap);
        }

        return [holder];
    }

    private bool IsContainer(Reference reference) => reference is { NamesType: true, TypeArguments: [_, ..] }
        && (words.Lists.Contains(reference.Name) || words.Maps.Contains(reference.Name)
            || words.Pointers.Contains(reference.Name));

    private (Entity Element, bool IsMap)? Held(Entity[] values)
    {
        if (values is [{ Definition: { Kind: SymbolKind.Type } alias, File: { } file }])
        {
            values = binder.ValueOf(file, alias.Declared);
        }

        return values is [{ File: null } holder] && _held.TryGetValue(holder, out var held) ? held : null;
    }
}
