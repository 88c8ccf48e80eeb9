using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Go;

internal sealed class GoLanguage : Language
{
    private static readonly Dialect Dialect = new("go", "go.scm");

    protected override string[] Names { get; } = ["Go"];

    public override (Dialect Dialect, string Text) Prepare(string extension, string text) => (Dialect, text);

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new GoResolver(codebase, files);
}
