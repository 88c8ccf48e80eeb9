using System.Text;
using CodeCity.Exchange;

namespace CodeCity.Tests;

/// <summary>Saved cities to read, and ways to read and write them in memory.</summary>
internal static class Saved
{
    public const string Map1 = """
        {"projectName": "shop", "apiVersion": "1.2",
         "nodes": [{"name": "root", "type": "Folder", "attributes": {"rloc": 9}, "children": [
           {"name": "z.py", "type": "File", "attributes": {"rloc": 7.0, "risk": -0.5, "authors": ["One"]}},
           {"name": "src", "type": "Folder", "children": [
             {"name": "é.ts", "type": "file", "attributes": {"loc": "3", "mcc": 2}, "children": []}]}]}],
         "edges": [{"fromNodeName": "/root/z.py", "toNodeName": "/root/src/é.ts", "attributes": {"pairing": 42}}],
         "attributeDescriptors": {"risk": {"title": "Risk", "description": "How risky"}}}
        """;

    public const string Map2 = """
        {"meta": {"projectName": "shop", "apiVersion": "2.0", "checksum": "0"},
         "files": [{"id": "r", "name": "root", "type": "Folder", "children": [
           {"id": "z", "name": "z.py", "type": "File"},
           {"id": "s", "name": "src", "type": "Folder", "children": [{"id": "e", "name": "é.ts", "type": "File"}]}]}],
         "lenses": {
           "metrics": {"attributes": {"z": {"rloc": 7, "risk": -0.5}, "e": {"loc": 3, "mcc": 2}},
             "attributeDescriptors": {"risk": {"description": "How risky"}}},
           "dependency": {"edges": [{"fromId": "z", "toId": "e", "attributes": {"pairing": 42}}]}, "domain": {}}}
        """;

    private static readonly Lazy<Manifest> Scan = new(() =>
    {
        using var folder = TestFolder.Repository().Write("package.json", """{"main": "src/a.js"}""")
            .Write("src/a.js", "import '../lib/é.js';\nimport 'left-pad';\nfunction f(x) { return x ? 1 : 2; }\n")
            .Write("lib/é.js", "import '../src/a.js';\nimport './gone.js';\n").Write("logo.png", [0, 1]).Commit();
        for (var commit = 0; commit < 5; commit++)
        {
            folder.Edit("src/a.js").Edit("lib/é.js").Commit(commit < 4 ? "Author One" : "Author Two");
        }

        return folder.Scan();
    });

    /// <summary>Of a real repository, with imports, coupling, owners and a finding.</summary>
    public static Manifest Scanned => Scan.Value;

    public static Manifest Read(string text, ScanOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    public static Manifest Read(byte[] bytes, ScanOptions? options = null) =>
        new SavedCity(UserFile.From("city.json", bytes)).Show(options ?? new ScanOptions()).Manifest;

    public static string Refusal(string text) => Assert.Throws<CodeCityException>(() => Read(text)).Message;

    /// <summary>A manifest with these entries as its files.</summary>
    public static string Listing(params IEnumerable<string> files) =>
        $$"""{"formatVersion": 1, "files": [{{string.Join(',', files)}}]}""";

    public static string Written(this Manifest manifest, Action<Manifest, Stream> write)
    {
        var stream = new MemoryStream();
        write(manifest, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
