namespace CodeCity.Agents.Tools;

internal static class ShowTool
{
    private static readonly ListParameter Paths =
        new("paths", "Files or folders. A single file may be file:line, to mark that line.", 100) { IsRequired = true };

    public static AgentTool With(Func<string> serve) => new(
        "show",
        "Show files in the city",
        "Returns a local address that shows these files, lit and named, in a 3D city of the repository. Give it to the "
            + "user to point at what you mean. It opens no window, and works for as long as this server runs.",
        [Paths],
        question =>
        {
            var areas = question.Arguments[Paths].Select(path => Areas.Find(question.Scan, path))
                .DistinctBy(area => area.Path).ToList();
            return new Answer(question).Say($"{serve()}#{HashOf(areas)}");
        });

    /// <summary>In the form that docs/reading-the-city.md promises for links.</summary>
    private static string HashOf(List<Area> areas)
    {
        static string Encode(Area area) => Uri.EscapeDataString(area.Path.TrimEnd('/')).Replace("%2F", "/");

        var place = areas switch
        {
            [{ File: null } folder] => $"dir={Encode(folder)}",
            [var file] => $"file={Encode(file)}" + (file.Line is { } line ? $"&line={line}" : ""),
            _ => string.Join('&', areas.Select(area => $"point={Encode(area)}")),
        };

        // The user's settings may hide such files.
        var isMuted = areas.Exists(area => area.Files.All(file => file.Generated == true || file.Vendored == true));
        return place + (isMuted ? "&generated=show" : "");
    }
}
