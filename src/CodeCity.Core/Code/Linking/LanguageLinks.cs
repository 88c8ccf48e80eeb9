using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Code.Linking;

/// <param name="CycleEdges">The parsed files that it imports in a way that can close a cycle.</param>
internal sealed record Linked(
    SourceFile File,
    Dependencies Dependencies,
    string[] CycleEdges,
    bool IsEntry,
    bool IsTest,
    bool IsConfig,
    bool NeedsImporter);

/// <summary>A file that was read again, as it was and as it is.</summary>
internal readonly record struct Reread(ListedFile Was, ListedFile Now)
{
    public bool HasSameCode => Was.Code?.File == Now.Code?.File && IsScript(Was) == IsScript(Now);

    /// <summary>Whether no other file could tell the difference.</summary>
    public bool HasSameFacade => (Was.Code, Now.Code) is ({ File: { } was } a, { File: { } now } b)
        && a.Language == b.Language && IsScript(Was) == IsScript(Now) && Facade.AreSame(was, now);

    public static bool IsScript(ListedFile file) => file.Measure!.Interpreter is not null;
}

/// <summary>The links of all files of one language. Languages share nothing.</summary>
internal sealed class LanguageLinks
{
    /// <summary>Past this many edited files, comparing them gains little over linking all.</summary>
    private const int MaxCompared = 200;

    private readonly Language _language;

    private LanguageLinks(Language language, Codebase codebase, List<ListedFile> files)
    {
        _language = language;
        Resolver = language.NewResolver(codebase, files.ConvertAll(file => file.Code!.File!));
        Files = new(files.Count);
    }

    public Resolver Resolver { get; }

    public Dictionary<string, Linked> Files { get; }

    public HashSet<string> Imported { get; } = [];

    /// <summary>False if files have kept links that an edit elsewhere may have changed.</summary>
    public bool IsComplete { get; private init; }

    /// <param name="files">Those of the language that were parsed, in the manifest's order.</param>
    /// <param name="changes">Since <paramref name="earlier"/>. Null if there is more to it, such as a new file.</param>
    /// <param name="editedOnly">Links the edited files alone, even if that is not enough.</param>
    public static LanguageLinks Of(
        Codebase codebase,
        List<ListedFile> files,
        LanguageLinks? earlier,
        List<Reread>? changes,
        bool editedOnly,
        CancellationToken cancellation)
    {
        var felt = earlier is null ? null : changes?.FindAll(earlier.Feels);
        if (felt is [] && (earlier!.IsComplete || editedOnly))
        {
            return earlier;
        }

        var isEnough = earlier is { IsComplete: true } && felt is { Count: <= MaxCompared }
            && felt.TrueForAll(change => !earlier.Resolver.Codebase.HasRead(change.Now.Path) && change.HasSameFacade);
        var keeps = isEnough || (editedOnly && earlier is not null);
        var view = codebase.ForOneLanguage(keeps ? earlier!.Resolver.Codebase : null);
        var links = new LanguageLinks(files[0].Code!.Language, view, files) { IsComplete = isEnough || !keeps };
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            var before = earlier?.Files.GetValueOrDefault(file.Path);
            var linked = keeps && before?.File == file.Code!.File && (isEnough || LeadsToFilesOf(before!, codebase))
                ? before!
                : links.Link(file, before?.Dependencies);
            links.Files[file.Path] = linked;
            Array.ForEach(linked.Dependencies.Imports, edge => links.Imported.Add(edge.Path));
        }

        return links;
    }

    /// <summary>Whether a change may have outdated these links.</summary>
    public bool Feels(Reread change) => Resolver.Codebase.HasRead(change.Now.Path) || (!change.HasSameCode
        && (change.Was.Code?.Language == _language || change.Now.Code?.Language == _language
            || Imported.Contains(change.Now.Path)));

    private static bool LeadsToFilesOf(Linked linked, Codebase codebase) =>
        Array.TrueForAll(linked.Dependencies.Imports, edge => codebase.Has(edge.Path))
        && Array.TrueForAll(linked.CycleEdges, path => codebase.Source(path) is not null);

    private Linked Link(ListedFile listed, Dependencies? earlier)
    {
        var file = listed.Code!.File!;
        bool Notes(string key) => Array.Exists(file.Facts.Notes, note => note.Key == key);

        var isTest = TestPaths.IsTest(file.Path) || Notes("test") || Resolver.IsTest(file);
        var isConfig = Resolver.IsConfig(file);
        var isEntry = !isTest && !isConfig && (Reread.IsScript(listed) || Notes("entry") || Resolver.IsEntry(file));
        var needsImporter = !isTest && !isConfig && !isEntry && Resolver.CanBeOrphan(file);
        var found = Dependencies.Of(file, Resolver);
        var isAsBefore = earlier is not null && found.Imports.SequenceEqual(earlier.Imports)
            && found.External.SequenceEqual(earlier.External) && found.Unresolved.SequenceEqual(earlier.Unresolved);
        string[] cycleEdges = [.. found.Imports.Where(edge => edge.Kind == ImportKind.Value).Select(edge => edge.Path)
            .Where(path => Resolver.Codebase.Source(path) is not null && Resolver.CountsTowardCycles(file.Path, path))];
        return new Linked(file, isAsBefore ? earlier! : found, cycleEdges, isEntry, isTest, isConfig, needsImporter);
    }
}
