using CodeCity.Code.Linking;

namespace CodeCity.Code.Languages.Go;

/// <summary>A go.mod.</summary>
internal sealed class GoModule
{
    public GoModule(string folder, string text)
    {
        Folder = folder;
        string? block = null;
        foreach (var line in text.Split('\n'))
        {
            var words = line.Split("//")[0].Replace("(", " ( ").Replace("\"", "")
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            switch (block is null ? words : [block, .. words])
            {
                case [var verb, "("]:
                    block = verb;
                    break;
                case [_, ")"]:
                    block = null;
                    break;
                case ["module", var name]:
                    Name = name;
                    break;
                case ["require", var name, _]:
                    Required.Add(name);
                    break;
                case ["replace", var name, .., "=>", ['.', ..] path] when Paths.JoinFolder(folder, path) is { } local:
                    Replaced.Add((name, local));
                    break;
            }
        }
    }

    public string Folder { get; }

    public string Name { get; } = "";

    public List<string> Required { get; } = [];

    /// <summary>The modules that a folder of the city stands in for.</summary>
    public List<(string Name, string Folder)> Replaced { get; } = [];
}
