using CodeCity.Code.Facts;

namespace CodeCity.Code.Linking;

/// <summary>Finds the members of types: in all their parts, in what is attached to them, and in their bases.</summary>
internal sealed class Members(Resolver resolver)
{
    private const int MaxAncestors = 64;

    private readonly Dictionary<Entity, Entity[]> _attached = [];
    private ILookup<string, Entity>? _byOwnerName;

    /// <summary>
    /// Those of the nearest type that has any that fit. What it extends comes before what it implements.
    /// </summary>
    public Entity[] Of(Entity container, SourceFile file, Reference reference)
    {
        if (container.Definition is null)
        {
            return resolver.Binder.Fitting(file, reference, resolver.MemberOf(file, container, reference.Name));
        }

        foreach (var type in Lineage(container))
        {
            if (resolver.Binder.Fitting(file, reference, Own(type, reference.Name)) is [_, ..] found)
            {
                return resolver.MembersAreInScope
                    ? found
                    : Binder.Prefer(found, member => member.Definition!.Is("static") != container.IsInstance);
            }
        }

        return container.Definition.Kind is SymbolKind.Namespace or SymbolKind.Module
            ? resolver.Binder.Fitting(file, reference, resolver.MemberOf(file, container, reference.Name))
            : [];
    }

    /// <summary>The type and then its known ancestors, each once.</summary>
    public IEnumerable<Entity> Lineage(Entity type)
    {
        var seen = new List<Entity> { type with { IsInstance = false } };
        for (var next = 0; next < seen.Count && next < MaxAncestors; next++)
        {
            yield return seen[next];
            // A base goes before those that are waiting, unless it is an interface.
            var place = next + 1;
            foreach (var parent in BasesOf(seen[next]).Select(each => each with { IsInstance = false }))
            {
                if (parent.Definition is { } definition && !seen.Contains(parent))
                {
                    seen.Insert(definition.Kind == SymbolKind.Interface ? seen.Count : place++, parent);
                }
            }
        }
    }

    /// <summary>What <c>super</c> means in a type.</summary>
    public IEnumerable<Entity> Extended(Entity type) =>
        BasesOf(type with { IsInstance = false }).Where(each => each.Definition is { Kind: not SymbolKind.Interface });

    /// <summary>The members of that name, without inherited ones.</summary>
    public IEnumerable<Entity> Own(Entity type, string name) => Bodies(type)
        .SelectMany(part => part.File!.Declared(part.Definition!.Inside, name))
        .Concat(AttachedTo(type).Where(each => each.Definition is { Kind: not SymbolKind.Extension } it
            && it.Name == name));

    public Entity[] ConstructorsOf(Entity type, int arguments) => type.Definition is { IsType: true }
        ? [.. Bodies(type).SelectMany(DirectlyIn)
            .Concat(AttachedTo(type))
            .Where(each => each.Definition is { Kind: SymbolKind.Constructor } found
                && found.Takes(arguments) && !found.Is("static"))]
        : [];

    private static IEnumerable<Entity> DirectlyIn(Entity type) => type.File!.Entities.Skip(type.Index)
        .TakeWhile(each => each.Definition!.Place.IsBefore(type.Definition!.End))
        .Where(each => each.Definition!.Scope == type.Definition!.Inside);

    private IEnumerable<Entity> Bodies(Entity type) =>
        resolver.PartsOf(type).Where(part => part.Definition!.IsContainer)
            .Concat(AttachedTo(type).Where(each => each.Definition!.Kind == SymbolKind.Extension));

    private IEnumerable<Entity> BasesOf(Entity type) => Bodies(type).SelectMany(part =>
        (part.Definition is { Kind: SymbolKind.Type, Declared: >= 0 } alias ? [alias.Declared] : part.Definition!.Bases)
            .SelectMany(reference => resolver.Binder.ValueOf(part.File!, reference)));

    /// <summary>The definitions whose <c>@owner</c> is this type.</summary>
    private Entity[] AttachedTo(Entity type)
    {
        _byOwnerName ??= resolver.Files.SelectMany(file => file.Entities).Where(each => each.Definition!.Owner >= 0)
            .ToLookup(each => each.File!.Symbols.References[each.Definition!.Owner].Name);
        if (!_byOwnerName.Contains(type.Definition!.Name))
        {
            return [];
        }

        if (!_attached.TryGetValue(type, out var attached))
        {
            _attached[type] = [];
            _attached[type] = attached = [.. _byOwnerName[type.Definition.Name]
                .Where(each => resolver.Binder.Bind(each.File!, each.Definition!.Owner).Contains(type))];
        }

        return attached;
    }
}
