using CodeCity.Code.Navigation;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class DescribeTool
{
    private static readonly TextParameter Path = new("path", "A file or a folder.") { IsRequired = true };

    public static AgentTool Tool { get; } = new(
        "describe",
        "Facts, owners and co-changes",
        "Of a file: its size, complexity, history, owners, the files that usually change with it, its findings and its "
            + "most complex functions. Of a folder: its contents and owners. Ask before changing unfamiliar code.",
        [Path, .. Answer.Paging],
        Ask);

    public static Answer Contents(Answer answer, Area folder) => answer.List(
        "Contents, largest first",
        folder.Children(),
        ["Path", "Files", "Lines"],
        child =>
        [
            child.Name,
            $"{child.Files.Count:N0}",
            $"{LinesOf(child.Files):N0}",
        ]);

    public static Answer Owners(Answer answer, Manifest manifest, Area folder)
    {
        var owners = folder.Files.Where(file => file is { MainAuthor: not null, Generated: null, Vendored: null })
            .GroupBy(file => file.MainAuthor!.Value).OrderByDescending(files => files.Sum(file => file.Lines)).ToList();
        return answer.List(
            "Main authors",
            owners is [] ? null : owners,
            ["Person", "Files", "Lines"],
            files =>
            [
                FileFacts.NameOf(manifest.Authors[files.Key]),
                $"{files.Count():N0}",
                $"{LinesOf(files):N0}",
            ]);
    }

    private static long? LinesOf(IEnumerable<ManifestFile> files) =>
        files.Any(file => file.Lines is not null) ? files.Sum(file => file.Lines) : null;

    private static Answer Ask(Question question)
    {
        var area = Areas.Find(question.Scan, question.Arguments[Path]);
        var answer = new Answer(question, Answer.ShortList).Say(area.Name);
        return (area.File is { } file ? OfFile(answer, question.Scan, file) : OfFolder(answer, question.Scan, area))
            .Caveats(GapSubject.History);
    }

    private static Answer OfFile(Answer answer, ScanResult scan, ManifestFile file)
    {
        var manifest = scan.Manifest;
        var pairs = manifest.Coupling?.Where(pair => pair.A == file.Path || pair.B == file.Path).ToList();
        var findings = manifest.Findings?.Where(finding => finding.Paths.Contains(file.Path)).ToList();
        answer.Add(FileFacts.Of(manifest, file))
            .List(
                "Authors",
                file.Authors,
                ["Author", "Commits"],
                each => [FileFacts.NameOf(manifest.Authors[each.Author]), $"{each.Commits:N0}"])
            .List(
                "Usually changes with",
                pairs,
                ["File", "Shared commits", "Degree", "Joined by an import"],
                pair =>
                [
                    Phrase.Code(pair.A == file.Path ? pair.B : pair.A),
                    $"{pair.Shared:N0}",
                    $"{pair.Degree * 100:0}%",
                    pair.Imported switch { true => "yes", false => "no", null => "unknown" },
                ])
            .List("Findings", findings, FindingsTool.Table);
        var symbols = scan.Code?.Describe(file.Path)?.Symbols ?? [];
        var functions = symbols.Where(symbol => symbol.Complexity > 0)
            .OrderByDescending(symbol => symbol.Complexity).ToList();
        Target TargetOf(Symbol symbol) => new(
            file.Path,
            Name: symbol.Name,
            Container: symbol.Owner ?? symbols.FirstOrDefault(other => other.Id == symbol.Parent)?.Name);
        return functions is [] ? answer : answer.List(
            "Functions, most complex first",
            functions,
            ["Function", "Lines", "Complexity"],
            each => [SearchTool.NameOf(TargetOf(each)), $"{each.Line}-{each.EndLine}", $"{each.Complexity:N0}"]);
    }

    private static Answer OfFolder(Answer answer, ScanResult scan, Area folder)
    {
        var manifest = scan.Manifest;

        // The manifest leaves out a folder that holds just one folder, whose facts are its own.
        var deepest = folder;
        while (deepest.Children() is [{ File: null } only])
        {
            deepest = only;
        }

        var known = manifest.Directories?.FirstOrDefault(each =>
            each.Path == folder.Path.TrimEnd('/') || each.Path == deepest.Path.TrimEnd('/'));
        var keyAuthors = known?.KeyAuthors.Select(index => FileFacts.NameOf(manifest.Authors[index]));
        var lines = LinesOf(folder.Files) is { } sum ? Wording.Count(sum, "line") : "lines unknown";
        answer.Say($"Size: {Wording.Count(folder.Files.Count, "file")}, {lines}")
            .Say("Truck factor: " + (known is null ? "unknown" : $"{known.TruckFactor:N0}. Key people: "
                + Phrase.Join(", ", keyAuthors!)));
        return Owners(Contents(answer, deepest), manifest, folder);
    }
}
