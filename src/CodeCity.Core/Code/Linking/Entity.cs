using CodeCity.Code.Facts;

namespace CodeCity.Code.Linking;

/// <summary>What a name can stand for: a definition, a whole file, or a namespace that no one file holds.</summary>
/// <param name="Index">That of a definition in the file, or -1 for the file itself.</param>
/// <param name="Namespace">Spelled as the language's resolver likes.</param>
internal sealed record Entity(SourceFile? File, int Index = -1, string? Namespace = null)
{
    /// <summary>A value of the type, rather than the type itself.</summary>
    public bool IsInstance { get; init; }

    public Definition? Definition => Index < 0 ? null : File!.Symbols.Definitions[Index];

    /// <summary>The definition that it is written in.</summary>
    public Entity? Parent => Definition is { } definition ? File!.Around(definition.Scope).FirstOrDefault() : null;

    public static Entity OfNamespace(string name) => new(null, -1, name);

    public override string ToString() => Namespace ?? $"{File}:{Definition?.Name}";
}
