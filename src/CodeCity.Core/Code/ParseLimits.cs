namespace CodeCity.Code;

/// <summary>What one file may cost.</summary>
internal sealed record ParseLimits
{
    public const int MaxBytes = 1 << 20;

    /// <summary>Definitions of one name in one scope. Linking takes their number times that of their uses.</summary>
    public const int MaxNamesakes = 1_000;

    /// <summary>
    /// A step is about a hundred of tree-sitter's operations, so the budget is the same on every machine.
    /// </summary>
    public int BaseSteps { get; init; } = 2_000;

    public double StepsPerCharacter { get; init; } = 0.25;

    /// <summary>For code that is stuck within a step.</summary>
    public TimeSpan Time { get; init; } = TimeSpan.FromSeconds(20);

    public long StepsFor(int characters) => BaseSteps + (long)(characters * StepsPerCharacter);
}
