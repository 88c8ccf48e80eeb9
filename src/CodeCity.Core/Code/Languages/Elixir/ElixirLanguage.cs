using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Elixir;

internal sealed class ElixirLanguage : Language
{
    private static readonly Dialect Dialect = new("elixir", "elixir.scm");

    protected override string[] Names { get; } = ["Elixir"];

    public override (Dialect Dialect, string Text) Prepare(string extension, string text) => (Dialect, text);

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new ElixirResolver(codebase, files);
}
