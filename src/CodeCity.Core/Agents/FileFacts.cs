using System.Globalization;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents;

/// <summary>A file's entry in the manifest, in words.</summary>
internal static class FileFacts
{
    public static Facts Of(Manifest manifest, ManifestFile file)
    {
        List<(string, Phrase)> facts =
        [
            ("Kind", Join(
                file.Binary ? "binary" : file.Language,
                file.Role?.ToString().ToLowerInvariant(),
                file.Entry == true ? "entry point" : null,
                file.Orphan == true ? "orphan" : null,
                file.InCycle == true ? "in an import cycle" : null,
                file.Status?.ToString().ToLowerInvariant())),
            ("Size", Join(Count(file.Lines, "line"), file.Bytes is { } bytes ? Figures.Bytes(bytes) : null)),
            ("Code", file.Complexity is { } complexity
                ? Join(Count(file.Functions, "function"), $"complexity {complexity:N0}")
                : $"unknown. {WhyUnparsed(manifest, file)}"),
        ];
        if (file.FanIn is { } fanIn)
        {
            var imports = file.FanOut is { } fanOut ? $"imports {Count(fanOut, "file")}" : null;
            facts.Add(("Imports", Join($"imported by {Count(fanIn, "file")}", imports)));
        }

        facts.Add(("History", History(file)));
        if (file.Hotspot is { } hotspot)
        {
            facts.Add(("Hotspot score", $"{hotspot:0.#} of 100"));
        }

        if (file.MainAuthor is { } owner)
        {
            var part = file.MainShare is { } made ? $", {made * 100:0}% of its commits" : "";
            facts.Add(("Main author", NameOf(manifest.Authors[owner]) + part));
            facts.Add(("People", Join(
                file.People?.ToString("N0", CultureInfo.InvariantCulture),
                file.ActivePeople is { } active ? $"{active:N0} active" : null,
                file.Knowledge is { } spread ? $"knowledge {spread.ToString().ToLowerInvariant()}" : null)));
        }

        if (manifest.Overview?.Coverage is not null)
        {
            facts.Add(("Coverage", file.Coverage is { Share: { } share } coverage
                ? Figures.Coverage(share, coverage)
                : "unknown"));
        }

        if (file.Metrics is { } metrics)
        {
            var values = metrics.Select(each => Phrase.Code(each.Key) + $" {Figures.Number(each.Value)}");
            facts.Add(("Metrics", Phrase.Join(", ", values)));
        }

        return new Facts(facts);
    }

    public static Phrase NameOf(Author author) => Phrase.Code(Wording.Shorten(author.Name))
        + (author.Bot == true ? " (bot)" : author.Active == false ? " (inactive)" : "");

    public static string WhyUnparsed(Manifest manifest, ManifestFile file) =>
        manifest.Warnings.FirstOrDefault(each => each.Code == "not-parsed" && each.Path == file.Path)?.Message
        ?? manifest.Overview?.Gaps.FirstOrDefault(gap => gap is { Subject: GapSubject.Code, Total: true })?.Message
        ?? "This kind of file is not parsed.";

    private static string History(ManifestFile file) => file switch
    {
        { Commits: > 0, Created: { } created, Modified: { } modified } => Join(
            Count(file.Commits, "commit"),
            $"{file.Recent?.Year ?? 0:N0} in the last year",
            $"created {Figures.Date(created)}",
            $"modified {Figures.Date(modified)}"),
        { Commits: { } commits } => Wording.Count(commits, "commit"),
        _ => file.Status == FileStatus.New ? "no commit yet" : "unknown",
    };

    private static string? Count(long? count, string noun) => count is { } known ? Wording.Count(known, noun) : null;

    private static string Join(params string?[] parts) =>
        string.Join(", ", parts.OfType<string>().DefaultIfEmpty("unknown"));
}
