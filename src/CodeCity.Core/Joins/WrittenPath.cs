namespace CodeCity.Joins;

/// <summary>Paths as other tools write them, on any system.</summary>
internal static class WrittenPath
{
    /// <summary>With forward slashes, and without the steps that lead nowhere.</summary>
    public static string Tidy(string written)
    {
        var path = written.StartsWith("file://", StringComparison.OrdinalIgnoreCase)
            ? Uri.UnescapeDataString(written["file://".Length..])
            : written;
        path = Accents.Compose(path).Replace('\\', '/');
        path = path is ['/', _, ':', ..] ? path[1..] : path;
        var parts = new List<string>();
        foreach (var part in path.Split('/'))
        {
            if (part == ".." && parts is [.., not ".."])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part is not ("" or "."))
            {
                parts.Add(part);
            }
        }

        return (path is ['/', ..] ? "/" : "") + string.Join('/', parts);
    }

    public static bool IsAbsolute(string path) => path is ['/' or '\\', ..] or [_, ':', '/' or '\\', ..];

    /// <summary>The drive or the first folder of an absolute path. Empty for a relative one.</summary>
    public static string TopOf(string path) => IsAbsolute(path) ? path[..Math.Max(1, path.IndexOf('/', 1))] : "";

    /// <summary>A manifest holds no absolute path, so only the end of one is quoted.</summary>
    public static string Quote(string written) => Tidy(written) is var path && IsAbsolute(path)
        ? Wording.Quote("…/" + string.Join('/', path.Split('/').Skip(1).TakeLast(2)))
        : Wording.Quote(written);
}
