using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.C;

/// <summary>C and C++ are one language here, since they include each other's headers.</summary>
internal sealed class CLanguage : Language
{
    private static readonly Dialect C = new("c", "c.scm");
    private static readonly Dialect Cpp = new("cpp", "cpp.scm", "c.scm");

    private static readonly string[] CppLineStarts =
        ["namespace ", "class ", "template <", "template<", "using ", "public:", "private:", "constexpr ", "virtual "];

    protected override string[] Names { get; } = ["C", "C++"];

    public override (Dialect Dialect, string Text) Prepare(string extension, string text) =>
        (extension == ".c" || (extension == ".h" && !LooksLikeCpp(text)) ? C : Cpp, text);

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new CResolver(codebase, files);

    /// <summary>Both languages end their headers in <c>.h</c>.</summary>
    private static bool LooksLikeCpp(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            foreach (var start in CppLineStarts)
            {
                if (line.TrimStart().StartsWith(start))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
