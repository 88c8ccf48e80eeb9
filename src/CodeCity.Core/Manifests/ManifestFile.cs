using System.ComponentModel;
using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

internal sealed record ManifestFile
{
    [Description("Relative to the scanned directory, with / between folders.")]
    public required string Path { get; init; }

    [Description("Absent only in a city that was read from another tool's map.")]
    public long? Bytes { get; init; }

    [Description("Line feeds, plus one for an unterminated last line. Absent for a binary file.")]
    public long? Lines { get; init; }

    [Description("Has a NUL in its first 8,000 bytes, and no UTF-16 or UTF-32 byte-order mark.")]
    public required bool Binary { get; init; }

    public string? Language { get; init; }

    [Description("True for a file that a tool wrote. Absent otherwise.")]
    public bool? Generated { get; init; }

    [Description("True for a copy of another project's file. Absent otherwise.")]
    public bool? Vendored { get; init; }

    [Description("Absent outside a repository.")]
    public FileStatus? Status { get; init; }

    [Description("The earliest author date of its commits, or its birth time if it has no commit.")]
    public DateTime? Created { get; init; }

    [Description("The latest author date of its commits, or its modification time if it is edited or has no commit.")]
    public DateTime? Modified { get; init; }

    [Description("Non-merge commits that touch it, following renames.")]
    public int? Commits { get; init; }

    [Description("Most commits first.")]
    public IReadOnlyList<FileAuthor>? Authors { get; init; }

    [Description("Lines with anything on them but comments and white space. Absent if not parsed.")]
    public int? CodeLines { get; init; }

    [Description("Lines with a comment and no code.")]
    public int? CommentLines { get; init; }

    [Description("Named functions, methods and constructors that have a body.")]
    public int? Functions { get; init; }

    [Description("Cyclomatic complexity: one for each function, and one for each decision.")]
    public int? Complexity { get; init; }

    [Description("The files of this manifest that it depends on, each once, by line.")]
    public IReadOnlyList<FileImport>? Imports { get; init; }

    [Description("The packages that it imports from outside, the standard library's too. Absent if there are none.")]
    public IReadOnlyList<ExternalImport>? External { get; init; }

    [Description("Imports that lead to no file of this manifest and to no package. Absent if there are none.")]
    public IReadOnlyList<UnresolvedImport>? Unresolved { get; init; }

    [Description("True for an entry point: a program starts here, or a package offers it. Absent otherwise.")]
    public bool? Entry { get; init; }

    [Description("True for a test, or code that supports tests. Absent otherwise.")]
    public bool? Test { get; init; }

    [Description("True for code that configures a tool. Absent otherwise.")]
    public bool? Config { get; init; }

    [Description("True for source that nothing imports or starts, and that no build file names. Absent otherwise.")]
    public bool? Orphan { get; init; }

    [Description("True if its value imports lead back to it. Absent otherwise.")]
    public bool? InCycle { get; init; }

    [Description("What it is for, by its language, name and folder. Most findings are about source alone.")]
    public FileRole? Role { get; init; }

    [Description("The number of files that import it. Absent if it was not parsed and nothing imports it.")]
    public int? FanIn { get; init; }

    [Description("The number of files that it imports. Absent if not parsed.")]
    public int? FanOut { get; init; }

    [Description("Its commits in each window. Absent if it has none in the last year, or if commits is absent.")]
    public Windows? Recent { get; init; }

    [Description("Its commits, each weighing half as much for every 180 days of its age. Present with hotspot.")]
    public double? Churn { get; init; }

    [Description("0 to 100: 100 × √(churn ÷ the highest churn × complexity ÷ the highest complexity). Where not "
        + "parsed, lines ÷ 8 stand in for complexity. Only for source and tests that have commits.")]
    public double? Hotspot { get; init; }

    [Description("The person who wrote or co-wrote most of its commits, as an index into authors. Never a bot.")]
    public int? MainAuthor { get; init; }

    [Description("0 to 1: the commits that the main author wrote or co-wrote ÷ its commits by people.")]
    public double? MainShare { get; init; }

    [Description("The people who wrote or co-wrote its commits. Bots do not count.")]
    public int? People { get; init; }

    [Description("Those of its people who have a commit in the year before the newest.")]
    public int? ActivePeople { get; init; }

    [Description("abandoned if none of its people is active, else island if the main author alone made at least 90% "
        + "of its commits by people, else shared. Absent for a generated or vendored file.")]
    public Knowledge? Knowledge { get; init; }

    [Description("0 to 1: the share of its commits by people that no active person would know, if the one who knows "
        + "most left. Present with knowledge.")]
    public double? KnowledgeRisk { get; init; }

    [Description("From --coverage. Absent if the report does not name it.")]
    public FileCoverage? Coverage { get; init; }

    [Description("Its values of the manifest's metrics, by name. Absent if it has none.")]
    public IReadOnlyDictionary<string, double>? Metrics { get; init; }
}

internal sealed record FileAuthor
{
    [Description("An index into the manifest's authors.")]
    public required int Author { get; init; }

    public required int Commits { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<FileStatus>))]
internal enum FileStatus
{
    Committed,
    Edited,
    New,
}

[JsonConverter(typeof(CamelCaseEnumConverter<FileRole>))]
internal enum FileRole
{
    Source,
    Test,
    Example,
    Docs,
    Config,
    Data,
    Generated,
    Vendored,
}

[JsonConverter(typeof(CamelCaseEnumConverter<Knowledge>))]
internal enum Knowledge
{
    Shared,
    Island,
    Abandoned,
}
