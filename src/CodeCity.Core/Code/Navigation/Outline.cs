using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Navigation;

/// <summary>Which definitions a reader is shown, and how.</summary>
internal static class Outline
{
    /// <summary>Types and functions wherever they are, and values that are no locals.</summary>
    public static bool Has(SourceFile file, Definition definition) => definition switch
    {
        { Name: "" } or { Kind: >= SymbolKind.Parameter } => false,
        { IsValue: true } or { Kind: SymbolKind.Object } => !IsLocal(file, definition),
        _ => true,
    };

    public static bool IsLocal(SourceFile file, Definition definition) => definition.Scope != 0
        && !(file.Symbols.Scopes[definition.Scope].Definition is >= 0 and var owner
            && file.Symbols.Definitions[owner].IsContainer);

    /// <summary>A value that is assigned in many places is listed at the first.</summary>
    public static IEnumerable<Entity> Of(SourceFile file) => file.Entities.Where(IsListed);

    /// <summary>The innermost listed symbol around a scope.</summary>
    public static Entity? Around(SourceFile file, int scope) => file.Around(scope).FirstOrDefault(IsListed);

    public static string? OwnerOf(Entity entity) =>
        entity.Definition!.Owner is >= 0 and var owner ? entity.File!.Symbols.References[owner].Name : null;

    public static Target TargetOf(Entity entity)
    {
        if (entity.Definition is not { } definition)
        {
            return new Target(entity.File!.Path);
        }

        return new Target(
            entity.File!.Path, definition.Place.Line, definition.Place.Column, definition.End.Line, definition.Name,
            definition.Kind, IsListed(entity) ? entity.Index : null,
            OwnerOf(entity) ?? Around(entity.File, definition.Scope)?.Definition!.Name);
    }

    /// <summary>Leaves out namespaces, locals, and all but the first assignment of a value.</summary>
    public static Entity[] WorthFollowing(IEnumerable<Entity> entities) =>
    [
        .. entities.Where(entity => entity.File is not null && entity.Definition switch
            {
                { Kind: SymbolKind.TypeParameter or SymbolKind.Parameter } => false,
                { IsValue: true } value => !IsLocal(entity.File, value),
                _ => true,
            })
            .Select(FirstAssignment).Distinct(),
    ];

    private static bool IsListed(Entity entity) =>
        Has(entity.File!, entity.Definition!) && FirstAssignment(entity) == entity;

    private static Entity FirstAssignment(Entity entity) => entity.Definition is { IsValue: true, Owner: < 0 } value
        ? entity.File!.Declared(value.Scope, value.Name).MinBy(each => (each.Definition!.Is("member"), each.Index))!
        : entity;
}
