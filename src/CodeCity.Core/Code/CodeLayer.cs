using CodeCity.Code.Linking;
using CodeCity.Code.Navigation;
using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Code;

/// <summary>What parsing adds to a scan: each file's dependencies and marks, and the cycles among them.</summary>
internal sealed class CodeLayer
{
    private const int MaxCycles = 500;

    private readonly List<ListedFile> _files;
    private readonly Dictionary<Language, LanguageLinks> _languages;
    private readonly HashSet<string> _inCycles = [];
    private List<Finding> _cycles = [];

    /// <summary>Files that have left the city since they were linked.</summary>
    private HashSet<string> _gone = [];

    private CodeLayer(List<ListedFile> files, Dictionary<Language, LanguageLinks> languages)
    {
        (_files, _languages) = (files, languages);
        Index = new CodeIndex([.. languages.Values.Select(links => links.Resolver)]);
        FindCycles(files.FindAll(file => file.Code?.File is not null));
    }

    /// <summary>Smallest first, and not yet ranked.</summary>
    public IReadOnlyList<Finding> CycleFindings => _cycles;

    public CodeIndex Index { get; }

    /// <summary>False if files have kept links that an edit elsewhere may have changed.</summary>
    public bool IsComplete => _languages.Values.All(links => links.IsComplete);

    /// <summary>Tells layers apart without keeping one alive, which would keep all the earlier ones too.</summary>
    public object Identity { get; private set; } = new();

    public static Language? LanguageOf(ListedFile file) => file.Measure is { Lines: not null } measure
        ? Language.Named(Files.Languages.Known.Of(Folders.NameOf(file.Path), measure.Interpreter))
        : null;

    /// <summary>Each language is linked on a thread of its own, unless its earlier links still hold.</summary>
    /// <param name="files">All that were measured, in the manifest's order. Those of code have been parsed.</param>
    /// <param name="leftOut">From <see cref="Inventory.LeftOut"/>.</param>
    /// <param name="editedOnly">Quick, but what comes of it may not be <see cref="IsComplete"/>.</param>
    public static CodeLayer Link(
        IFileSource origin,
        List<ListedFile> files,
        IReadOnlySet<string>? leftOut,
        CodeLayer? earlier,
        bool editedOnly,
        CancellationToken cancellation)
    {
        var parsed = files.FindAll(file => file.Code?.File is not null);
        var codebase = new Codebase(
            origin, files.ConvertAll(file => file.Path), parsed.Select(file => file.Code!.File!), leftOut);
        var changed = earlier?.IsSameBeside() == true ? earlier.ChangesIn(files) : null;
        var groups = parsed.GroupBy(file => file.Code!.Language).ToList();
        var links = new LanguageLinks[groups.Count];
        Workers.RunAll(groups.Select((group, index) => (Action)(() =>
        {
            var before = earlier?._languages.GetValueOrDefault(group.Key);
            links[index] = LanguageLinks.Of(codebase, [.. group], before, changed, editedOnly, cancellation);
        })));
        return new CodeLayer(files, groups.Select(group => group.Key).Zip(links).ToDictionary());
    }

    /// <summary>Whether these are the files that were linked, or differ from them in nothing that matters.</summary>
    public bool HoldsFor(List<ListedFile> files) => ChangesIn(files)?.TrueForAll(change =>
        change.HasSameCode && !_languages.Values.Any(links => links.Feels(change))) == true;

    /// <summary>Whether the project files that --include or --exclude leave out are as they were.</summary>
    public bool IsSameBeside() => _languages.Values.All(links => links.Resolver.Codebase.IsSameBeside());

    public bool Heeds(string path) => _languages.Values.Any(links => links.Resolver.Codebase.Heeds(path));

    /// <summary>These links, less those that lead out of a later list of files.</summary>
    public CodeLayer Within(List<ListedFile> files)
    {
        if (ChangesIn(files) is not null)
        {
            return this;
        }

        var rest = (CodeLayer)MemberwiseClone();
        rest.Identity = new();
        rest._gone = [.. _files.Select(file => file.Path).Except(files.Select(file => file.Path))];
        rest._cycles = _cycles.FindAll(cycle => !rest._gone.Overlaps(cycle.Paths));
        return rest;
    }

    /// <summary>Sets every field of this layer. A file that is newer than the links has its counts alone.</summary>
    public ManifestFile AddTo(ManifestFile file, ParsedFile? code)
    {
        if (code?.File?.Facts is not { } facts)
        {
            return file;
        }

        var linked = _languages.GetValueOrDefault(code.Language)?.Files.GetValueOrDefault(file.Path);
        var (imports, external, unresolved) =
            (linked?.Dependencies.Imports, linked?.Dependencies.External, linked?.Dependencies.Unresolved);
        var leadsOut = _gone.Count > 0 && imports?.Any(edge => _gone.Contains(edge.Path)) == true;
        return file with
        {
            CodeLines = facts.CodeLines,
            CommentLines = facts.CommentLines,
            Functions = facts.Functions,
            Complexity = facts.Complexity,
            Imports = leadsOut ? Array.FindAll(imports!, edge => !_gone.Contains(edge.Path)) : imports,
            External = external is [] ? null : external,
            Unresolved = unresolved is [] ? null : unresolved,
            Entry = linked is { IsEntry: true } ? true : null,
            Test = linked is { IsTest: true } ? true : null,
            Config = linked is { IsConfig: true } ? true : null,
            Orphan = linked is { NeedsImporter: true } && !IsImported(file.Path) ? true : null,
            InCycle = _inCycles.Contains(file.Path) ? true : null,
        };
    }

    private bool IsImported(string path) => _languages.Values.Any(links => links.Imported.Contains(path));

    /// <summary>The files that were read again since. Null if the paths are not the same.</summary>
    private List<Reread>? ChangesIn(List<ListedFile> files)
    {
        if (files.Count != _files.Count)
        {
            return null;
        }

        var changes = new List<Reread>();
        for (var index = 0; index < files.Count; index++)
        {
            var (was, now) = (_files[index], files[index]);
            if (ReferenceEquals(was.Measure, now.Measure))
            {
                continue;
            }

            if (was.Path != now.Path)
            {
                return null;
            }

            changes.Add(new Reread(was, now));
        }

        return changes;
    }

    private void FindCycles(List<ListedFile> files)
    {
        var nodes = new Dictionary<string, int>();
        files.ForEach(file => nodes[file.Path] = nodes.Count);
        var cycles = new Cycles([.. files.Select(file =>
            Array.ConvertAll(_languages[file.Code!.Language].Files[file.Path].CycleEdges, path => nodes[path]))]);
        _inCycles.UnionWith(nodes.Keys.Where(path => cycles.Includes(nodes[path])));
        _cycles.AddRange(cycles.Shortest(MaxCycles).Select(cycle => new Finding
        {
            Kind = FindingKinds.Cycle,
            Severity = Severity.Medium,
            Paths = Array.ConvertAll(cycle, node => files[node].Path),
            Message = cycle.Length == 2
                ? "These two files depend on each other."
                : $"These {cycle.Length} files depend on each other in a circle.",
        }));
    }
}
