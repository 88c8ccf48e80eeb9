using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.JavaScript;

/// <summary>Completes a path as TypeScript, Node and bundlers do: with an extension, or with an index file.</summary>
internal sealed class ModuleFiles(Codebase codebase)
{
    private static readonly string[] TypedFirst =
        [".ts", ".tsx", ".js", ".jsx", ".d.ts", ".mts", ".mjs", ".cts", ".cjs", ".json", ".vue", ".svelte"];

    private static readonly string[] PlainFirst =
        [".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts", ".json", ".d.ts", ".vue", ".svelte"];

    /// <summary>TypeScript has its imports name the output of a file.</summary>
    private static readonly Dictionary<string, string[]> Sources = new()
    {
        [".js"] = [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
        [".jsx"] = [".tsx", ".jsx"],
        [".mjs"] = [".mts", ".mjs", ".d.mts"],
        [".cjs"] = [".cts", ".cjs", ".d.cts"],
    };

    public static bool IsTyped(string path) => Path.GetExtension(path) is ".ts" or ".tsx" or ".mts" or ".cts";

    public static bool IsDeclaration(string path) =>
        IsTyped(path) && Paths.NameOf(path).Contains(".d.", StringComparison.Ordinal);

    /// <param name="isTyped">Whether the importer is TypeScript, for which <c>a.ts</c> beats <c>a.js</c>.</param>
    public string? File(string? path, bool isTyped)
    {
        if (path is null || (!isTyped && codebase.Has(path)))
        {
            return path;
        }

        var extension = Path.GetExtension(path);
        return (Sources.TryGetValue(extension, out var sources) ? First(path[..^extension.Length], sources) : null)
            ?? (extension != "" && codebase.Has(path) ? path : null)
            ?? First(path, isTyped ? TypedFirst : PlainFirst);
    }

    public string? Index(string? path, bool isTyped) =>
        path is null ? null : First(Paths.AsFolder(path) + "index", isTyped ? TypedFirst : PlainFirst);

    public string? FileOrIndex(string? path, bool isTyped) => File(path, isTyped) ?? Index(path, isTyped);

    private string? First(string stem, string[] extensions) =>
        extensions.Select(extension => stem + extension).FirstOrDefault(codebase.Has);
}
