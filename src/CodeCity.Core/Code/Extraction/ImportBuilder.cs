using CodeCity.Code.Facts;
using CodeCity.Code.TreeSitter;

namespace CodeCity.Code.Extraction;

internal static class ImportBuilder
{
    /// <summary>A statement that imports names is not listed beside them, but passes its tags on to them.</summary>
    public static Import[] Build(Captured captured, ScopeTree scopes)
    {
        var groups = captured.With(Role.Group).OrderBy(group => group[Role.Group]!.Value.Start).ToList();
        var imports = new List<Import>();
        var statements = captured.With(Role.Import).Where(match => match[Role.Source] is { Length: > 0 })
            .GroupBy(match => match[Role.Source]!.Value.Key);
        foreach (var statement in statements)
        {
            var source = statement.First()[Role.Source]!.Value;
            var prefixes = groups.Where(group => group[Role.Group]!.Value.Contains(source.Start))
                .Select(group => group[Role.Prefix]!.Value).Where(prefix => !prefix.Contains(source.Start));
            var place = captured.PlaceOf(source);
            var tags = AddTags(captured, [], statement.Where(match => NameOf(match) is null));
            var whole = new Import(
                captured.TextOf(source), place, [.. prefixes.Select(captured.TextOf)], scopes.At(source.Start), tags);
            var count = imports.Count;
            var names = statement.Where(match => NameOf(match) is not null).GroupBy(match => NameOf(match)!.Value.Key);
            foreach (var matches in names)
            {
                string? TextOf(Role role) =>
                    matches.Select(match => match[role]).FirstOrDefault(each => each is not null) is { } found
                        ? captured.TextOf(found)
                        : null;

                imports.Add(whole with
                {
                    Name = TextOf(Role.Imported),
                    Alias = TextOf(Role.Alias),
                    NamePlace = captured.PlaceOf(NameOf(matches.First())!.Value),
                    Tags = AddTags(captured, tags, matches),
                });
            }

            if (imports.Count == count)
            {
                imports.Add(whole with { NamePlace = place });
            }
        }

        imports.Sort((a, b) => a.NamePlace.IsBefore(b.NamePlace) ? -1 : b.NamePlace.IsBefore(a.NamePlace) ? 1 : 0);
        return [.. imports];
    }

    private static Capture? NameOf(Match match) => match[Role.Imported] ?? match[Role.Alias];

    private static string[] AddTags(Captured captured, string[] tags, IEnumerable<Match> matches) =>
        matches.Aggregate(tags, (sum, match) => captured.AddTags(sum, match, match[Role.Import]!.Value));
}
