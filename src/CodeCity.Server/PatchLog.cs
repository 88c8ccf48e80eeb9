namespace CodeCity.Server;

/// <summary>The latest steps from city to city, so that a page can catch up without the whole manifest.</summary>
internal sealed class PatchLog
{
    private const int MaxPatches = 32;
    private const int MaxBytes = 8 << 20;

    private readonly Queue<(int City, byte[] Json)> _patches = [];

    /// <param name="json">Null where there is no patch to this city, which makes the earlier ones useless.</param>
    public void Add(int city, byte[]? json)
    {
        lock (_patches)
        {
            if (json is null)
            {
                _patches.Clear();
                return;
            }

            _patches.Enqueue((city, json));
            while (_patches.Count > MaxPatches || _patches.Sum(patch => (long)patch.Json.Length) > MaxBytes)
            {
                _patches.Dequeue();
            }
        }
    }

    /// <summary>A JSON list of the steps from a city to the newest. Empty if the first is no longer kept.</summary>
    public byte[] Since(int city)
    {
        using var list = new MemoryStream();
        list.Write("["u8);
        lock (_patches)
        {
            foreach (var (_, json) in _patches.SkipWhile(patch => patch.City - 1 != city))
            {
                list.Write(list.Length > 1 ? ","u8 : []);
                list.Write(json);
            }
        }

        list.Write("]"u8);
        return list.ToArray();
    }
}
