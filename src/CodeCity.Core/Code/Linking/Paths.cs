namespace CodeCity.Code.Linking;

/// <summary>Paths within the city. A folder is empty, or ends in a slash.</summary>
internal static class Paths
{
    public static string FolderOf(string path) => path[..(path.LastIndexOf('/') + 1)];

    public static string NameOf(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static string AsFolder(string path) => path is "" or [.., '/'] ? path : path + "/";

    /// <summary>The folder itself, and then each one above it.</summary>
    public static IEnumerable<string> Upward(string folder)
    {
        yield return folder;
        while (folder != "")
        {
            yield return folder = FolderOf(folder[..^1]);
        }
    }

    /// <summary>Without a last slash. Null if <paramref name="relative"/> is absolute or leaves the city.</summary>
    public static string? Join(string folder, string relative)
    {
        if (relative is ['/' or '\\', ..] or [_, ':', ..])
        {
            return null;
        }

        var parts = new List<string>();
        foreach (var part in (folder + relative.Replace('\\', '/')).Split('/'))
        {
            if (part == "..")
            {
                if (parts.Count == 0)
                {
                    return null;
                }

                parts.RemoveAt(parts.Count - 1);
            }
            else if (part is not ("" or "."))
            {
                parts.Add(part);
            }
        }

        return string.Join('/', parts);
    }

    public static string? JoinFolder(string folder, string relative) =>
        Join(folder, relative) is { } path ? AsFolder(path) : null;
}
