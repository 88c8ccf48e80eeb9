using CodeCity.Code.Facts;

namespace CodeCity.Code.Languages.CSharp;

/// <summary>A using directive, or a project's <c>Using</c> item.</summary>
/// <param name="Name">Dotted, with no type arguments.</param>
internal sealed record Using(string Name, string? Alias, bool IsStatic)
{
    public static Using Of(Import import) =>
        new(Dotted(import.Source.Split('<')[0].Replace("global::", "")), import.Alias, import.Is("static"));

    public static string Dotted(string name) => string.Concat(name.Where(unit => !char.IsWhiteSpace(unit)));
}
