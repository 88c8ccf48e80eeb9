using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>Finds the extension methods that are in scope and can take a receiver.</summary>
internal sealed class ExtensionMethods(Resolver resolver, Solution solution, Usings usings)
{
    private readonly ILookup<string, (Entity Method, string Namespace)> _byName = resolver.Files
        .SelectMany(file => file.Entities).Where(IsExtension)
        .ToLookup(each => each.Definition!.Name, each => (each, Namespaces.At(each.File!, each.Definition!.Scope)));

    private enum Fit
    {
        None,
        Possible,
        Inherited,
        Exact,
    }

    public static bool IsExtension(Entity entity) => entity.Definition!.Is("extension")
        || (entity.Definition.IsCallable && entity.Parent?.Definition!.Kind == SymbolKind.Extension);

    /// <summary>The nearest namespace that has one wins, and there the closest receiver.</summary>
    public Entity[] For(SourceFile file, Reference reference, Entity[] receivers)
    {
        if (!_byName.Contains(reference.Name) || receivers is [{ File: not null, IsInstance: false }, ..])
        {
            return [];
        }

        var methods = _byName[reference.Name]
            .Where(each => solution.Sees(solution.ProjectOf(file), each.Method.File!)
                && resolver.Fits(file, reference, each.Method))
            .Select(each => (each.Method, each.Namespace, Fit: FitOf(each.Method, receivers)))
            .Where(each => each.Fit != Fit.None).ToList();
        for (var scope = reference.Scope; scope >= 0; scope = file.Symbols.Scopes[scope].Parent)
        {
            if (usings.At(file, scope) is { } level && methods.FindAll(each => each.Namespace == level.Own
                || level.Imported.Contains(each.Namespace) || level.Outer.Contains(each.Namespace)
                || level.StaticTypes.Contains(each.Method.Parent)) is [_, ..] inScope)
            {
                var best = inScope.Max(each => each.Fit);
                return [.. inScope.Where(each => each.Fit == best).Select(each => each.Method)];
            }
        }

        return [];
    }

    private static Definition? ReceiverOf(Entity method)
    {
        var scope = method.Definition!.Is("extension") ? method.Definition.Inside : method.Definition.Scope;
        return Array.Find(
            method.File!.Symbols.Definitions, each => each.Scope == scope && each.Kind == SymbolKind.Parameter);
    }

    private Fit FitOf(Entity method, Entity[] receivers)
    {
        var wanted = resolver.Binder.ValueOf(method.File!, ReceiverOf(method)?.Declared ?? -1);
        if (receivers is [var same] && wanted.Contains(same))
        {
            return Fit.Exact;
        }

        if (receivers is [{ File: not null } own, ..] && wanted is [{ File: not null } type, ..])
        {
            var parts = resolver.PartsOf(type with { IsInstance = false });
            return resolver.Binder.Members.Lineage(own).Intersect(parts).Any() ? Fit.Inherited : Fit.None;
        }

        // No type from outside derives from one of the city, and none of the city from string or int.
        var isRuledOut = (receivers, wanted) switch
        {
            ([_, ..], [{ File: not null }, ..]) => true,
            ([{ File: not null }, ..], [var outside]) => LibraryTypes.NameOf(outside) is "string" or "int",
            _ => false,
        };
        return isRuledOut || LibraryTypes.CommonMethods.Contains(method.Definition!.Name) ? Fit.None : Fit.Possible;
    }
}
