using CodeCity.Manifests;

namespace CodeCity.Code.Linking;

/// <summary>What one file depends on, each thing once, in the order of the lines.</summary>
internal sealed record Dependencies(FileImport[] Imports, ExternalImport[] External, UnresolvedImport[] Unresolved)
{
    private const int MaxSpecifierLength = 120;

    public static Dependencies Of(SourceFile file, Resolver resolver)
    {
        var edges = new Dictionary<string, FileImport>();
        var external = new List<ExternalImport>();
        var unresolved = new List<UnresolvedImport>();
        void Add(FileImport edge)
        {
            // The strongest kind stands for all, with the first line of that kind.
            if (edge.Path != file.Path && (!edges.TryGetValue(edge.Path, out var other) || Rank(edge) < Rank(other)))
            {
                edges[edge.Path] = edge;
            }
        }

        foreach (var import in file.Facts.Imports)
        {
            var (resolution, line) = (resolver.ResolutionOf(file, import), import.Place.Line);
            foreach (var path in resolution.Files)
            {
                Add(new FileImport { Path = path, Line = line, Kind = resolver.KindOf(file, import) });
            }

            if (resolution.Package is { } package)
            {
                external.Add(new ExternalImport { Name = Shorten(package), Line = line });
            }
            else if (resolution.IsUnresolved)
            {
                unresolved.Add(new UnresolvedImport { Specifier = Shorten(resolver.Spelling(import)), Line = line });
            }
        }

        foreach (var edge in resolver.Uses(file))
        {
            Add(edge);
        }

        var imports = edges.Values.ToArray();
        Array.Sort(imports, (a, b) => a.Line != b.Line ? a.Line - b.Line : Utf8Order.Compare(a.Path, b.Path));
        return new(
            imports, [.. external.DistinctBy(each => each.Name)], [.. unresolved.DistinctBy(each => each.Specifier)]);
    }

    private static long Rank(FileImport edge) => ((long)edge.Kind << 32) + edge.Line;

    private static string Shorten(string text)
    {
        var line = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return line.Length <= MaxSpecifierLength
            ? line
            : line[..(MaxSpecifierLength - (char.IsLowSurrogate(line[MaxSpecifierLength]) ? 1 : 0))] + "…";
    }
}
