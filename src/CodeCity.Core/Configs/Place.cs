using System.Text.Json;

namespace CodeCity.Configs;

/// <summary>Where a value stands in the config, and the way to tell of a mistake there.</summary>
/// <param name="Mistakes">Those of the whole file.</param>
internal sealed record Place(UserFile File, List<string> Mistakes, string Path = "", long Offset = 0)
{
    private const int MaxMistakes = 100;
    private const int LongestKeyShown = 40;

    public Place Member(string key, long offset) =>
        this with { Path = (Path == "" ? "" : Path + ".") + Wording.Shorten(key, LongestKeyShown), Offset = offset };

    public Place Item(int index, long offset) => this with { Path = $"{Path}[{index}]", Offset = offset };

    public void Note(string mistake)
    {
        var (line, column) = File.PositionOf(Offset);
        Mistakes.Add($"{File.Name}, line {line}, column {column}: {mistake}");
        if (Mistakes.Count > MaxMistakes)
        {
            throw File.Failure($"it has more than {MaxMistakes} mistakes. The first is in {Mistakes[0]}");
        }
    }

    public CodeCityException Failure(string cause) => File.FailureAt(Offset, cause);

    public CodeCityException TooMany(Place holder, int most) =>
        Failure($"{holder} has more entries than the limit of {most:N0}.");

    /// <summary>The text of a string or a key.</summary>
    public string TextAt(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw File.FailureAt(reader.TokenStartIndex, "a \\u escape is half of a character.");
        }
    }

    public override string ToString() => $"'{Path}'";
}
