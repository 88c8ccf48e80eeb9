using System.Text.Json.Serialization;
using CodeCity.Code.Facts;
using CodeCity.Manifests;

namespace CodeCity.Code.Navigation;

// Lines count from 1. Columns count UTF-16 code units from 0, and an end column lies just after the last one.

/// <summary>A file's outline, and all that can be followed from it.</summary>
internal sealed record FileDetail(IReadOnlyList<Symbol> Symbols, IReadOnlyList<Link> Links);

/// <param name="Id">Holds within this file, for as long as its content stays the same.</param>
/// <param name="Parent">The id of the symbol that it is written in.</param>
/// <param name="Owner">The type that it belongs to, where it is written outside of that type.</param>
internal sealed record Symbol(
    int Id, string Name, SymbolKind Kind, int Line, int Column, int EndLine, int? Parent, string? Owner,
    int? Complexity, IReadOnlyList<Base>? Bases);

internal sealed record Base(string Name, LinkKind Relation, IReadOnlyList<Target> Targets);

[JsonConverter(typeof(CamelCaseEnumConverter<LinkKind>))]
internal enum LinkKind
{
    Import,
    Call,
    Type,
    Extends,
    Implements,
}

/// <param name="Targets">One is a link, and several are candidates. None for an external or unresolved import.</param>
/// <param name="From">The id of the symbol that it stands in.</param>
internal sealed record Link(
    LinkKind Kind, int Line, int Column, int EndColumn, IReadOnlyList<Target> Targets, int? From,
    string? External = null);

/// <summary>A definition, or with no name a whole file.</summary>
/// <param name="Symbol">Its id, if the outline has it.</param>
/// <param name="Container">The name of the type or function that it belongs to.</param>
internal sealed record Target(
    string Path, int Line = 1, int Column = 0, int? EndLine = null, string? Name = null, SymbolKind? Kind = null,
    int? Symbol = null, string? Container = null);

/// <param name="From">The symbol that makes the call. Absent at the top level of a file.</param>
/// <param name="Certain">False if the call has other candidates.</param>
internal sealed record Caller(string Path, int Line, int Column, int EndColumn, Target? From, bool Certain);

/// <summary>The first of <paramref name="Total"/> items.</summary>
internal sealed record Some<T>(IReadOnlyList<T> Items, int Total);
