using CodeCity.Code.Linking;

namespace CodeCity.Code;

/// <summary>A grammar, by its name in Grammars.targets, and the query files that are run over its trees.</summary>
internal sealed record Dialect(string Grammar, params string[] Queries);

/// <summary>What one folder under Languages/ gives the scanner. Its files may refer to each other.</summary>
internal abstract class Language
{
    private static readonly Language[] All =
    [
        new Languages.C.CLanguage(),
        new Languages.CSharp.CSharpLanguage(),
        new Languages.Elixir.ElixirLanguage(),
        new Languages.Rust.RustLanguage(),
        new Languages.Go.GoLanguage(),
        new Languages.Java.JavaLanguage(),
        new Languages.Python.PythonLanguage(),
        new Languages.JavaScript.JavaScriptLanguage(),
    ];

    /// <summary>Its names in languages.json.</summary>
    protected abstract string[] Names { get; }

    public static Language? Named(string? name) => Array.Find(All, language => language.Names.Contains(name));

    /// <summary>
    /// Chooses the dialect, and may blank out what the grammar should not see. The text must keep its length and its
    /// line feeds. Results are cached by content and extension, so nothing else may count.
    /// </summary>
    /// <param name="extension">In lower case, with its dot. Empty for a script that has none.</param>
    public abstract (Dialect Dialect, string Text) Prepare(string extension, string text);

    /// <param name="files">Those of this language that were parsed, in the manifest's order.</param>
    public abstract Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files);
}
