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
        extension == ".c" || (extension == ".h" && !LooksLikeCpp(text)) ? (C, text) : (Cpp, WithoutExportMacros(text));

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new CResolver(codebase, files);

    /// <summary>The grammar takes <c>class API Cart {</c> for a function named Cart, which returns a class.</summary>
    private static string WithoutExportMacros(string text)
    {
        var kept = text.ToCharArray();
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = kept.AsSpan(range).TrimStart();
            if ((line.StartsWith("class ") || line.StartsWith("struct "))
                && line.ToString().Split([' ', '\r', ':'], StringSplitOptions.RemoveEmptyEntries)
                    is [var keyword, [_, _, _, ..] macro, var name, .. var rest]
                && macro.All(letter => letter is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_')
                && name != "final" && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_')
                && rest is not ["=", ..] && line[(keyword.Length + 1)..].StartsWith($"{macro} {name}"))
            {
                line.Slice(keyword.Length + 1, macro.Length).Fill(' ');
            }
        }

        return new string(kept);
    }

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
