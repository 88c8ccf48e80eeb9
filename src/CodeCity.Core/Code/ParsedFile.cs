using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code;

/// <summary>What came of parsing a file of the city.</summary>
/// <param name="File">Null if it failed.</param>
internal sealed record ParsedFile(Language Language, Parsed Outcome, SourceFile? File)
{
    /// <summary>An edit that changes no fact keeps the same <see cref="File"/>, and so needs no new links.</summary>
    public static ParsedFile Of(string path, Language language, Parsed outcome, ParsedFile? before) => new(
        language,
        outcome,
        outcome.Packed is not { } packed ? null
        : before?.Language == language && packed.AsSpan().SequenceEqual(before.Outcome.Packed) ? before.File
        : new SourceFile(path, packed));
}
