using CodeCity.Code.Facts;

namespace CodeCity.Code.Linking;

/// <summary>
/// Finds what references stand for, by scopes, imports and the types of receivers. A name is never matched by its
/// spelling alone, so no answer is the usual one for a receiver of unknown type.
/// </summary>
internal sealed class Binder(Resolver resolver)
{
    /// <summary>Declarations can depend on each other in a chain of any length, and the stack cannot.</summary>
    private const int MaxDepth = 64;

    private readonly Dictionary<SourceFile, Memo> _memos = [];
    private readonly string[] _selfWords = resolver.SelfWords;
    private readonly string[] _superWords = resolver.SuperWords;
    private int _depth;

    public Members Members => field ??= new Members(resolver);

    /// <summary>What a reference names. Several entities are candidates.</summary>
    public Entity[] Bind(SourceFile file, int reference) =>
        reference < 0 ? [] : Remember(MemoOf(file).Names, file, reference, isValue: false);

    /// <summary>What a reference gives, as something whose members can be looked up.</summary>
    public Entity[] ValueOf(SourceFile file, int reference) =>
        reference < 0 ? [] : Remember(MemoOf(file).Values, file, reference, isValue: true);

    /// <summary>
    /// Like <see cref="Bind"/>, but creating a type leads to its constructor, and a body beats a prototype.
    /// </summary>
    public Entity[] Targets(SourceFile file, int index)
    {
        var reference = file.Symbols.References[index];
        var found = Bind(file, index).SelectMany(entity =>
            reference.IsCall && Members.ConstructorsOf(entity, reference.Arguments) is [_, ..] constructors
                ? constructors
                : [entity]);
        return Prefer([.. found.Distinct()], entity => entity.Definition?.Is("declaration") != true);
    }

    /// <summary>Looks a name up from its scope outward, as if it had no receiver.</summary>
    public Entity[] Lookup(SourceFile file, Reference reference)
    {
        var imports = MemoOf(file).Imports[reference.Name];
        for (var scope = reference.Scope; scope >= 0; scope = file.Symbols.Scopes[scope].Parent)
        {
            // An import hides what lies further out even when it leads nowhere.
            if (imports.Any(import => import.Scope == scope))
            {
                var imported = imports.Where(import => import.Scope == scope)
                    .SelectMany(each => resolver.Imported(file, each));
                return Fitting(file, reference, imported);
            }

            if (Declared(file, scope, reference) is [_, ..] declared)
            {
                return declared;
            }

            if (Fitting(file, reference, resolver.Ambient(file, scope, reference)) is [_, ..] ambient)
            {
                return ambient;
            }
        }

        return [];
    }

    /// <summary>The type that code in this scope is a member of.</summary>
    public Entity[] Self(SourceFile file, int scope)
    {
        var (isInstance, isInMethod) = (true, false);
        for (; scope > 0; scope = file.Symbols.Scopes[scope].Parent)
        {
            var (_, index, kind) = file.Symbols.Scopes[scope];
            var definition = index < 0 ? null : file.Symbols.Definitions[index];
            if (definition is { Owner: >= 0, IsType: false })
            {
                return ValueOf(file, definition.Owner);
            }

            // An object is `this` in its methods only: not in its other values, nor in its arrow functions.
            if (definition is { Kind: SymbolKind.Object } && !isInMethod)
            {
                continue;
            }

            if (definition is { IsContainer: true } || kind == ScopeKind.Function)
            {
                return definition is { IsContainer: true } ? [new Entity(file, index) { IsInstance = isInstance }] : [];
            }

            isInstance = definition?.Is("static") != true;
            isInMethod = definition is { Kind: SymbolKind.Method } && kind == ScopeKind.Block;
        }

        return [];
    }

    public Entity[] Fitting(SourceFile file, Reference reference, IEnumerable<Entity> entities) =>
        entities is IReadOnlyCollection<Entity> { Count: 0 }
            ? []
            : [.. entities.Where(entity => resolver.Fits(file, reference, entity)).Distinct()];

    /// <summary>Those that pass the test, unless none does.</summary>
    public static Entity[] Prefer(Entity[] entities, Predicate<Entity> test) =>
        entities.Length > 1 && Array.FindAll(entities, test) is [_, ..] preferred ? preferred : entities;

