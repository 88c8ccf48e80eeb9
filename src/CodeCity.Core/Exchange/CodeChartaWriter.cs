using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>Writes a cc.json of version 1.3, the first with the checksum wrapper.</summary>
internal static class CodeChartaWriter
{
    private const string Top = "root";
    private const string CouplingDegree = "temporal_coupling";

    private static readonly JsonWriterOptions Options =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = int.MaxValue };

    [SuppressMessage("Security", "CA5351", Justification = "The format asks for MD5, to tell maps apart.")]
    public static void Write(Manifest manifest, Stream output)
    {
        var data = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(data, Options))
        {
            WriteData(json, manifest);
        }

        output.Write("{\"checksum\":\""u8);
        output.Write(Encoding.ASCII.GetBytes(Convert.ToHexStringLower(MD5.HashData(data.WrittenSpan))));
        output.Write("\",\"data\":"u8);
        output.Write(data.WrittenSpan);
        output.Write("}\n"u8);
    }

    private static void WriteData(Utf8JsonWriter json, Manifest manifest)
    {
        // A map that was read has its attributes both as fields and as metrics.
        var own = FileNumber.Further(manifest, []).ToDictionary(number => number.Attribute);
        var numbers = FileNumber.BuiltIn.Where(number => manifest.Files.Any(file => number.Of(file) is not null)
            && !(own.TryGetValue(number.Attribute, out var same)
                && manifest.Files.All(file => same.Of(file) == number.Of(file))))
            .ToList();
        numbers.AddRange(FileNumber.Further(manifest, numbers.ConvertAll(number => number.Attribute)));
        var edges = EdgesOf(manifest);

        json.WriteStartObject();
        json.WriteString("projectName", manifest.Name);
        json.WriteString("apiVersion", "1.3");
        json.WriteStartArray("nodes");
        WriteTree(json, manifest.Files, numbers);
        json.WriteEndArray();
        json.WriteStartArray("edges");
        foreach (var ((from, to), attributes) in edges)
        {
            json.WriteStartObject();
            json.WriteString("fromNodeName", $"/{Top}/{from}");
            json.WriteString("toNodeName", $"/{Top}/{to}");
            WriteAttributes(json, attributes.Select(each => (each.Key, (double?)each.Value)));
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartObject("attributeTypes");
        WriteTypes(json, "nodes", numbers.Select(number => (number.Attribute, number.IsSummed)));
        var names = edges.Values.SelectMany(attributes => attributes.Keys).Distinct();
        WriteTypes(json, "edges", names.Select(name => (name, name != CouplingDegree)));
        json.WriteEndObject();
        json.WriteStartArray("blacklist");
        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>The files are sorted, so those of one folder come together.</summary>
    private static void WriteTree(Utf8JsonWriter json, IReadOnlyList<ManifestFile> files, List<FileNumber> numbers)
    {
        var open = new List<string>();
        void Start(string name, string type, IEnumerable<(string, double?)> attributes)
        {
            json.WriteStartObject();
            json.WriteString("name", name);
            json.WriteString("type", type);
            WriteAttributes(json, attributes);
        }

        void CloseTo(int depth)
        {
            for (; open.Count > depth; open.RemoveAt(open.Count - 1))
            {
                json.WriteEndArray();
                json.WriteEndObject();
            }
        }

        void Enter(string[] folders)
        {
            CloseTo(folders.Zip(open).TakeWhile(pair => pair.First == pair.Second).Count());
            foreach (var folder in folders.Skip(open.Count))
            {
                Start(folder, "Folder", []);
                json.WriteStartArray("children");
                open.Add(folder);
            }
        }

        Enter([Top]);
        foreach (var file in files)
        {
            var names = $"{Top}/{file.Path}".Split('/');
            Enter(names[..^1]);
            Start(names[^1], "File", numbers.Select(number => (number.Attribute, number.Of(file))));
            json.WriteEndObject();
        }

        CloseTo(0);
    }

    private static OrderedDictionary<(string From, string To), Dictionary<string, double>> EdgesOf(Manifest manifest)
    {
        var edges = new OrderedDictionary<(string From, string To), Dictionary<string, double>>();
        Dictionary<string, double> Edge(string from, string to) =>
            edges.TryGetValue((from, to), out var known) ? known : edges[(from, to)] = [];
        foreach (var file in manifest.Files)
        {
            foreach (var import in file.Imports ?? [])
            {
                Edge(file.Path, import.Path)["imports"] = 1;
            }
        }

        foreach (var pair in manifest.Coupling ?? [])
        {
            Edge(pair.A, pair.B)["shared_commits"] = pair.Shared;
            Edge(pair.A, pair.B)[CouplingDegree] = pair.Degree;
        }

        foreach (var edge in manifest.Edges ?? [])
        {
            var attributes = Edge(edge.From, edge.To);
            edge.Metrics?.ToList().ForEach(each => attributes[each.Key] = each.Value);
        }

        return edges;
    }

    private static void WriteAttributes(Utf8JsonWriter json, IEnumerable<(string Name, double? Value)> attributes)
    {
        json.WriteStartObject("attributes");
        foreach (var (name, value) in attributes.Where(each => each.Value is not null))
        {
            json.WriteNumber(name, value!.Value);
        }

        json.WriteEndObject();
    }

    private static void WriteTypes(Utf8JsonWriter json, string of, IEnumerable<(string Name, bool IsSummed)> types)
    {
        json.WriteStartObject(of);
        foreach (var (name, isSummed) in types)
        {
            json.WriteString(name, isSummed ? "absolute" : "relative");
        }

        json.WriteEndObject();
    }
}
