using CodeCity.Code.Linking;
using CodeCity.Code.Navigation;
using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Code;

/// <summary>What parsing adds to a scan: each file's dependencies and marks, and the findings among them.</summary>
internal sealed class CodeLayer
{
    private const int MaxFindingsOfAKind = 500;

    private readonly Dictionary<string, Linked> _files = [];
    private readonly HashSet<string> _imported = [];
    private readonly HashSet<string> _inCycles = [];
    private readonly List<Finding> _cycles = [];

    private CodeLayer()
    {
    }

    public List<ScanWarning> Warnings { get; } = [];

    public CodeIndex Index { get; private set; } = null!;

    public static Language? LanguageOf(ListedFile file) => file.Measure is { Lines: not null } measure
        ? Language.Named(Files.Languages.Known.Of(Folders.NameOf(file.Path), measure.Interpreter))
        : null;

    /// <param name="files">All that were measured, in the manifest's order.</param>
    public static CodeLayer Read(
        IFileSource origin,
        List<ListedFile> files,
        ScanOptions options,
        ParseRun parser,
        CancellationToken cancellation)
    {
        var code = files.FindAll(file => LanguageOf(file) is not null);
        var languages = code.ConvertAll(file => LanguageOf(file)!);
        var outcomes = parser.ParseAll(code, languages);
        var layer = new CodeLayer();
        var sources = new List<Source>();
        for (var index = 0; index < code.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (outcomes[index].Packed is { } packed)
            {
                sources.Add(new Source(code[index], languages[index], new SourceFile(code[index].Path, packed)));
            }
            else
            {
                layer.Warnings.Add(Manifests.Warnings.NotParsed(code[index].Path, outcomes[index].Failure!));
            }
        }

        var isFiltered = options.Include.Count + options.Exclude.Count > 0;
        var paths = files.ConvertAll(file => file.Path);
        var codebase = new Codebase(origin, paths, sources.Select(each => each.File), isFiltered);
        layer.Link(codebase, sources, cancellation);
        return layer;
    }

    public ManifestFile AddTo(ManifestFile file)
    {
        if (!_files.TryGetValue(file.Path, out var linked))
        {
            return file;
        }

        var (facts, (imports, external, unresolved)) = (linked.File.Facts, linked.Dependencies);
        return file with
        {
            CodeLines = facts.CodeLines,
            CommentLines = facts.CommentLines,
            Functions = facts.Functions,
            Complexity = facts.Complexity,
            Imports = imports,
            External = external is [] ? null : external,
            Unresolved = unresolved is [] ? null : unresolved,
            Entry = linked.IsEntry ? true : null,
            Test = linked.IsTest ? true : null,
            Config = linked.IsConfig ? true : null,
            Orphan = linked.NeedsImporter && !_imported.Contains(file.Path) ? true : null,
            InCycle = _inCycles.Contains(file.Path) ? true : null,
        };
    }

    /// <param name="files">With this layer's marks.</param>
    public List<Finding> Findings(IEnumerable<ManifestFile> files) =>
    [
        .. _cycles,
        .. files.Where(file => file is { Orphan: true, Generated: null, Vendored: null }).Take(MaxFindingsOfAKind)
            .Select(file => new Finding
            {
                Kind = "orphan",
                Severity = Severity.Low,
                Paths = [file.Path],
                Message = "Nothing imports this file, and it is no entry point, test or config.",
            }),
    ];

    private static Linked Link(Source source, Resolver resolver)
    {
        var file = source.File;
        bool Notes(string key) => Array.Exists(file.Facts.Notes, note => note.Key == key);

        var isTest = TestPaths.IsTest(file.Path) || Notes("test") || resolver.IsTest(file);
        var isConfig = resolver.IsConfig(file);
        var isEntry = !isTest && !isConfig
            && (source.Listed.Measure!.Interpreter is not null || Notes("entry") || resolver.IsEntry(file));
        var needsImporter = !isTest && !isConfig && !isEntry && resolver.CanBeOrphan(file);
        return new Linked(file, resolver, Dependencies.Of(file, resolver), isEntry, isTest, isConfig, needsImporter);
    }

    /// <summary>Languages share nothing, so each is linked on a thread of its own.</summary>
    private void Link(Codebase codebase, List<Source> sources, CancellationToken cancellation)
    {
        Workers.RunAll(sources.GroupBy(source => source.Language).Select(group => (Action)(() =>
        {
            var resolver = group.Key.NewResolver(codebase, [.. group.Select(source => source.File)]);
            foreach (var source in group)
            {
                cancellation.ThrowIfCancellationRequested();
                var linked = Link(source, resolver);
                lock (_files)
                {
                    _files[source.File.Path] = linked;
                    _imported.UnionWith(linked.Dependencies.Imports.Select(edge => edge.Path));
                }
            }
        })));
        var files = sources.ConvertAll(source => _files[source.File.Path]);
        Index = new CodeIndex([.. files.Select(file => file.Resolver).Distinct()]);
        FindCycles(files);
    }

    private void FindCycles(List<Linked> files)
    {
        var nodes = new Dictionary<string, int>();
        files.ForEach(file => nodes[file.File.Path] = nodes.Count);
        var cycles = new Cycles([.. files.Select(file => file.Dependencies.Imports
            .Where(edge => edge.Kind == ImportKind.Value && nodes.ContainsKey(edge.Path)
                && file.Resolver.CountsTowardCycles(file.File.Path, edge.Path))
            .Select(edge => nodes[edge.Path]).ToArray())]);
        _inCycles.UnionWith(nodes.Keys.Where(path => cycles.Includes(nodes[path])));
        _cycles.AddRange(cycles.Shortest(MaxFindingsOfAKind).Select(cycle => new Finding
        {
            Kind = "cycle",
            Severity = Severity.Medium,
            Paths = Array.ConvertAll(cycle, node => files[node].File.Path),
            Message = cycle.Length == 2
                ? "These two files depend on each other."
                : $"These {cycle.Length} files depend on each other in a circle.",
        }));
    }

    private sealed record Source(ListedFile Listed, Language Language, SourceFile File);

    private sealed record Linked(
        SourceFile File, Resolver Resolver, Dependencies Dependencies,
        bool IsEntry, bool IsTest, bool IsConfig, bool NeedsImporter);
}
