using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

public sealed record ManifestFile
{
    /// <summary>Relative to the scanned directory, with / between folders.</summary>
    public required string Path { get; init; }

    /// <summary>Absent only in a city that was read from another tool's map.</summary>
    public long? Bytes { get; init; }

    /// <summary>Line feeds, plus one for an unterminated last line. Absent for a binary file.</summary>
    public long? Lines { get; init; }

    /// <summary>Has a NUL in its first 8,000 bytes, and no UTF-16 or UTF-32 byte-order mark.</summary>
    public required bool Binary { get; init; }

    public string? Language { get; init; }

    /// <summary>True for a file that a tool wrote. Absent otherwise.</summary>
    public bool? Generated { get; init; }

    /// <summary>True for a copy of another project's file. Absent otherwise.</summary>
    public bool? Vendored { get; init; }

    /// <summary>Absent outside a repository.</summary>
    public FileStatus? Status { get; init; }

    /// <summary>The earliest author date of its commits, or its birth time if it has no commit.</summary>
    public DateTime? Created { get; init; }

    /// <summary>
    /// The latest author date of its commits, or its modification time if it is edited or has no commit.
    /// </summary>
    public DateTime? Modified { get; init; }

    /// <summary>Non-merge commits that touch it, following renames.</summary>
    public int? Commits { get; init; }

    /// <summary>Most commits first.</summary>
    public IReadOnlyList<FileAuthor>? Authors { get; init; }

    /// <summary>Lines with anything on them but comments and white space. Absent if not parsed.</summary>
    public int? CodeLines { get; init; }

    /// <summary>Lines with a comment and no code.</summary>
    public int? CommentLines { get; init; }

    /// <summary>Named functions, methods and constructors that have a body.</summary>
    public int? Functions { get; init; }

    /// <summary>Cyclomatic complexity: one for each function, and one for each decision.</summary>
    public int? Complexity { get; init; }

    /// <summary>The files of this manifest that it depends on, each once, by line.</summary>
    public IReadOnlyList<FileImport>? Imports { get; init; }

    /// <summary>
    /// The packages that it imports from outside, the standard library's too. Absent if there are none.
    /// </summary>
    public IReadOnlyList<ExternalImport>? External { get; init; }

    /// <summary>Imports that lead to no file of this manifest and to no package. Absent if there are none.</summary>
    public IReadOnlyList<UnresolvedImport>? Unresolved { get; init; }

    /// <summary>True for an entry point: a program starts here, or a package offers it. Absent otherwise.</summary>
    public bool? Entry { get; init; }

    /// <summary>True for a test, or code that supports tests. Absent otherwise.</summary>
    public bool? Test { get; init; }

    /// <summary>True for code that configures a tool. Absent otherwise.</summary>
    public bool? Config { get; init; }

    /// <summary>
    /// True for source that nothing imports or starts, and that no build file names. Absent otherwise.
    /// </summary>
    public bool? Orphan { get; init; }

    /// <summary>True if its value imports lead back to it. Absent otherwise.</summary>
    public bool? InCycle { get; init; }

    /// <summary>What it is for, by its language, name and folder. Most findings are about source alone.</summary>
    public FileRole? Role { get; init; }

    /// <summary>The number of files that import it. Absent if it was not parsed and nothing imports it.</summary>
    public int? FanIn { get; init; }

    /// <summary>The number of files that it imports. Absent if not parsed.</summary>
    public int? FanOut { get; init; }

    /// <summary>Its commits in each window. Absent if it has none in the last year, or if commits is absent.</summary>
    public Windows? Recent { get; init; }

    /// <summary>Its commits, each weighing half as much for every 180 days of its age. Present with hotspot.</summary>
    public double? Churn { get; init; }

    /// <summary>
    /// 0 to 100: 100 × √(churn ÷ the highest churn × complexity ÷ the highest complexity). Where not parsed, lines ÷ 8
    /// stand in for complexity. Only for source and tests that have commits.
    /// </summary>
    public double? Hotspot { get; init; }

    /// <summary>The person who wrote or co-wrote most of its commits, as an index into authors. Never a bot.</summary>
    public int? MainAuthor { get; init; }

    /// <summary>0 to 1: the commits that the main author wrote or co-wrote ÷ its commits by people.</summary>
    public double? MainShare { get; init; }

    /// <summary>The people who wrote or co-wrote its commits. Bots do not count.</summary>
    public int? People { get; init; }

    /// <summary>Those of its people who have a commit in the year before the newest.</summary>
    public int? ActivePeople { get; init; }

    /// <summary>
    /// abandoned if none of its people is active, else island if the main author alone made at least 90% of its commits
    /// by people, else shared. Absent for a generated or vendored file.
    /// </summary>
    public Knowledge? Knowledge { get; init; }

    /// <summary>
    /// 0 to 1: the share of its commits by people that no active person would know, if the one who knows most left.
    /// Present with knowledge.
    /// </summary>
    public double? KnowledgeRisk { get; init; }

    /// <summary>From --coverage. Absent if the report does not name it.</summary>
    public FileCoverage? Coverage { get; init; }

    /// <summary>Its values of the manifest's metrics, by name. Absent if it has none.</summary>
    public IReadOnlyDictionary<string, double>? Metrics { get; init; }
}

public sealed record FileAuthor
{
    /// <summary>An index into the manifest's authors.</summary>
    public required int Author { get; init; }

    public required int Commits { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<FileStatus>))]
public enum FileStatus
{
    Committed,
    Edited,
    New,
}

[JsonConverter(typeof(CamelCaseEnumConverter<FileRole>))]
public enum FileRole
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
public enum Knowledge
{
    Shared,
    Island,
    Abandoned,
}
