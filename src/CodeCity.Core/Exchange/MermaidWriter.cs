using System.Text;
using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>
/// Writes the imports between folders as a flowchart, in as much detail as stays readable. A node stands for all below
/// its folder that has no node of its own.
/// </summary>
internal static class MermaidWriter
{
    private const int ReadableNodes = 24;

    // Mermaid refuses more than 500 edges or 50,000 characters.
    private const int MaxNodes = 100;
    private const int MaxEdges = 300;
    private const int MaxLabel = 300;

    public static void Write(Manifest manifest, Stream output)
    {
        List<(string From, string To)> links =
        [
            .. manifest.Files.SelectMany(file => (file.Imports ?? []).Select(import => (file.Path, import.Path))),
            .. (manifest.Edges ?? []).Select(edge => (edge.From, edge.To)),
        ];
        var linked = links.SelectMany(link => new[] { link.From, link.To });
        var paths = (links is [] ? manifest.Files.Select(file => file.Path) : linked).Distinct().ToList();
        var chosen = Choose(paths, links);
        var folderOf = paths.ToDictionary(path => path, path => Above(path).LastOrDefault(chosen.Contains, ""));
        var nodeOf = folderOf.Values.Distinct().Order(Utf8Order.Comparer).Index()
            .ToDictionary(node => node.Item, node => node.Index);
        var edges = links.CountBy(link => (From: nodeOf[folderOf[link.From]], To: nodeOf[folderOf[link.To]]))
            .Where(edge => edge.Key.From != edge.Key.To)
            .OrderByDescending(edge => edge.Value).ThenBy(edge => edge.Key).ToList();

        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine("flowchart LR");
        if (edges.Count > MaxEdges)
        {
            writer.WriteLine($"  %% The {MaxEdges} heaviest of {edges.Count} edges");
        }

        foreach (var (folder, node) in nodeOf.OrderBy(each => each.Value))
        {
            writer.WriteLine($"  n{node}[\"{Label(folder == "" ? manifest.Name + "/" : folder[..^1])}\"]");
        }

        foreach (var ((from, to), count) in edges.Take(MaxEdges).OrderBy(edge => edge.Key))
        {
            writer.WriteLine($"  n{from} -->|{count}| n{to}");
        }
    }

    /// <summary>The outermost folders, and then those whose border most links cross, while there is room.</summary>
    private static HashSet<string> Choose(List<string> paths, List<(string From, string To)> links)
    {
        static IEnumerable<string> Left(string from, string to) =>
            Above(from).Where(folder => !to.StartsWith(folder, StringComparison.Ordinal));
        var files = paths.SelectMany(Above).CountBy(folder => folder).ToDictionary();
        var crossings = links.SelectMany(link => Left(link.From, link.To).Concat(Left(link.To, link.From)))
            .CountBy(folder => folder).ToDictionary();

        // Of a chain of folders that hold the same files, the last stands for all.
        var passed = files.SelectMany(each => Above(each.Key[..^1]).Where(parent => files[parent] == each.Value));
        var ranked = files.Keys.Except(passed).OrderByDescending(crossings.GetValueOrDefault)
            .ThenByDescending(folder => files[folder]).ThenBy(folder => folder, Utf8Order.Comparer)
            .ToLookup(folder => files[folder] == files[Above(folder).First()]);
        var outermost = ranked[true].Take(MaxNodes - 1).ToList();
        var inner = ranked[false].Where(folder => links is [] || crossings.ContainsKey(folder));
        return [.. outermost, .. inner.Take(ReadableNodes - 1 - outermost.Count)];
    }

    /// <summary>The folders that hold a path, from the outermost, each with its last slash.</summary>
    private static IEnumerable<string> Above(string path)
    {
        for (var slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            yield return path[..(slash + 1)];
        }
    }

    /// <summary>
    /// A label is read as Mermaid, then as Markdown, then as HTML. So all but letters, digits and harmless marks
    /// between them are written as numbers, and spaces too: `direction TB` is a keyword even within quotes.
    /// </summary>
    private static string Label(string name)
    {
        var letters = Wording.Visible(name).EnumerateRunes().ToArray();
        bool IsWord(int at) => at >= 0 && at < letters.Length && Rune.IsLetterOrDigit(letters[at]);
        bool IsPlain(int at) => IsWord(at) || letters[at].Value == '/'
            || (letters[at].Value is '-' or '_' && IsWord(at - 1) && IsWord(at + 1))
            || (letters[at].Value == '.' && IsWord(at + 1) && !(at > 0 && letters[at - 1].Value is 'w' or 'W'));
        var label = "";
        for (var at = letters.Length - 1; at >= 0; at--)
        {
            if (label.Length >= MaxLabel)
            {
                return "…" + label;
            }

            label = (IsPlain(at) ? letters[at].ToString() : $"#{letters[at].Value};") + label;
        }

        return label;
    }
}
