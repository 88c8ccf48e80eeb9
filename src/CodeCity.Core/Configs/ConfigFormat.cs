using System.Text.Json.Nodes;
using CodeCity.Insights;

namespace CodeCity.Configs;

/// <summary>All that codecity.json may hold: the one source of its reader and of its JSON Schema.</summary>
internal static class ConfigFormat
{
    public const int Version = 1;
    public const string VersionKey = "formatVersion";

    /// <summary>For all patterns of a list, once their braces are spelt out. Each is tried on every path.</summary>
    public const int MaxPatternCharacters = 4096;

    private static readonly Number Count = new(0, 1e9, IsWhole: true);
    private static readonly Number Positive = new(1, 1e9, IsWhole: true);
    private static readonly Number Share = new(0, 1);

    private static readonly ListOf Patterns = new(
        new Text(MaxPatternCharacters, "^[^!]", "a pattern that does not start with !"), Most: 1000);

    public static IReadOnlyList<Threshold> Thresholds { get; } =
    [
        new("largeFileBytes", Count, "A source file with more bytes is large.",
            (all, value) => all with { LargeFileBytes = (long)value }),
        new("hugeFileBytes", Count, "A large file with more bytes is a high finding.",
            (all, value) => all with { HugeFileBytes = (long)value }),
        new("nestingDepth", Positive, "The most folders that a source file may lie in.",
            (all, value) => all with { NestingDepth = (int)value }),
        new("rootFiles", Count, "The most files that the root may hold before it is crowded.",
            (all, value) => all with { RootFiles = (int)value }),
        new("hotspotCommits", Positive, "The fewest commits of a hotspot in the last year.",
            (all, value) => all with { HotspotCommits = (int)value }),
        new("hotspotComplexity", Count, "The least complexity of a hotspot.",
            (all, value) => all with { HotspotComplexity = (int)value }),
        new("islandShare", Share, "The share of a file's commits by one person alone that makes it an island.",
            (all, value) => all with { IslandShare = value }),
        new("islandCommits", Positive, "The fewest commits of an island that is a finding.",
            (all, value) => all with { IslandCommits = (int)value }),
        new("islandLines", Count, "The fewest lines of an island that is a finding.",
            (all, value) => all with { IslandLines = (int)value }),
        new("strongCoupling", Share, "The degree from which a hidden coupling is more than a low finding.",
            (all, value) => all with { StrongCoupling = value }),
    ];

    public static Group Root { get; } = new(
    [
        new("$schema", new Text(Longest: 2000), "Where an editor finds this schema. CodeCity does not read it."),
        new(VersionKey, new Number(Version, Version, IsWhole: true), "The version of this format."),
        new("scan", ScanGroup(), "Narrows the scan. A flag replaces the key of its name."),
        new(
            "thresholds",
            new Group([.. Thresholds.Select(each => new Field(each.Key, each.Shape, each.Description))]),
            "Where a fact becomes a finding."),
        new(
            "output",
            ConfigOutput.Name,
            "The file that codecity export writes, inside the scanned folder. {date}, {name} and {commit} work."),
        .. PageFormat.Fields,
    ])
    {
        Refused =
        [
            (["editor"], "a config can start no program. Choose your editor in Controls."),
            (["theme", "minimap", "overviewPanel", "leftWidth", "rightWidth"], "each person sets it in the page."),
        ],
    };

    public static JsonObject Schema()
    {
        var named = new JsonObject();
        var schema = (Root with { Description = "A team's settings for CodeCity." }).ToSchema(named);
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", ConfigSource.FileName);
        // Editors with VS Code's JSON service would otherwise underline both.
        schema["allowComments"] = true;
        schema["allowTrailingCommas"] = true;
        schema["$defs"] = named;
        return schema;
    }

    private static Group ScanGroup() => new(
        new("depth", Positive, "As --depth: 1 keeps only the files directly in the scanned folder."),
        new("include", Patterns, "As --include: keeps only files that match."),
        new("exclude", Patterns, "As --exclude: leaves out files and folders that match."),
        new("history", new Switch(), "false is --no-history."),
        new("parse", new Switch(), "false is --no-parse."))
    {
        Refused =
        [
            (["gitignore", "noGitignore", "no-gitignore", "useGitignore"],
                "a config cannot bring in ignored files. Only --no-gitignore does."),
            (["coverage", "metrics", "decimal"], "a config names no file to read. Use the flag of that name."),
            (["at", "compare"], "a config chooses no revision. Use the flag of that name."),
        ],
    };
}

internal sealed record Threshold(
    string Key, Number Shape, string Description, Func<Thresholds, double, Thresholds> Set);
