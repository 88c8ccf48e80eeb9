using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class DependenciesTool
{
    private static readonly TextParameter Path = new("path", "A file or a folder.") { IsRequired = true };
    private static readonly TextParameter Only = new("only", "One list. The default is all.")
    {
        Choices = ["imports", "importers", "packages", "unresolved"],
    };

    public static AgentTool Tool { get; } = new(
        "dependencies",
        "Imports and importers",
        "What a file imports and what imports it, each with its line, and its outside packages. Aliases and packages "
            + "of a monorepo are resolved. For a folder, the imports that cross its border.",
        [Path, Only, .. Answer.Paging],
        Ask);

    private static Answer Ask(Question question)
    {
        var (manifest, only) = (question.Scan.Manifest, question.Arguments[Only]);
        var area = Areas.Find(question.Scan, question.Arguments[Path]);
        var answer = new Answer(question, only is null ? Answer.ShortList : Answer.LongList);
        var isParsed = area.Files.Any(file => file.Imports is not null);
        var isAnyParsed = manifest.Files.Any(file => file.Imports is not null);
        if (isAnyParsed && !isParsed && area.File is { } unparsed)
        {
            answer.Say(FileFacts.WhyUnparsed(manifest, unparsed));
        }

        if (only is null or "imports")
        {
            var uses = Edges(area.Files).Where(edge => !area.Holds(edge.Import.Path));
            List(answer, "Imports", isParsed ? uses : null, edge => edge.Import.Path, area);
        }

        if (only is null or "importers")
        {
            var users = Edges(manifest.Files).Where(edge => area.Holds(edge.Import.Path) && !area.Holds(edge.From.Path))
                .OrderBy(edge => edge.From.Role != FileRole.Source);
            List(answer, "Imported by", isAnyParsed ? users : null, edge => edge.From.Path, area);
        }

        if (only is null or "packages")
        {
            var packages = area.Files.SelectMany(file => file.External ?? [])
                .GroupBy(each => each.Name).OrderByDescending(group => group.Count()).ToList();
            answer.List(
                "Outside packages",
                isParsed ? packages : null,
                ["Package", "Imported by"],
                uses => [Phrase.Code(uses.Key), area.File is null ? Wording.Count(uses.Count(), "file") : ""]);
        }

        var unresolved = area.Files
            .SelectMany(file => (file.Unresolved ?? []).Select(each => (file.Path, each.Line, each.Specifier)))
            .ToList();
        if (only == "unresolved" || (only is null && unresolved.Count > 0))
        {
            answer.List(
                "Unresolved imports",
                isParsed ? unresolved : null,
                ["As written", "At"],
                each => [Phrase.Code(each.Specifier), Area.At(each.Path, each.Line)]);
        }

        return answer.Add(ImpactTool.Linked(area.Files)).Caveats(GapSubject.Code);
    }

    private static IEnumerable<Edge> Edges(IEnumerable<ManifestFile> files) =>
        files.SelectMany(file => (file.Imports ?? []).Select(import => new Edge(file, import)));

    /// <summary>A row for each file at the far end. Across a folder's border it may stand for many imports.</summary>
    private static void List(Answer answer, string title, IEnumerable<Edge>? edges, Func<Edge, string> far, Area area)
    {
        var files = edges?.GroupBy(far).OrderByDescending(group => group.Count()).ToList();
        if (area.File is null)
        {
            answer.List(title, files, ["File", "Imports"], each => [Phrase.Code(each.Key), $"{each.Count():N0}"]);
            return;
        }

        answer.List(title, files, ["File", "Line", "Kind"], each =>
        {
            var (from, import) = each.First();
            var kind = import.Kind.ToString().ToLowerInvariant();
            return from.Path == area.Path
                ? [Phrase.Code(import.Path), $"{import.Line}", kind]
                : [Area.At(from.Path, import.Line), "", kind];
        });
    }

    private sealed record Edge(ManifestFile From, FileImport Import);
}
