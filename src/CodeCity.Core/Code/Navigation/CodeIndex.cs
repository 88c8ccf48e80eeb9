using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Navigation;

/// <summary>Answers questions about symbols. A scan pays nothing for it: calls are linked when someone asks.</summary>
internal sealed class CodeIndex(IReadOnlyList<Resolver> resolvers)
{
    private const int MaxCallers = 500;
    private const int MaxCandidates = 20;

    /// <summary>The indices of a live city share the resolvers of the languages that an edit left alone.</summary>
    private static readonly Lock Resolving = new();

    private readonly Dictionary<Resolver, Dictionary<Entity, List<Call>>> _calls = [];
    private Dictionary<string, (SourceFile File, Resolver Resolver)>? _files;
    private SymbolSearch? _search;

    /// <summary>Null for a file that was not parsed.</summary>
    public FileDetail? Describe(string path)
    {
        lock (Resolving)
        {
            if (Find(path) is not var (file, resolver))
            {
                return null;
            }

            var links = ImportsOf(file, resolver).Concat(ReferencesOf(file, resolver))
                .DistinctBy(link => (link.Line, link.Column)).OrderBy(link => (link.Line, link.Column));
            return new FileDetail([.. Outline.Of(file).Select(entity => Describe(entity, resolver))], [.. links]);
        }
    }

    /// <summary>False for an import that is no cycle in its language, such as one within a Go package.</summary>
    public bool CountsTowardCycles(string from, string to)
    {
        lock (Resolving)
        {
            return Find(from) is var (_, resolver) && resolver.CountsTowardCycles(from, to);
        }
    }

    /// <summary>Certain callers first. Null if the file has no such symbol.</summary>
    public Some<Caller>? CallersOf(string path, int symbol, CancellationToken cancellation, int most = MaxCallers)
    {
        lock (Resolving)
        {
            if (Find(path) is not var (file, resolver) || symbol < 0 || symbol >= file.Symbols.Definitions.Length)
            {
                return null;
            }

            var all = _calls.GetValueOrDefault(resolver) ?? (_calls[resolver] = LinkCalls(resolver, cancellation));
            var calls = all.GetValueOrDefault(new Entity(file, symbol)) ?? [];
            var first = calls.OrderBy(call => !call.IsCertain).Take(most);
            return new Some<Caller>([.. first.Select(Describe)], calls.Count);
        }
    }

    public Some<Target> Search(string query, int limit, CancellationToken cancellation)
    {
        lock (Resolving)
        {
            return SearchOf(cancellation).Find(query, limit, cancellation);
        }
    }

    public List<Target> SearchAll(string query, Func<string, bool> isWanted, CancellationToken cancellation)
    {
        lock (Resolving)
        {
            return SearchOf(cancellation).FindAll(query, isWanted, cancellation);
        }
    }

    /// <summary>All that a search can find, in the order that it gives to equally good matches.</summary>
    public List<Target> Searchable(CancellationToken cancellation)
    {
        lock (Resolving)
        {
            return [.. SearchOf(cancellation).All];
        }
    }

    private static Symbol Describe(Entity entity, Resolver resolver)
    {
        var (file, definition) = (entity.File!, entity.Definition!);
        var bases = Array.ConvertAll(definition.Bases, index => new Base(
            file.Symbols.References[index].Name,
            resolver.Implements(file, index) ? LinkKind.Implements : LinkKind.Extends,
            TargetsOf(resolver.Binder.Bind(file, index))));
        return new Symbol(
            entity.Index, definition.Name, definition.Kind, definition.Place.Line, definition.Place.Column,
            definition.End.Line, Outline.Around(file, definition.Scope)?.Index, Outline.OwnerOf(entity),
            definition.Complexity > 0 ? definition.Complexity : null, bases is [] ? null : bases);
    }

