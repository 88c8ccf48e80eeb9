using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Code.Linking;

/// <param name="CycleEdges">The parsed files that it imports in a way that can close a cycle.</param>
internal sealed record Linked(
    Dependencies Dependencies, string[] CycleEdges, bool IsEntry, bool IsTest, bool IsConfig, bool NeedsImporter);

/// <summary>The links of all files of one language. Languages share nothing.</summary>
internal sealed class LanguageLinks
{
    /// <param name="files">Those of the language that were parsed, in the manifest's order.</param>
    /// <param name="earlier">Lists that come out as they were there stay the same objects.</param>
    public LanguageLinks(
        Language language,
        Codebase codebase,
        List<ListedFile> files,
        LanguageLinks? earlier,
        CancellationToken cancellation)
    {
        Resolver = language.NewResolver(codebase.ForOneLanguage(), files.ConvertAll(file => file.Code!.File!));
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            var linked = Files[file.Path] = Link(file, earlier?.Files.GetValueOrDefault(file.Path)?.Dependencies);
            Imported.UnionWith(linked.Dependencies.Imports.Select(edge => edge.Path));
        }
    }

    public Resolver Resolver { get; }

    public Dictionary<string, Linked> Files { get; } = [];

    public HashSet<string> Imported { get; } = [];

    /// <summary>Whether these links still hold, now that a file has been read again.</summary>
    public bool Survive(Language language, ListedFile was, ListedFile now)
    {
        var isSameCode = was.Code?.File == now.Code?.File && IsScript(was) == IsScript(now);
        var isOwn = was.Code?.Language == language || now.Code?.Language == language;
        return !Resolver.Codebase.HasRead(now.Path) && (isSameCode || !(isOwn || Imported.Contains(now.Path)));
    }

    private static bool IsScript(ListedFile file) => file.Measure!.Interpreter is not null;

    private Linked Link(ListedFile listed, Dependencies? earlier)
    {
        var file = listed.Code!.File!;
        bool Notes(string key) => Array.Exists(file.Facts.Notes, note => note.Key == key);

        var isTest = TestPaths.IsTest(file.Path) || Notes("test") || Resolver.IsTest(file);
        var isConfig = Resolver.IsConfig(file);
        var isEntry = !isTest && !isConfig && (IsScript(listed) || Notes("entry") || Resolver.IsEntry(file));
        var needsImporter = !isTest && !isConfig && !isEntry && Resolver.CanBeOrphan(file);
        var found = Dependencies.Of(file, Resolver);
        var isAsBefore = earlier is not null && found.Imports.SequenceEqual(earlier.Imports)
            && found.External.SequenceEqual(earlier.External) && found.Unresolved.SequenceEqual(earlier.Unresolved);
        string[] cycleEdges = [.. found.Imports.Where(edge => edge.Kind == ImportKind.Value).Select(edge => edge.Path)
            .Where(path => Resolver.Codebase.Source(path) is not null && Resolver.CountsTowardCycles(file.Path, path))];
        return new Linked(isAsBefore ? earlier! : found, cycleEdges, isEntry, isTest, isConfig, needsImporter);
    }
}
