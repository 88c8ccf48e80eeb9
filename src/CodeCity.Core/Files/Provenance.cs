using System.Text.Json;

namespace CodeCity.Files;

/// <summary>Tells generated and vendored files by the conventions in provenance.json, in any letter case.</summary>
internal sealed class Provenance
{
    /// <summary>Written code averages under 60 bytes a line, and minified code thousands.</summary>
    private const int MinifiedBytesPerLine = 300;
    private const int MinifiedMinBytes = 1000;

    private readonly HashSet<string> _vendorFolders;
    private readonly HashSet<string> _generatedNames;
    private readonly HashSet<string> _generatedEndings;

    private Provenance()
    {
        using var data = JsonDocument.Parse(typeof(Provenance).Assembly.GetManifestResourceStream("provenance.json")!);
        _vendorFolders = Set(data.RootElement.GetProperty("vendorFolders"));
        _generatedNames = Set(data.RootElement.GetProperty("generatedNames"));
        _generatedEndings = Set(data.RootElement.GetProperty("generatedEndings"));
    }

    public static Provenance Known { get; } = new();

    public bool IsVendorFolder(ReadOnlySpan<char> name) => Has(_vendorFolders, name);

    public bool IsGenerated(ReadOnlySpan<char> name, string? language, Measure measure)
    {
        var isMinified = language is "JavaScript" or "CSS" && measure.Bytes >= MinifiedMinBytes
            && measure.Bytes > measure.Lines * MinifiedBytesPerLine;
        return isMinified || Has(_generatedNames, name) || HasGeneratedEnding(name);
    }

    /// <summary>Every ending starts with a dot or an underscore.</summary>
    private bool HasGeneratedEnding(ReadOnlySpan<char> name)
    {
        for (var start = 0; start < name.Length; start++)
        {
            if (name[start] is '.' or '_' && Has(_generatedEndings, name[start..]))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Has(HashSet<string> set, ReadOnlySpan<char> key) =>
        set.GetAlternateLookup<ReadOnlySpan<char>>().Contains(key);

    private static HashSet<string> Set(JsonElement list)
    {
        var set = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in list.EnumerateArray())
        {
            set.Add(item.GetString()!);
        }

        return set;
    }
}
