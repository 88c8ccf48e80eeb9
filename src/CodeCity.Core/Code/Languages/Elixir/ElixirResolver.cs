using CodeCity.Code.Facts;
using CodeCity.Code.Linking;
using CodeCity.Manifests;

namespace CodeCity.Code.Languages.Elixir;

/// <summary>Modules have one flat set of names, whatever their files are called.</summary>
internal sealed class ElixirResolver : Resolver
{
    private readonly MixProjects _projects;
    private readonly Dictionary<SourceFile, Aliases> _aliases;
    private readonly ILookup<string, Entity> _modules;
    private readonly HashSet<string> _prefixes;

    public ElixirResolver(Codebase codebase, IReadOnlyList<SourceFile> files)
        : base(codebase, files)
    {
        _projects = new MixProjects(codebase);
        _aliases = files.ToDictionary(file => file, file => new Aliases(file));
        _modules = files.SelectMany(file => file.Entities).Where(Aliases.IsModule).ToLookup(NameOf);
        _prefixes = [.. _modules.Where(each => each.Any(module => _projects.IsCompiled(module.File!)))
            .SelectMany(each => Prefixes(each.Key).SkipLast(1))];
    }

    public override string[] SelfWords => ["__MODULE__"];

    public override string[] SuperWords => [];

    public override string Spelling(Import import) => Aliases.Written(import).Trim('"');

    public override IEnumerable<FileImport> Uses(SourceFile file) => NamesUsedBy(file);

    /// <summary>A context is <c>shop.ex</c> and <c>shop/</c>, and its modules refer to each other freely.</summary>
    public override bool CountsTowardCycles(string from, string to) => !Holds(from, to) && !Holds(to, from);

    public override bool IsEntry(SourceFile file) => file.Path.EndsWith(".exs", StringComparison.Ordinal)
        || Array.Exists(file.Facts.Imports, import => import.Is("use") && import.Source is "Application" or "Mix.Task");

    public override bool IsConfig(SourceFile file) => Paths.NameOf(file.Path) is "mix.exs" or "mix.lock" or ['.', ..]
        || file.Path.Split('/') is [.., "config", var name] && name.EndsWith(".exs", StringComparison.Ordinal);

    /// <summary>Frameworks find what uses or implements something, and Phoenix its JSON views by name.</summary>
    public override bool CanBeOrphan(SourceFile file) =>
        _projects.IsCompiled(file) && _projects.Of(file) is not { IsLibrary: true }
        && !Array.Exists(file.Facts.Imports, import => import.Is("use"))
        && file.Entities.Any(Aliases.IsModule)
        && !Array.Exists(file.Symbols.Definitions, each =>
            each.Bases is not [] || each.Name.EndsWith("JSON", StringComparison.Ordinal));

    public override string? NameBoundBy(Import import) => null;

    public override IEnumerable<Entity> Imported(SourceFile file, Import import)
    {
        var modules = Named(file, _aliases[file].Expand(import));
        return FunctionOf(import) is { } name ? modules.SelectMany(module => Exported(module, name)) : modules;
    }

    public override IEnumerable<Entity> Ambient(SourceFile file, int scope, Reference reference) =>
        reference.Kind != ReferenceKind.Call ? [] : file.Facts.Imports
            .Where(import => import.Scope == scope && import.Is("import") && import.Place.IsBefore(reference.Place)
                && (FunctionOf(import) ?? reference.Name) == reference.Name)
            .SelectMany(import => Named(file, _aliases[file].Expand(import)))
            .SelectMany(module => Exported(module, reference.Name));

    /// <summary>A module does not see the functions of the one around it.</summary>
    public override bool Fits(SourceFile file, Reference reference, Entity entity) =>
        reference.Kind == ReferenceKind.Call && entity.Definition is { IsCallable: true } function
        && (function.Is("nullary") ? reference.Arguments <= 0 : function.Takes(reference.Arguments))
        && (reference.Receiver != Reference.NoReceiver ? !function.Is("private")
            : entity.File != file || file.Around(reference.Scope).Where(each => each.Definition!.IsContainer).Skip(1)
                .All(outer => outer != entity.Parent));

    public override Entity[] Choose(SourceFile file, Reference reference, Entity[] found)
    {
        if (reference.Name is not [>= 'A' and <= 'Z', ..])
        {
            // The clauses of a function are one definition, which the first stands for.
            return [.. found.DistinctBy(each => (each.File, each.Definition!.Scope, each.Definition.Parameters))];
        }

        return reference.Receiver == Reference.NoReceiver
            ? Named(file, _aliases[file].Expand(reference.Name, reference.Scope, reference.Place))
            : [.. Binder.ValueOf(file, reference.Receiver)
                .SelectMany(outer => Named(file, $"{NameOf(outer)}.{reference.Name}"))];
    }

    protected override Resolution Resolve(SourceFile file, Import import)
    {
        if (import.Is("file"))
        {
            return Resolution.To(_projects.RequiredBy(file, import));
        }

        var name = _aliases[file].Expand(import);
        if (Named(file, name) is [_, ..] modules)
        {
            return Resolution.To(modules.DistinctBy(module => module.File).Count() == 1 ? modules[0].File!.Path : null);
        }

        if (import.Is("alias") && _prefixes.Contains(name))
        {
            return Resolution.Internal;
        }

        // A package is named after the start of its modules' names, as phoenix_pubsub is after Phoenix.PubSub.
        var starts = Prefixes(name).Select(each => each.Replace(".", "")).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var packages = _projects.Of(file)?.Dependencies.Where(each => starts.Contains(each.Replace("_", "")));
        var first = name.Split('.')[0];
        var isOwn = first is not [>= 'A' and <= 'Z', ..] || _modules.Contains(name)
            || (first != "Mix" && _prefixes.Contains(first));
        return packages?.MaxBy(each => each.Length) is { } package ? Resolution.External(package)
            : isOwn ? Resolution.Unresolved
            : Resolution.External(first);
    }

    /// <summary><c>A</c>, <c>A.B</c> and <c>A.B.C</c>, for the last.</summary>
    private static IEnumerable<string> Prefixes(string name) => Enumerable.Range(1, name.Length)
        .Where(end => end == name.Length || name[end] == '.').Select(end => name[..end]);

    /// <summary>The name in <c>only: [name: 1]</c>.</summary>
    private static string? FunctionOf(Import import) => import.Name?.TrimEnd(' ', ':');

    private static bool Holds(string outer, string inner) =>
        Paths.FolderOf(outer) == Paths.FolderOf(inner)
        || inner.StartsWith(Path.ChangeExtension(outer, null) + "/", StringComparison.Ordinal);

    private static IEnumerable<Entity> Exported(Entity module, string name) =>
        module.File!.Declared(module.Definition!.Inside, name).Where(each => !each.Definition!.Is("private"));

    private string NameOf(Entity module) => _aliases[module.File!].NameOf(module);

    private Entity[] Named(SourceFile from, string name)
    {
        Entity[] modules = [.. _modules[name].Where(module => _projects.Sees(from, module.File!))];
        modules = Binder.Prefer(modules, module => module.File == from);
        modules = Binder.Prefer(modules, module => _projects.Of(module.File!) == _projects.Of(from));
        return Binder.Prefer(modules, module => _projects.IsCompiled(module.File!));
    }
}
