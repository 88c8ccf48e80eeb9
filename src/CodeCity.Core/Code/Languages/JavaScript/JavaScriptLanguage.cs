using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

internal sealed class JavaScriptLanguage : Language
{
    private static readonly Dialect Plain = new("javascript", "ecmascript.scm", "javascript.scm", "jsx.scm");
    private static readonly Dialect Typed = new("typescript", "ecmascript.scm", "typescript.scm");
    private static readonly Dialect TypedJsx = new("tsx", "ecmascript.scm", "typescript.scm", "jsx.scm");

    protected override string[] Names { get; } = ["JavaScript", "TypeScript", "Vue", "Svelte"];

    public override (Dialect Dialect, string Text) Prepare(string extension, string text) => extension switch
    {
        ".js" or ".mjs" or ".cjs" or ".jsx" => (IsFlow(text) ? TypedJsx : Plain, text),
        ".tsx" => (TypedJsx, text),
        ".vue" or ".svelte" => OnlyScripts(text, followsSrc: extension == ".vue"),
        _ => (Typed, text),
    };

    public override Resolver NewResolver(Codebase codebase, IReadOnlyList<SourceFile> files) =>
        new JavaScriptResolver(codebase, files);

    /// <summary>TypeScript's grammar reads most of Flow, and JavaScript's reads none of it.</summary>
    private static bool IsFlow(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var rest = line.TrimStart();
            if (rest.StartsWith("export type ") || (rest.StartsWith("import ") && StartsWithType(rest[6..]))
                || (rest is ['/' or '*', ..] && rest.TrimStart("/* ").StartsWith("@flow")))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StartsWithType(ReadOnlySpan<char> clause) =>
        clause.TrimStart("{ ") is var rest && (rest.StartsWith("type ") || rest.StartsWith("typeof "));

    private static (Dialect Dialect, string Text) OnlyScripts(string text, bool followsSrc)
    {
        var blocks = ScriptBlock.In(text).Where(block => block.IsCode).ToList();
        var kept = Array.ConvertAll(text.ToCharArray(), unit => unit == '\n' ? '\n' : ' ');
        blocks.ForEach(block => text.CopyTo(block.Start, kept, block.Start, block.End - block.Start));
        foreach (var block in followsSrc ? blocks : [])
        {
            SpellAsImport(block, text, kept);
        }

        var dialect = blocks.Exists(block => block.Attribute("lang") is "tsx" or "jsx") ? TypedJsx : Typed;
        return (dialect, new string(kept));
    }

    /// <summary>Turns <c>&lt;script src="./a"&gt;</c> into <c>import "./a";</c>, with the path in its place.</summary>
    private static void SpellAsImport(ScriptBlock block, string text, char[] kept)
    {
        if (block.Attribute("src") is not [_, ..] source || text[block.Start - 1] != '>')
        {
            return;
        }

        var tag = text.AsSpan(block.Tag..block.Start);
        if (Math.Max(tag.IndexOf($"\"{source}\""), tag.IndexOf($"'{source}'")) is >= 0 and var quote)
        {
            "import".CopyTo(kept.AsSpan(block.Tag));
            tag.Slice(quote, source.Length + 2).CopyTo(kept.AsSpan(block.Tag + quote));
            kept[block.Start - 1] = ';';
        }
    }
}
