using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>What a file, or one namespace declaration in it, brings into scope.</summary>
/// <param name="Own">The namespace that it declares. Its members come before those of its using directives.</param>
/// <param name="Outer">For <c>namespace A.B</c>, <c>A</c>. Their members come after.</param>
internal sealed record Level(
    string Own, string[] Outer, string[] Imported, Entity[] StaticTypes, ILookup<string, Entity> Aliases);

/// <summary>Gives meaning to using directives.</summary>
internal sealed class Usings
{
    private readonly Solution _solution;
    private readonly Namespaces _namespaces;
    private readonly ILookup<ProjectFile, Using> _global;
    private readonly Dictionary<(SourceFile, int), Level> _levels = [];

    public Usings(Solution solution, Namespaces namespaces, IReadOnlyList<SourceFile> files)
    {
        (_solution, _namespaces) = (solution, namespaces);
        _global = files
            .SelectMany(file => file.Facts.Imports.Where(import => import.Is("global"))
                .SelectMany(import => solution.ProjectsOf(file).Select(project => (project, Using: Using.Of(import)))))
            .ToLookup(each => each.project, each => each.Using);
    }

    /// <summary>Null unless the scope is the file's or a namespace's.</summary>
    public Level? At(SourceFile file, int scope)
    {
        if (scope != 0 && !(file.Symbols.Scopes[scope].Definition is >= 0 and var index
            && file.Symbols.Definitions[index].Kind == SymbolKind.Namespace))
        {
            return null;
        }

        return _levels.GetValueOrDefault((file, scope)) ?? (_levels[(file, scope)] = Build(file, scope));
    }

    /// <summary>The namespace or the types that a directive names. Other directives have no say in that.</summary>
    public Entity[] TargetOf(SourceFile file, int scope, Using directive)
    {
        var names = directive.Name.Split('.');
        var found = Namespaces.Outward(Namespaces.At(file, scope))
            .Select(outer => _namespaces.Members(file, outer, names[0])).FirstOrDefault(each => each is not []) ?? [];
        foreach (var name in names.Skip(1))
        {
            found = [.. found.SelectMany(outer => outer.Namespace is { } container
                ? _namespaces.Members(file, container, name)
                : _namespaces.PartsOf(outer).SelectMany(part => part.File!.Declared(part.Definition!.Inside, name)))];
        }

        return Array.FindAll(found, each => each.Definition?.IsType != false);
    }

    private Level Build(SourceFile file, int scope)
    {
        var project = _solution.ProjectOf(file);
        var directives = file.Facts.Imports.Where(import => import.Scope == scope).Select(Using.Of)
            .Union(scope == 0 ? _global[project].Concat(project.Usings) : []).ToList();
        var targets = directives.SelectMany(each => TargetOf(file, scope, each).Select(target => (each, target)))
            .ToLookup(pair => pair.each.Alias is not null);
        var own = Namespaces.At(file, scope);
        var around = scope == 0 ? "" : Namespaces.At(file, file.Symbols.Scopes[scope].Parent);
        return new Level(
            own,
            [.. Namespaces.Outward(own).Skip(1).TakeWhile(outer => outer != around)],
            [.. targets[false].Select(pair => pair.target.Namespace).OfType<string>().Distinct()],
            [.. targets[false].Where(pair => pair is ({ IsStatic: true }, { File: { } })).Select(pair => pair.target)],
            targets[true].ToLookup(pair => pair.each.Alias!, pair => pair.target));
    }
}
