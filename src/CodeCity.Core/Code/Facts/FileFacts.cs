namespace CodeCity.Code.Facts;

/// <summary>What a file's text says, whatever its path and whatever the other files say.</summary>
/// <param name="Complexity">One for each function, and one for each decision.</param>
internal sealed record FileFacts(
    int Functions, int Complexity, int CodeLines, int CommentLines, Import[] Imports, Note[] Notes);

/// <summary>The bulk of a file's facts. The lists point into each other by index.</summary>
/// <param name="Scopes">The first is the whole file.</param>
internal sealed record FileSymbols(Scope[] Scopes, Definition[] Definitions, Reference[] References);

/// <summary>Where a name stands. Lines count from 1, and columns from 0 in UTF-16 code units.</summary>
internal readonly record struct Place(int Line, int Column, int Length)
{
    public bool IsBefore(Place other) => Line < other.Line || (Line == other.Line && Column < other.Column);
}

/// <summary>One imported name, or a statement that names none.</summary>
/// <param name="Source">As written, with any quotes.</param>
/// <param name="Prefixes">Those of the groups around it, outermost first, as in <c>use a::{b::{c}}</c>.</param>
internal sealed record Import(string Source, Place Place, string[] Prefixes, int Scope, string[] Tags)
{
    /// <summary>The name that is taken from the source.</summary>
    public string? Name { get; init; }

    public string? Alias { get; init; }

    /// <summary>That of the name, or else of the alias, or else of the source.</summary>
    public Place NamePlace { get; init; }

    public bool Is(string tag) => Tags.Contains(tag);
}

/// <summary>Text that a query keeps for its resolver, with <c>@note.key</c>.</summary>
internal sealed record Note(string Key, string Text, int Line, int Scope);

internal enum ScopeKind
{
    Block,

    /// <summary>A function that sees the <c>this</c> around it.</summary>
    Closure,

    /// <summary>A function with a <c>this</c> of its own.</summary>
    Function,
}

/// <param name="Parent">-1 for the file.</param>
/// <param name="Definition">The one whose inside this is, or -1.</param>
internal readonly record struct Scope(int Parent, int Definition, ScopeKind Kind);

internal enum ReferenceKind
{
    /// <summary>A value, or whatever stands before a dot in an expression.</summary>
    Name,
    Call,
    New,
    Type,
    Extends,
    Implements,

    /// <summary>What stands before a dot in the name of a type.</summary>
    Qualifier,
}

/// <summary>One name in use. <c>a.b().c</c> is three, each the receiver of the next.</summary>
/// <param name="Receiver">An index, <see cref="NoReceiver"/> or <see cref="UnknownReceiver"/>.</param>
/// <param name="Arguments">-1 where they were not counted.</param>
internal sealed record Reference(string Name, ReferenceKind Kind, Place Place, int Scope, int Receiver, int Arguments)
{
    public const int NoReceiver = -1;
    public const int UnknownReceiver = -2;

    /// <summary>The references to them, with -1 for one that has no name.</summary>
    public int[] TypeArguments { get; init; } = [];

    public bool IsCall => Kind is ReferenceKind.Call or ReferenceKind.New;

    public bool NamesType => Kind is not (ReferenceKind.Name or ReferenceKind.Call);
}
