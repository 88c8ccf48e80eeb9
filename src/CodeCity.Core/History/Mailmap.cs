using CodeCity.Git;

namespace CodeCity.History;

/// <summary>The names that a .mailmap gives, as gitmailmap(5) defines them.</summary>
internal sealed class Mailmap
{
    private readonly Dictionary<string, string> _byEmail = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A null name says that the line corrects the address only.</summary>
    private readonly Dictionary<string, string?> _byNameAndEmail = new(StringComparer.OrdinalIgnoreCase);

    public Mailmap(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            if (line.StartsWith('#') || ReadIdentity(line, out var rest) is not { Email: not "" } proper)
            {
                continue;
            }

            var seen = ReadIdentity(rest, out _);
            if (seen is { Name: not "" })
            {
                _byNameAndEmail[Key(seen)] = proper.Name == "" ? null : proper.Name;
            }
            else if (proper.Name != "")
            {
                _byEmail[(seen ?? proper).Email] = proper.Name;
            }
        }
    }

    public string NameOf(Identity author) =>
        (_byNameAndEmail.TryGetValue(Key(author), out var name) ? name : _byEmail.GetValueOrDefault(author.Email))
        ?? author.Name;

    private static string Key(Identity identity) => identity.Name + "<" + identity.Email;

    private static Identity? ReadIdentity(string text, out string rest)
    {
        var open = text.IndexOf('<');
        var close = open < 0 ? -1 : text.IndexOf('>', open);
        rest = text[(close + 1)..];
        return close < 0 ? null : new Identity(text[..open].Trim(), text[(open + 1)..close]);
    }
}
