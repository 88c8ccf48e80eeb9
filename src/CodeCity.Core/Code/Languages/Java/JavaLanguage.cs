using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Java;

internal sealed class JavaLanguage : Language
{
    private static readonly Dialect Dialect = new("java", "java.scm");

    protected override string[] Names { get; } = ["Java"];

    public override (Dialect Dialect, string Text) Prepare(string extension, string text) => (Dialect, text);

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new JavaResolver(codebase, files);
}