    private static Caller Describe(Call call)
    {
        var (line, column, length) = call.Reference.Place;
        var from = Outline.Around(call.File, call.Reference.Scope) is { } symbol ? Outline.TargetOf(symbol) : null;
        return new Caller(call.File.Path, line, column, column + length, from, call.IsCertain);
    }

    private static IEnumerable<Link> ImportsOf(SourceFile file, Resolver resolver)
    {
        foreach (var import in file.Facts.Imports)
        {
            var resolution = resolver.ResolutionOf(file, import);
            var files = resolution.Files.Take(MaxCandidates).Select(path => new Target(path)).ToArray();
            if (TargetsOf(resolver.Imported(file, import)) is [_, ..] named
                && (import.NamePlace != import.Place || files is []))
            {
                yield return LinkAt(file, import.NamePlace, import.Scope, LinkKind.Import, named);
            }

            if (resolution != Resolution.Internal)
            {
                var link = LinkAt(file, import.Place, import.Scope, LinkKind.Import, files);
                yield return link with { External = resolution.Package };
            }
        }
    }

    private static IEnumerable<Link> ReferencesOf(SourceFile file, Resolver resolver)
    {
        foreach (var (index, reference) in file.Symbols.References.Index())
        {
            if (KindOf(file, index, resolver) is { } kind
                && TargetsOf(resolver.Binder.Targets(file, index)) is [_, ..] targets)
            {
                yield return LinkAt(file, reference.Place, reference.Scope, kind, targets);
            }
        }
    }

    private static LinkKind? KindOf(SourceFile file, int index, Resolver resolver) =>
        file.Symbols.References[index].Kind switch
        {
            ReferenceKind.Call or ReferenceKind.New => LinkKind.Call,
            ReferenceKind.Type => LinkKind.Type,
            ReferenceKind.Extends or ReferenceKind.Implements =>
                resolver.Implements(file, index) ? LinkKind.Implements : LinkKind.Extends,
            _ => null,
        };

    private static Link LinkAt(SourceFile file, Place place, int scope, LinkKind kind, Target[] targets) =>
        new(kind, place.Line, place.Column, place.Column + place.Length, targets, Outline.Around(file, scope)?.Index);

    private static Target[] TargetsOf(IEnumerable<Entity> entities) =>
        [.. Outline.WorthFollowing(entities).Take(MaxCandidates).Select(Outline.TargetOf)];

    /// <summary>
    /// Imports can rename a function at every step, so only linking every call finds all its callers.
    /// </summary>
    private static Dictionary<Entity, List<Call>> LinkCalls(Resolver resolver, CancellationToken cancellation)
    {
        var calls = new Dictionary<Entity, List<Call>>();
        foreach (var file in resolver.Files)
        {
            cancellation.ThrowIfCancellationRequested();
            var references = file.Symbols.References.Index().Where(each => each.Item.IsCall);
            var inOrder = references.OrderBy(each => (each.Item.Place.Line, each.Item.Place.Column));
            foreach (var (index, reference) in inOrder)
            {
                var targets = Outline.WorthFollowing(resolver.Binder.Targets(file, index));
                // A type's callers are those that create it, and a prototype's are those of its body.
                var named = Outline.WorthFollowing(resolver.Binder.Bind(file, index));
                foreach (var target in targets.Union(named))
                {
                    calls.TryAdd(target, []);
                    var isCertain = targets.Length == 1 || (named is [var only] && target == only);
                    calls[target].Add(new Call(file, reference, isCertain));
                }
            }
        }

        return calls;
    }

    private SymbolSearch SearchOf(CancellationToken cancellation) =>
        _search ??= new SymbolSearch(resolvers.SelectMany(resolver => resolver.Files), cancellation);

    private (SourceFile File, Resolver Resolver)? Find(string path)
    {
        _files ??= resolvers.SelectMany(resolver => resolver.Files.Select(file => (file, resolver)))
            .ToDictionary(each => each.file.Path);
        return _files.TryGetValue(path, out var found) ? found : null;
    }

    private sealed record Call(SourceFile File, Reference Reference, bool IsCertain);
}
