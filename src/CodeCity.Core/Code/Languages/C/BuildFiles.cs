using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.C;

/// <summary>Reads the include folders that a build file spells out. It runs nothing, and follows no variable.</summary>
internal static class BuildFiles
{
    private static readonly string[] OwnFolder =
        ["${CMAKE_CURRENT_SOURCE_DIR}", "${CMAKE_CURRENT_LIST_DIR}", "$(srcdir)", "$(CURDIR)", "$(PWD)"];

    private static readonly string[] TopFolder = ["${PROJECT_SOURCE_DIR}", "${CMAKE_SOURCE_DIR}", "$(top_srcdir)"];
    private static readonly char[] BetweenWords = [' ', '\t', '\r', '\n', '"', '\'', ',', ';', '='];

    public static bool IsOne(string name) => name
        is "CMakeLists.txt" or "meson.build" or "Makefile" or "makefile" or "GNUmakefile" or "Makefile.am"
        or "Makefile.in" or "compile_flags.txt";

    public static IEnumerable<string> IncludeFolders(Codebase codebase, string path)
    {
        var (folder, name) = (Paths.FolderOf(path), Paths.NameOf(path));
        var text = string.Join('\n', (codebase.Read(path) ?? "").Split('\n').Select(line => line.Split('#')[0]));
        foreach (var word in name is "CMakeLists.txt" or "meson.build" ? Arguments(text) : Flags(text))
        {
            // The top is that of some project around this file: the nearest in which the folder exists.
            var found = After(TopFolder, word) is { } fromTop
                ? Paths.Upward(folder).Where(top => codebase.HasProjectFile(top + name))
                    .Select(top => Paths.JoinFolder(top, fromTop))
                : [Paths.JoinFolder(folder, After(OwnFolder, word) ?? word)];
            if (found.OfType<string>().FirstOrDefault(codebase.HasFolder) is { } root)
            {
                yield return root;
            }
        }
    }

    private static string? After(string[] variables, string word) =>
        Array.Find(variables, each => word.StartsWith(each, StringComparison.Ordinal)) is { } variable
            ? "." + word[variable.Length..]
            : null;

    private static string[] Words(string text) => text.Split(BetweenWords, StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string> Flags(string text)
    {
        var words = Words(text);
        return words.Select((word, index) => word switch
        {
            "-I" or "-iquote" or "-isystem" => words.ElementAtOrDefault(index + 1),
            ['-', 'I', .. var folder] => folder,
            _ => null,
        }).OfType<string>();
    }

    /// <summary>
    /// Those of <c>include_directories</c>, and of <c>target_include_directories</c> after its target.
    /// </summary>
    private static IEnumerable<string> Arguments(string text)
    {
        var pieces = text.Split('(');
        return pieces.Zip(pieces.Skip(1))
            .Where(call => call.First.TrimEnd().EndsWith("include_directories", StringComparison.OrdinalIgnoreCase))
            .SelectMany(call => Words(call.Second.Split(')')[0])
                .Skip(Words(call.First)[^1].StartsWith("target_", StringComparison.OrdinalIgnoreCase) ? 1 : 0))
            .Select(word => word.Replace("$<BUILD_INTERFACE:", "").TrimEnd('>'));
    }
}