    private Entity[] Remember(Entity[]?[] answers, SourceFile file, int index, bool isValue)
    {
        if (answers[index] is not null || _depth == MaxDepth)
        {
            return answers[index] ?? [];
        }

        // A question that leads back to itself gets no answer.
        answers[index] = [];
        _depth++;
        try
        {
            var reference = file.Symbols.References[index];
            return answers[index] = isValue
                ? Evaluate(file, index)
                : resolver.Choose(file, reference, Find(file, reference));
        }
        finally
        {
            _depth--;
        }
    }

    private Entity[] Find(SourceFile file, Reference reference)
    {
        if (reference.Receiver == Reference.NoReceiver)
        {
            return Keyword(file, reference) is not { } types ? Lookup(file, reference)
                : reference.Kind == ReferenceKind.Name ? []
                : Array.ConvertAll(types, type => type with { IsInstance = false });
        }

        var receivers = ValueOf(file, reference.Receiver);
        var members = receivers.SelectMany(receiver => Members.Of(receiver, file, reference)).Distinct().ToArray();
        return members is [] ? Fitting(file, reference, resolver.Extensions(file, reference, receivers)) : members;
    }

    private Entity[]? Keyword(SourceFile file, Reference reference) =>
        reference.Receiver != Reference.NoReceiver ? null
        : _selfWords.Contains(reference.Name) ? Self(file, reference.Scope)
        : _superWords.Contains(reference.Name) ? [.. Self(file, reference.Scope).SelectMany(Members.Extended).Take(1)]
        : null;

    private Entity[] Declared(SourceFile file, int scope, Reference reference)
    {
        var index = file.Symbols.Scopes[scope].Definition;
        var owner = index < 0 ? null : file.Symbols.Definitions[index];
        var declared = Fitting(file, reference, file.Declared(scope, reference.Name));
        if (owner is { IsContainer: true, Kind: not (SymbolKind.Namespace or SymbolKind.Module) })
        {
            return resolver.MembersAreInScope
                ? Members.Of(new Entity(file, index), file, reference)
                : Array.FindAll(declared, entity => entity.Definition!.Kind == SymbolKind.TypeParameter);
        }

        if (declared is [] && owner is { Owner: >= 0 } && resolver.MembersAreInScope)
        {
            return [.. ValueOf(file, owner.Owner).SelectMany(type => Members.Of(type, file, reference))];
        }

        // An `ordered` name exists only after its definition, and hides any earlier one.
        bool HasEnded(Definition each) => each.Is("ordered") && !reference.Place.IsBefore(each.End);
        return Array.FindLast(declared, entity => HasEnded(entity.Definition!)) is { } latest
            ? [latest]
            : Array.FindAll(declared, entity => !entity.Definition!.Is("ordered"));
    }

    private Entity[] Evaluate(SourceFile file, int index)
    {
        var reference = file.Symbols.References[index];
        if (Keyword(file, reference) is { } types)
        {
            return types;
        }

        var found = Bind(file, index);
        var values = Array.ConvertAll(
            found, entity => resolver.ValueOf(file, reference, entity) ?? Evaluate(reference, entity));
        // A variable that is assigned twice may hold either value, so one that is unknown spoils the other.
        return values.Length > 1 && found[0].Definition is { Kind: SymbolKind.Variable or SymbolKind.Parameter }
            && values.Any(each => each is [])
            ? []
            : [.. values.SelectMany(each => each).Distinct()];
    }

    private Entity[] Evaluate(Reference reference, Entity entity)
    {
        if (entity.Definition is not { } definition)
        {
            return reference.IsCall ? [] : [entity];
        }

        if (definition.IsContainer)
        {
            return [entity with { IsInstance = reference.Kind is not (ReferenceKind.Name or ReferenceKind.Qualifier) }];
        }

        if (definition.IsCallable)
        {
            return reference.IsCall != definition.Is("accessor") && !reference.NamesType
                ? ValueOf(entity.File!, definition.Declared)
                : reference.NamesType ? [entity with { IsInstance = true }]
                : [];
        }

        return reference.IsCall ? []
            : definition.Is("self") ? Self(entity.File!, definition.Scope)
            : definition.Declared >= 0 || definition.Is("typed") ? ValueOf(entity.File!, definition.Declared)
            : ValueOf(entity.File!, definition.Value);
    }

    private Memo MemoOf(SourceFile file) => _memos.GetValueOrDefault(file) ?? (_memos[file] = new Memo(
        new Entity[file.Symbols.References.Length][],
        new Entity[file.Symbols.References.Length][],
        file.Facts.Imports.ToLookup(resolver.NameBoundBy)));

    private sealed record Memo(Entity[]?[] Names, Entity[]?[] Values, ILookup<string?, Import> Imports);
}
