using System.Text;
using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>Writes the imports between folders as a flowchart, in as much detail as stays readable.</summary>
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
        var paths = links is [] ? manifest.Files.Select(file => file.Path) : links.SelectMany(link => new[] { link.From, link.To });
        var groups = Group([.. paths.Distinct()]);
        var shown = groups.OrderByDescending(group => group.Value.Count).ThenBy(group => group.Key, Utf8Order.Comparer)
            .Take(MaxNodes).Select(group => group.Key).Order(Utf8Order.Comparer).ToList();
        var nodeOf = shown.Index().SelectMany(node => groups[node.Item].Select(path => (path, node.Index))).ToDictionary();
        var edges = links.Where(link => nodeOf.ContainsKey(link.From) && nodeOf.ContainsKey(link.To))
            .CountBy(link => (From: nodeOf[link.From], To: nodeOf[link.To])).Where(edge => edge.Key.From != edge.Key.To)
            .OrderByDescending(edge => edge.Value).ThenBy(edge => edge.Key).ToList();

        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine("flowchart LR");
        if (groups.Count > MaxNodes || edges.Count > MaxEdges)
        {
            writer.WriteLine($"  %% The {shown.Count} largest of {groups.Count} folders, and the "
                + $"{Math.Min(MaxEdges, edges.Count)} heaviest of their {edges.Count} edges");
        }

        foreach (var (index, folder) in shown.Index())
        {
            writer.WriteLine($"  n{index}[\"{Label(folder == "" ? manifest.Name + " (top level)" : folder[..^1])}\"]");
        }

        foreach (var ((from, to), count) in edges.Take(MaxEdges).OrderBy(edge => edge.Key))
        {
            writer.WriteLine($"  n{from} -->|{count}| n{to}");
        }
    }

    /// <summary>Opens the largest folder that still fits, again and again. The files directly in it stay its own.</summary>
    private static Dictionary<string, List<string>> Group(List<string> paths)
    {
        var groups = new Dictionary<string, List<string>>();
        var waiting = new PriorityQueue<(string Folder, List<string> Paths), int>();
        if (paths is not [])
        {
            waiting.Enqueue(("", paths), 0);
        }

        while (waiting.TryDequeue(out var next, out _))
        {
            var parts = next.Paths.GroupBy(path => path.IndexOf('/', next.Folder.Length) is >= 0 and var slash
                ? path[..(slash + 1)]
                : next.Folder).ToList();
            var others = groups.Count + waiting.Count;
            var holdsMost = next.Paths.Count * 2 > paths.Count;
            if (others > 0 && parts.Count > 1 && others + parts.Count > (holdsMost ? MaxNodes : ReadableNodes))
            {
                groups[next.Folder] = next.Paths;
                continue;
            }

            foreach (var part in parts)
            {
                if (part.Key == next.Folder)
                {
                    groups[part.Key] = [.. part];
                }
                else
                {
                    waiting.Enqueue((part.Key, [.. part]), -part.Count());
                }
            }
        }

        return groups;
    }

    /// <summary>
    /// A label is read as Mermaid, then as Markdown, then as HTML. So all but letters, digits and harmless marks between
    /// them are written as numbers, and spaces too: `direction TB` is a keyword even within quotes.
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
