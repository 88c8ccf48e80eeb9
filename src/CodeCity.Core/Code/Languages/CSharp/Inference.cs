using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>The types that C# leaves unsaid: of lambda parameters, <c>out var</c>, <c>new()</c> and results.</summary>
internal sealed class Inference(Binder binder)
{
    /// <summary>Stands for a member that is known by its name alone.</summary>
    private static readonly Entity[] ByName = [Entity.OfNamespace("()")];

    private readonly Containers _containers = new(binder, LibraryTypes.Containers);
    private readonly Dictionary<SourceFile, ILookup<Place, int>> _initialised = [];

    public Entity[] Choose(SourceFile file, Reference reference, Entity[] found)
    {
        if (reference is { Kind: ReferenceKind.New, Name: "new" })
        {
            return Array.FindAll(binder.Bind(file, TargetOf(file, reference)), each => each.File is not null);
        }

        if (found is [] && reference is { Kind: ReferenceKind.Call, TypeArguments: [_] }
            && (reference.Name is "OfType" or "Cast" || LibraryTypes.Factories.Contains(reference.Name)))
        {
            return ByName;
        }

        found = _containers.Choose(file, reference, found);
        return found is not [] ? found
            : reference.Name is "\"" or "$" ? [LibraryTypes.Named("string")]
            : reference.NamesType && reference.Kind != ReferenceKind.Qualifier ? [LibraryTypes.Named(reference.Name)]
            : reference.Name == "[" ? ByName
            : found;
    }

    public Entity[]? ValueOf(SourceFile file, Reference reference, Entity entity)
    {
        if (entity == ByName[0])
        {
            return reference.Name switch
            {
                "[" => Indexed(binder.ValueOf(file, reference.Receiver)),
                "OfType" or "Cast" => _containers.Holding(binder.ValueOf(file, reference.TypeArguments[0])),
                _ => binder.ValueOf(file, reference.TypeArguments[0]),
            };
        }

        return _containers.ValueOf(file, reference, entity) ?? entity.Definition switch
        {
            null when LibraryTypes.NameOf(entity) is not null => [entity],
            { Value: >= 0 } parameter when parameter.Is("lambda") => PassedBy(entity.File!, parameter.Value),
            { Value: >= 0 } variable when variable.Is("out") => GivenOutBy(entity.File!, variable.Value),
            { IsCallable: true } or { IsValue: true } => Substituted(file, reference, entity),
            _ => null,
        };
    }

    private static IEnumerable<Entity> Within(Entity owner, SymbolKind kind) => owner.File!.Entities.Skip(owner.Index)
        .TakeWhile(each => each.Definition!.Place.IsBefore(owner.Definition!.End))
        .Where(each => each.Definition!.Scope == owner.Definition!.Inside && each.Definition.Kind == kind);

    /// <summary>The declared type of what a <c>new()</c> initialises, or -1.</summary>
    private int TargetOf(SourceFile file, Reference creation)
    {
        var types = _initialised.GetValueOrDefault(file) ?? (_initialised[file] = file.Symbols.Definitions
            .Where(each => each.Value >= 0)
            .ToLookup(each => file.Symbols.References[each.Value].Place, each => each.Declared));
        return types[creation.Place].FirstOrDefault(-1);
    }

    /// <summary>For <c>Get&lt;Cart&gt;()</c>, where the method is declared to return its type parameter.</summary>
    private Entity[]? Substituted(SourceFile file, Reference reference, Entity method)
    {
        if (reference is not { Kind: ReferenceKind.Call, TypeArguments: [_, ..] })
        {
            return null;
        }

        var index = binder.Bind(method.File!, method.Definition!.Declared) is [var result]
            ? Within(method, SymbolKind.TypeParameter).ToList().IndexOf(result)
            : -1;
        return index < 0 || index >= reference.TypeArguments.Length
            ? null
            : binder.ValueOf(file, reference.TypeArguments[index]);
    }

    private Entity[] Indexed(Entity[] receivers) =>
    [
        .. receivers.Where(each => each.File is not null).SelectMany(binder.Members.Lineage)
            .SelectMany(type => binder.Members.Own(type, "this")).Take(1)
            .SelectMany(indexer => binder.ValueOf(indexer.File!, indexer.Definition!.Declared)),
    ];

    private Entity[] GivenOutBy(SourceFile file, int call) =>
        file.Symbols.References[call] is { Name: "TryGetValue" or "TryRemove" } reference
            ? _containers.ValuesOf(binder.ValueOf(file, reference.Receiver))
            : [];

    /// <summary>What a call passes to the lambda that it is given.</summary>
    private Entity[] PassedBy(SourceFile file, int call)
    {
        var methods = Array.FindAll(binder.Targets(file, call), each => each.Definition is { IsCallable: true });
        if (methods is [])
        {
            // These give their later lambdas something other than an element.
            return file.Symbols.References[call] is { Name: not ("Join" or "GroupJoin" or "ContinueWith") } reference
                ? _containers.Each(binder.ValueOf(file, reference.Receiver))
                : [];
        }

        var passed = methods.SelectMany(method => Within(method, SymbolKind.Parameter))
            .Where(each => each.Definition!.Declared >= 0)
            .Select(each => (each.File, Type: each.File!.Symbols.References[each.Definition!.Declared]))
            .Where(each => each.Type is { Name: "Action" or "Predicate", TypeArguments: [_] }
                or { Name: "Func", TypeArguments: [_, _] })
            .Select(each => binder.ValueOf(each.File!, each.Type.TypeArguments[0]).FirstOrDefault()).Distinct();
        return passed.ToList() is [{ } only] ? [only] : [];
    }
}
