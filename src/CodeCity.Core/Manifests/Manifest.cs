using System.ComponentModel;
using System.Text.Json.Serialization;

namespace CodeCity.Manifests;

// These records are the one source of the format: the JSON Schema and the page's types are generated from them.

[Description("The facts about one directory. A value that is unknown is absent.")]
internal sealed record Manifest
{
    public const int CurrentFormat = 1;

    public required int FormatVersion { get; init; }

    [Description("The name of the scanned directory or repository.")]
    public required string Name { get; init; }

    public required IReadOnlyList<ManifestRepository> Repositories { get; init; }

    [Description("One for each name after .mailmap. An index holds within this manifest only.")]
    public required IReadOnlyList<Author> Authors { get; init; }

    [Description("Sorted by the UTF-8 bytes of their paths.")]
    public required IReadOnlyList<ManifestFile> Files { get; init; }

    [Description("Cycles, smallest first, then orphans: at most 500 of each. Absent if nothing was parsed.")]
    public IReadOnlyList<Finding>? Findings { get; init; }

    public required IReadOnlyList<SkippedItem> Skipped { get; init; }

    public required IReadOnlyList<ScanWarning> Warnings { get; init; }
}

internal sealed record ManifestRepository
{
    [Description("Its folder. Empty for the repository that holds the scanned directory.")]
    public required string Path { get; init; }

    [Description("The full id of HEAD. Absent before the first commit.")]
    public string? Head { get; init; }

    [Description("Absent when HEAD is detached.")]
    public string? Branch { get; init; }

    public required HistoryExtent History { get; init; }
}

internal sealed record Author
{
    public required string Name { get; init; }
}

internal sealed record ManifestFile
{
    [Description("Relative to the scanned directory, with / between folders.")]
    public required string Path { get; init; }

    public required long Bytes { get; init; }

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

    [Description("Lines with anything on them but comments and white space. Absent, like all below, if not parsed.")]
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

    [Description("True if nothing imports it, and it is no entry point, test or config. Absent otherwise.")]
    public bool? Orphan { get; init; }

    [Description("True if its value imports lead back to it. Absent otherwise.")]
    public bool? InCycle { get; init; }
}

internal sealed record FileAuthor
{
    [Description("An index into the manifest's authors.")]
    public required int Author { get; init; }

    public required int Commits { get; init; }
}

internal sealed record SkippedItem
{
    public required string Path { get; init; }

    public required SkipReason Reason { get; init; }
}

internal sealed record ScanWarning
{
    public required string Code { get; init; }

    public string? Path { get; init; }

    public required string Message { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<HistoryExtent>))]
internal enum HistoryExtent
{
    Complete,
    Shallow,
    Partial,
    None,
}

[JsonConverter(typeof(CamelCaseEnumConverter<FileStatus>))]
internal enum FileStatus
{
    Committed,
    Edited,
    New,
}

[JsonConverter(typeof(CamelCaseEnumConverter<SkipReason>))]
internal enum SkipReason
{
    Symlink,
    Special,
    Unreadable,
}
