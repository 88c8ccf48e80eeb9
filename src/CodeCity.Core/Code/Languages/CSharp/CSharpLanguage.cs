using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.CSharp;

internal sealed class CSharpLanguage : Language
{
    private static readonly Dialect Dialect = new("c-sharp", "csharp.scm");

    protected override string[] Names { get; } = ["C#"];

    public override (Dialect Dialect, string Text) Prepare(string extension, string text) =>
        (Dialect, NewerSyntax.Respell(Conditionals.Flatten(text)));

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new CSharpResolver(codebase, files);
}
