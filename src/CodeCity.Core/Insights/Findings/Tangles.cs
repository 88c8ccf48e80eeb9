namespace CodeCity.Insights.Findings;

internal static class Tangles
{
    /// <summary>The items that shared files join, each group in the given order.</summary>
    public static IEnumerable<List<T>> Of<T>(List<T> items, Func<T, IReadOnlyList<string>> pathsOf)
    {
        var joinedTo = new Dictionary<string, string>();
        string RootOf(string path) => joinedTo.TryGetValue(path, out var next) ? joinedTo[path] = RootOf(next) : path;

        foreach (var paths in items.Select(pathsOf))
        {
            var root = RootOf(paths[0]);
            foreach (var other in paths.Select(RootOf).Where(other => other != root))
            {
                joinedTo[other] = root;
            }
        }

        return items.GroupBy(item => RootOf(pathsOf(item)[0])).Select(tangle => tangle.ToList());
    }
}
