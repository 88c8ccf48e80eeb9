using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Rust;

internal sealed class RustLanguage : Language
{
    private static readonly Dialect Dialect = new("rust", "rust.scm");

    /// <summary>The standard macros whose arguments are written like those of a function.</summary>
    private static readonly HashSet<string> CallLike =
    [
        "assert", "assert_eq", "assert_ne", "debug_assert", "debug_assert_eq", "debug_assert_ne", "dbg", "format",
        "print", "println", "eprint", "eprintln", "write", "writeln", "panic",
    ];

    protected override string[] Names { get; } = ["Rust"];

    /// <summary>
    /// The grammar leaves a macro's arguments as bare tokens, which would hide most calls in a test. So
    /// <c>assert!(…)</c> becomes the call <c>assert_(…)</c>, and <c>vec![…]</c> an array.
    /// </summary>
    public override (Dialect Dialect, string Text) Prepare(string extension, string text)
    {
        var kept = text.ToCharArray();
        for (var mark = text.IndexOf('!'); mark >= 0 && mark + 1 < text.Length; mark = text.IndexOf('!', mark + 1))
        {
            var start = mark;
            while (start > 0 && (char.IsLetterOrDigit(text[start - 1]) || text[start - 1] is '_' or ':'))
            {
                start--;
            }

            if (text[mark + 1] == '(' && CallLike.Contains(text[start..mark]))
            {
                kept[mark] = '_';
            }
            else if (text.AsSpan(start..(mark + 2)) is "vec![")
            {
                kept.AsSpan(start..(mark + 1)).Fill(' ');
            }
        }

        return (Dialect, new string(kept));
    }

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new RustResolver(codebase, files);
}
