using CodeCity.Code.Linking;
using CodeCity.Code.Navigation;
using CodeCity.Files;
using CodeCity.Joins;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class SearchTool
{
    private static readonly TextParameter Query = new(
        "query", "Words of a path, a pattern such as *.test.ts, or a symbol's name or part of it, such as Cart.add.")
    {
        IsRequired = true,
        MaxLength = SymbolSearch.MaxQueryLength,
    };

    private static readonly TextParameter Only = new("only", "The default is both.") { Choices = ["files", "symbols"] };
    private static readonly TextParameter Path = new("path", "Search only in this folder or file.");

    public static AgentTool Tool { get; } = new(
        "search",
        "Search files and symbols",
        "Finds files by path, and the definitions of functions, types and constants by name, best match first. It does "
            + "not search the text of files.",
        [Query, Only, Path, .. Answer.Paging],
        Ask);

    public static Phrase NameOf(Target symbol) =>
        Phrase.Code(Wording.Shorten(symbol.Container is null ? symbol.Name! : $"{symbol.Container}.{symbol.Name}"));

    public static Answer ListSymbols(Answer answer, string title, IReadOnlyList<Target>? symbols) => answer.List(
        title,
        symbols,
        ["Symbol", "Kind", "Defined at"],
        each => [NameOf(each), $"{each.Kind}".ToLowerInvariant(), Area.At(each.Path, each.Line)]);

    private static Answer Ask(Question question)
    {
        var (scan, query, only) = (question.Scan, question.Arguments[Query]!, question.Arguments[Only]);
        var area = Areas.Find(scan, question.Arguments[Path]);
        var answer = new Answer(question, only is null ? Answer.ShortList : Answer.LongList);
        var isPattern = query.Contains('*');
        if (only != "symbols")
        {
            var files = isPattern ? ByPattern(area, query) : ByWords(area, query);
            answer.List("Files", files, ["File", "Lines"], file => [Phrase.Code(file.Path), $"{file.Lines:N0}"]);
            if (files is [] && Areas.Nearest(scan, query) is [_, ..] nearest)
            {
                answer.Say("Nearest paths: " + Phrase.Join(", ", nearest.Select(Phrase.Code)) + ".");
            }
        }

        GapSubject[] lacking = [];
        if (only == "symbols" || (only is null && !isPattern && !query.Contains('/')))
        {
            var symbols = scan.Code?.SearchAll(query.Replace(" ", ""), area.Holds, question.Cancellation);
            ListSymbols(answer, "Symbols", symbols);
            lacking = symbols is null or [] ? [GapSubject.Code] : [];
        }

        return answer.Caveats(lacking);
    }

    private static List<ManifestFile> ByPattern(Area area, string query)
    {
        var filter = new PathFilter(new ScanOptions { Include = [query.Replace('\\', '/')] });
        return [.. area.Files.Where(file => filter.Keeps(file.Path, folderIsIncluded: false))];
    }

    /// <summary>A match in the name comes before one in its folders, and then source before the rest.</summary>
    private static List<ManifestFile> ByWords(Area area, string query)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var words = Accents.Compose(query).Replace('\\', '/').Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int Fit(string name) => words.Sum(word =>
            name.Equals(Paths.NameOf(word), AnyCase) || name.Split('.')[0].Equals(Paths.NameOf(word), AnyCase) ? 0
            : name.Contains(Paths.NameOf(word), AnyCase) ? 1
            : 2);
        return
        [
            .. area.Files.Where(file => words.All(word => Accents.Compose(file.Path).Contains(word, AnyCase)))
                .OrderBy(file => (Fit(Paths.NameOf(file.Path)), file.Role != FileRole.Source, file.Path.Length)),
        ];
    }
}
