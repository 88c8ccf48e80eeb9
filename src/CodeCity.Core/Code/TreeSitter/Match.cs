namespace CodeCity.Code.TreeSitter;

/// <summary>The captures that queries may use. docs/development.md explains each.</summary>
internal enum Role
{
    /// <summary>A name that starts with an underscore, for predicates only.</summary>
    None,

    Definition,
    Name,
    Declared,
    Value,
    Owner,
    Body,
    Parameters,
    Optional,
    Base,

    Import,
    Source,
    Imported,
    Alias,
    Group,
    Prefix,

    Member,
    Receiver,
    Wrapper,
    Inner,
    Call,
    New,
    Callee,
    Arguments,
    Type,
    Use,
    Generic,
    Argument,

    Scope,
    Branch,
    Comment,
    Is,
    Within,
    Note,
}

/// <summary><c>@definition.class</c> has the role <c>Definition</c> and the label <c>class</c>.</summary>
internal sealed record CaptureName(Role Role, string Label)
{
    public static CaptureName Parse(string name)
    {
        var parts = name.Split('.', 2);
        return name.StartsWith('_') ? new(Role.None, name)
            : Enum.TryParse<Role>(parts[0], ignoreCase: true, out var role)
                ? new(role, parts.ElementAtOrDefault(1) ?? "")
            : throw new InvalidDataException($"Queries cannot use @{name}.");
    }
}

/// <summary>A node, by its offsets in UTF-16 code units.</summary>
/// <param name="Children">For a list of arguments or parameters, its named children other than comments.</param>
internal readonly record struct Capture(CaptureName Name, int Start, int End, int Children = 0)
{
    public Role Role => Name.Role;

    public int Length => End - Start;

    /// <summary>
    /// Equal for captures of the same stretch of text. A start and an end would cancel out in its hash.
    /// </summary>
    public long Key => ((long)Length << 32) | (uint)Start;

    public bool Contains(int offset) => Start <= offset && offset < End;
}

/// <param name="Pattern">Its place in the queries, where earlier ones win.</param>
internal sealed record Match(int Pattern, Capture[] Captures)
{
    public Capture? this[Role role]
    {
        get
        {
            foreach (var capture in Captures)
            {
                if (capture.Role == role)
                {
                    return capture;
                }
            }

            return null;
        }
    }
}
