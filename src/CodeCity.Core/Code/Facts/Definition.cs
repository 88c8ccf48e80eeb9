using System.Text.Json.Serialization;
using CodeCity.Manifests;

namespace CodeCity.Code.Facts;

/// <summary>The labels of <c>@definition</c>. <see cref="Definition"/> relies on their order.</summary>
[JsonConverter(typeof(CamelCaseEnumConverter<SymbolKind>))]
internal enum SymbolKind
{
    Namespace,
    Module,

    Class,
    Interface,
    Struct,
    Enum,

    /// <summary>An alias of its declared type, with any members of its own.</summary>
    Type,

    /// <summary>A block that adds members to its owner, such as Rust's <c>impl</c>.</summary>
    Extension,

    /// <summary>A value that is written with its members, such as a JavaScript object.</summary>
    Object,

    Function,
    Method,
    Constructor,
    Macro,

    Property,
    Field,
    Constant,
    Variable,
    Parameter,
    TypeParameter,

    /// <summary>A name under which other files see its value. It is in no scope of its own file.</summary>
    Export,
}

/// <summary>A name that a file declares. An index that is missing is -1.</summary>
/// <param name="Name">Empty for a class or an object that has none.</param>
/// <param name="Scope">The scope in which the name is declared.</param>
internal sealed record Definition(string Name, SymbolKind Kind, Place Place, int Scope, string[] Tags)
{
    /// <summary>Just after its last character.</summary>
    public Place End { get; init; }

    /// <summary>The scope of its members, or of its parameters and body.</summary>
    public int Inside { get; init; } = -1;

    /// <summary>The reference to its type. For a function, to the type that it returns.</summary>
    public int Declared { get; init; } = -1;

    /// <summary>The reference that it is initialised with.</summary>
    public int Value { get; init; } = -1;

    /// <summary>The reference to the type that it belongs to, where it is written outside of that type.</summary>
    public int Owner { get; init; } = -1;

    /// <summary>The references to what it extends and implements.</summary>
    public int[] Bases { get; init; } = [];

    /// <summary>-1 where they were not counted.</summary>
    public int Parameters { get; init; } = -1;

    public int OptionalParameters { get; init; }

    /// <summary>0 for anything but a function with a body.</summary>
    public int Complexity { get; init; }

    public bool IsContainer => Kind <= SymbolKind.Object;

    public bool IsType => Kind is >= SymbolKind.Class and <= SymbolKind.Type;

    public bool IsCallable => Kind is >= SymbolKind.Function and <= SymbolKind.Macro;

    public bool IsValue => Kind is >= SymbolKind.Property and <= SymbolKind.Parameter;

    public bool Is(string tag) => Tags.Contains(tag);

    public bool Takes(int arguments) => arguments < 0 || Parameters < 0 || (Is("variadic")
        ? arguments >= Parameters - OptionalParameters - 1
        : arguments >= Parameters - OptionalParameters && arguments <= Parameters);
}
