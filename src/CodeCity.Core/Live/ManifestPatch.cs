using System.Text.Json;
using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Live;

/// <summary>The step from one scan's manifest to a later one's. Its JSON is described in manifest/patch.ts.</summary>
internal sealed class ManifestPatch
{
    private readonly ScanResult _before;
    private readonly ScanResult _after;
    private readonly List<int> _removed = [];
    private readonly List<int> _added = [];
    private readonly List<int> _changed = [];
    private readonly List<int> _touched = [];
    private readonly List<(string Name, byte[] Json)> _fields = [];

    public ManifestPatch(ScanResult before, ScanResult after)
    {
        (_before, _after) = (before, after);
        CompareFiles();
        CompareFields();
    }

    public int FileCount => _removed.Count + _added.Count + _changed.Count;

    public bool IsEmpty => FileCount + _fields.Count == 0;

    /// <param name="city">The number of the city that it leads to.</param>
    public byte[] ToJson(int city)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WriteNumber("city", city);
            WriteList(json, "removed", _removed, json.WriteNumberValue);
            WriteList(json, "added", _added, index => WriteFile(json, index));
            WriteList(json, "changed", _changed, index => WriteFile(json, index));
            json.WriteStartObject("fields");
            foreach (var (name, value) in _fields)
            {
                json.WritePropertyName(name);
                json.WriteRawValue(value, skipInputValidation: true);
            }

            json.WriteEndObject();
            WriteEdits(json);
            json.WriteEndObject();
        }

        return bytes.ToArray();
    }

    private static void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    private static byte[] JsonOf(object? value, Type type) =>
        JsonSerializer.SerializeToUtf8Bytes(value, type, ManifestJson.Default);

    /// <summary>Records compare their lists by reference, so only their JSON can show that two differ.</summary>
    private static bool AreSame(ManifestFile a, ManifestFile b) =>
        a == b || JsonOf(a, typeof(ManifestFile)).AsSpan().SequenceEqual(JsonOf(b, typeof(ManifestFile)));

    private static bool WasWritten(in DiskEntry a, in DiskEntry b) =>
        a.Modified != b.Modified || a.Size != b.Size || a.Inode != b.Inode;

    private void CompareFiles()
    {
        var (was, now) = (_before.Manifest.Files, _after.Manifest.Files);
        for (int old = 0, next = 0; old < was.Count || next < now.Count;)
        {
            var order = old == was.Count ? 1
                : next == now.Count ? -1
                : ReferenceEquals(was[old], now[next]) ? 0
                : Utf8Order.Compare(was[old].Path, now[next].Path);
            if (order < 0)
            {
                _removed.Add(old++);
                continue;
            }

            var listed = _after.Listed[next];
            var isTouched = order > 0
                || (listed != _before.Listed[old] && WasWritten(_before.Listed[old].Disk, listed.Disk));
            if (isTouched)
            {
                _touched.Add(next);
            }

            if (isTouched || !AreSame(was[old], now[next]))
            {
                (order > 0 ? _added : _changed).Add(next);
            }

            (old, next) = (order > 0 ? old : old + 1, next + 1);
        }
    }

    private void CompareFields()
    {
        foreach (var property in ManifestJson.Default.Manifest.Properties.Where(each => each.Name != "files"))
        {
            var (was, now) = (property.Get?.Invoke(_before.Manifest), property.Get?.Invoke(_after.Manifest));
            if (!Equals(was, now) && JsonOf(now, property.PropertyType) is var json
                && !json.AsSpan().SequenceEqual(JsonOf(was, property.PropertyType)))
            {
                _fields.Add((property.Name, json));
            }
        }
    }

    private void WriteFile(Utf8JsonWriter json, int index)
    {
        json.WriteStartObject();
        json.WriteNumber("at", index);
        json.WritePropertyName("file");
        JsonSerializer.Serialize(json, _after.Manifest.Files[index], ManifestJson.Default.ManifestFile);
        json.WriteEndObject();
    }

    private void WriteEdits(Utf8JsonWriter json)
    {
        var (gone, come) = (_removed.ConvertAll(at => _before.Listed[at]), _added.ConvertAll(at => _after.Listed[at]));
        var renamed = Renames(gone, come);
        var touched = _touched.Select(index => _after.Listed[index]).OrderBy(file => file.Disk.Changed);
        var deleted = gone.Except(renamed.Select(rename => rename.From));
        WriteList(json, "touched", touched.Select(file => file.Path), json.WriteStringValue);
        WriteList(json, "deleted", deleted.Select(file => file.Path), json.WriteStringValue);
        WriteList(json, "renamed", renamed, rename =>
        {
            json.WriteStartObject();
            json.WriteString("from", rename.From.Path);
            json.WriteString("to", rename.To.Path);
            json.WriteEndObject();
        });
    }

    /// <summary>A moved file keeps its inode and its birth time. Either alone may be another file's too.</summary>
    private static List<(ListedFile From, ListedFile To)> Renames(List<ListedFile> gone, List<ListedFile> come)
    {
        static (ulong, long) Identity(ListedFile file) => (file.Disk.Inode, file.Disk.Born);

        var arrivals = come.ToLookup(Identity);
        return
        [
            .. gone.GroupBy(Identity).Where(same => same.Count() == 1 && arrivals[same.Key].Count() == 1)
                .Select(same => (same.First(), arrivals[same.Key].First())),
        ];
    }
}
