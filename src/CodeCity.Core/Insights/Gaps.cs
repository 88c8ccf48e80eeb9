using CodeCity.Code;
using CodeCity.Manifests;

namespace CodeCity.Insights;

/// <summary>Says why facts are missing, so that an empty ranking is not taken for good news.</summary>
internal static class Gaps
{
    private const int MaxLanguagesNamed = 3;

    public static List<Gap> Of(Facts facts, ScanOptions options)
    {
        var gaps = new List<Gap>();
        void Add(GapSubject subject, bool total, string? message)
        {
            if (message is not null)
            {
                gaps.Add(new Gap { Subject = subject, Total = total, Message = message });
            }
        }

        Add(GapSubject.History, facts.History is null, OfHistory(facts, options));
        Add(GapSubject.Code, !Array.Exists(facts.Files, file => file.Imports is not null), OfCode(facts, options));
        Add(GapSubject.People, total: false, OfPeople(facts));
        return gaps;
    }

    private static string Cause(ScanOptions options, string flag, Func<ScanOptions, bool> isOn) =>
        options.Applied is { } applied && isOn(applied.Flags) ? applied.Config.Name : flag;

    private static string? OfHistory(Facts facts, ScanOptions options)
    {
        var repositories = facts.Built.Repositories;
        if (facts.History is null)
        {
            return !options.ReadHistory
                ? $"History was not read, because of {Cause(options, "--no-history", flags => flags.ReadHistory)}."
                : repositories.Count == 0 ? "This folder is not in a git repository, so it has no history."
                : repositories.Any(each => each.History != HistoryExtent.None) ? "None of these files has a commit yet."
                : facts.Built.Warnings.Any(each => each.Code == "no-commits") ? "The repository has no commit yet."
                : "The repository could not be read, so there is no history. The warnings say why.";
        }

        string? About(HistoryExtent extent, string predicate) =>
            repositories.FirstOrDefault(each => each.History == extent) is { } found
                ? $"{(found.Path == "" ? "This repository" : $"The repository in {found.Path}")} {predicate}"
                : null;
        return About(HistoryExtent.Shallow, "is a shallow clone, so changes are undercounted and its oldest commit "
                + "seems to have written everything. `git fetch --unshallow` gets the rest.")
            ?? About(HistoryExtent.Partial, "lacks objects, as a partial clone does, so some renames are not followed.")
            ?? About(HistoryExtent.None, "has no history that could be read.");
    }

    private static string? OfPeople(Facts facts) => facts.History?.Aliases is [var one, var other]
        ? $"{ManifestBuilder.PublicName(one)} and {ManifestBuilder.PublicName(other)} share an e-mail address, "
            + "but count as two people in owners and truck factors. If they are one, a .mailmap file joins them."
        : null;

    private static string? OfCode(Facts facts, ScanOptions options)
    {
        const string Unknown = "imports and complexity are unknown";
        if (!options.Parse)
        {
            var switchedOff = Cause(options, "--no-parse", flags => flags.Parse);
            return $"Code was not parsed, because of {switchedOff}, so {Unknown}.";
        }

        if (facts.Built.Warnings.Any(each => each.Code == "parsing-failed"))
        {
            return $"Parsing failed, so {Unknown}. The warnings say why.";
        }

        var unparsed = Array.FindAll(facts.Source, file => file.Imports is null);
        if (unparsed is [])
        {
            return Array.Exists(facts.Files, file => file.Imports is not null) ? null : "There is no code to parse.";
        }

        var languages = unparsed.GroupBy(file => file.Language!).Where(group => Language.Named(group.Key) is null)
            .OrderByDescending(group => group.Count()).Select(group => group.Key).ToList();
        var cause = languages is []
            ? "The warnings say why."
            : $"There is no parser for {Wording.Some(languages, MaxLanguagesNamed)}.";
        return $"For {Wording.Number(unparsed.Length)} of {Wording.Count(facts.Source.Length, "source file")}, "
            + $"{Unknown}. {cause}";
    }
}
