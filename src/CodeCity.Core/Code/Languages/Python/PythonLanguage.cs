using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Python;

internal sealed class PythonLanguage : Language
{
    private static readonly Dialect Python = new("python", "python.scm");

    protected override string[] Names { get; } = ["Python"];

    public override (Dialect Dialect, string Text) Prepare(string extension, string text) => (Python, text);

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new PythonResolver(codebase, files);
}
