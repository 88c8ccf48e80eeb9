using CodeCity.Code.Facts;

namespace CodeCity.Code.Linking;

/// <summary>
/// All that the links of other files can depend on in a file: its imports and notes, what it declares outside the
/// bodies of functions, and whatever those declarations name. Of places, only their order is kept.
/// </summary>
internal sealed class Facade
{
    private readonly SourceFile _file;
    private readonly FileSymbols _symbols;
    private readonly SortedSet<int> _scopes = [];
    private readonly SortedSet<int> _definitions = [];
    private readonly SortedSet<int> _references = [];
    private readonly Stack<Action> _pending = [];

    private Facade(SourceFile file)
    {
        (_file, _symbols) = (file, file.Symbols);
        AddScope(0);
        Array.ForEach(file.Facts.Notes, note => AddScope(note.Scope));
        Array.ForEach(file.Facts.Imports, import => AddScope(import.Scope));
        // Where an import stands, any local name may change what it means.
        var aroundImports = file.Facts.Imports.SelectMany(import => Outward(import.Scope)).ToHashSet();
        foreach (var (index, definition) in _symbols.Definitions.Index())
        {
            if (!IsLocal(definition) || aroundImports.Contains(definition.Scope))
            {
                AddDefinition(index);
            }
        }

        while (_pending.TryPop(out var follow))
        {
            follow();
        }
    }

    public static bool AreSame(SourceFile a, SourceFile b) =>
        new Facade(a).Pack().AsSpan().SequenceEqual(new Facade(b).Pack());

    private static Func<int, int> Ranks(IEnumerable<int> numbers)
    {
        int[] sorted = [.. numbers.Distinct().Order()];
        return number => number < 0 ? number : Array.BinarySearch(sorted, number);
    }

    /// <summary>A variable in a function's body, or a parameter of a function that has no name.</summary>
    private bool IsLocal(Definition definition)
    {
        var owner = DefinitionOf(definition.Scope);
        return definition.Owner < 0 && owner is not { IsContainer: true }
            && (definition.Kind is SymbolKind.Variable or SymbolKind.Constant
                || (definition.Kind == SymbolKind.Parameter && owner is null))
            && Outward(definition.Scope).Any(scope =>
                _symbols.Scopes[scope].Kind != ScopeKind.Block || DefinitionOf(scope) is { IsCallable: true });
    }

    private Definition? DefinitionOf(int scope) =>
        _symbols.Scopes[scope].Definition is >= 0 and var index ? _symbols.Definitions[index] : null;

    private IEnumerable<int> Outward(int scope)
    {
        for (; scope >= 0; scope = _symbols.Scopes[scope].Parent)
        {
            yield return scope;
        }
    }

    private void AddScope(int scope)
    {
        foreach (var each in Outward(scope).TakeWhile(_scopes.Add))
        {
            AddDefinition(_symbols.Scopes[each].Definition);
        }
    }

    private void AddDefinition(int index) => Add(_definitions, index, () =>
    {
        var definition = _symbols.Definitions[index];
        AddScope(definition.Scope);
        AddScope(definition.Inside);
        Array.ForEach([definition.Declared, definition.Value, definition.Owner, .. definition.Bases], AddReference);
    });

    private void AddReference(int index) => Add(_references, index, () =>
    {
        var reference = _symbols.References[index];
        AddScope(reference.Scope);
        Array.ForEach([reference.Receiver, .. reference.TypeArguments], AddReference);
        foreach (var namesake in Outward(reference.Scope).SelectMany(scope => _file.Declared(scope, reference.Name)))
        {
            AddDefinition(namesake.Index);
        }
    });

    /// <summary>A chain of names can be longer than the stack is deep.</summary>
    private void Add(SortedSet<int> kept, int index, Action follow)
    {
        if (index >= 0 && kept.Add(index))
        {
            _pending.Push(follow);
        }
    }

    private byte[] Pack()
    {
        var (imports, notes) = (_file.Facts.Imports, _file.Facts.Notes);
        var definitions = _definitions.Select(index => _symbols.Definitions[index]).ToArray();
        var references = _references.Select(index => _symbols.References[index]).ToArray();
        Place[] places =
        [
            .. imports.SelectMany(each => new[] { each.Place, each.NamePlace }),
            .. definitions.SelectMany(each => new[] { each.Place, each.End }),
            .. references.Select(each => each.Place),
        ];
        var line = Ranks(places.Select(each => each.Line).Concat(notes.Select(note => note.Line)));
        var column = Ranks(places.Select(each => each.Column));
        var (scope, definition, reference) = (Ranks(_scopes), Ranks(_definitions), Ranks(_references));
        Place At(Place place) => new(line(place.Line), column(place.Column), 0);

        imports = Array.ConvertAll(imports, each =>
            each with { Place = At(each.Place), NamePlace = At(each.NamePlace), Scope = scope(each.Scope) });
        notes = Array.ConvertAll(notes, each => each with { Line = line(each.Line), Scope = scope(each.Scope) });
        definitions = Array.ConvertAll(definitions, each => each with
        {
            Place = At(each.Place),
            End = At(each.End),
            Scope = scope(each.Scope),
            Inside = scope(each.Inside),
            Declared = reference(each.Declared),
            Value = reference(each.Value),
            Owner = reference(each.Owner),
            Bases = [.. each.Bases.Select(reference)],
            Complexity = Math.Sign(each.Complexity),
        });
        references = Array.ConvertAll(references, each => each with
        {
            Place = At(each.Place),
            Scope = scope(each.Scope),
            Receiver = reference(each.Receiver),
            TypeArguments = [.. each.TypeArguments.Select(reference)],
        });
        var scopes = _scopes.Select(index => _symbols.Scopes[index])
            .Select(each => new Scope(scope(each.Parent), definition(each.Definition), each.Kind));
        return FactsWriter.Pack(new(0, 0, 0, 0, imports, notes), new([.. scopes], definitions, references));
    }
}
