using CodeCity.Code.Linking;
using CodeCity.Files;
using CodeCity.Joins;
using CodeCity.Reports;

namespace CodeCity.Agents;

/// <summary>Finds what an agent means by a path. It never guesses: a wrong path is refused with the nearest.</summary>
internal static class Areas
{
    private const int MaxSuggestions = 3;
    private const int MaxCompared = 200;

    public static Area Find(ScanResult scan, string? typed)
    {
        typed ??= "";
        if (Lookup(scan, typed) is { } found)
        {
            return found;
        }

        var colon = typed.LastIndexOf(':');
        return colon > 0 && int.TryParse(typed.AsSpan(colon + 1), out var line) && line > 0
            ? Find(scan, typed[..colon]) with { Line = line }
            : throw AgentText.Refusal(WhyNot(scan, typed));
    }

    /// <summary>The paths of files and folders that are most like a wrong one, if any is like it at all.</summary>
    public static List<string> Nearest(ScanResult scan, string path)
    {
        var whole = path[Math.Max(0, path.Length - MaxCompared)..].ToLowerInvariant();
        var name = NameOf(whole);
        var files = scan.Manifest.Files.Select(file => file.Path);
        var folders = files.Select(Paths.FolderOf).Distinct().SelectMany(Paths.Upward).Distinct();
        var most = Math.Max(1, name.Length / 3);
        var near = files.Concat(folders).Where(other => other != "")
            .Select(other => (Path: other, Slips: Slips(name, NameOf(other), most)))
            .Where(other => other.Slips <= most)
            .OrderBy(other => other.Slips + Spelling.Distance(whole, other.Path.TrimEnd('/').ToLowerInvariant()))
            .ToList();
        return [.. near.Where(other => other.Slips <= near[0].Slips).Take(MaxSuggestions).Select(other => other.Path)];
    }

    private static string NameOf(string path) => Paths.NameOf(path.TrimEnd('/')).ToLowerInvariant();

    /// <summary>A wrong or missing extension is one slip.</summary>
    private static int Slips(string name, string other, int most) =>
        name == other ? 0
        : Path.GetFileNameWithoutExtension(name) is [_, ..] stem && stem == Path.GetFileNameWithoutExtension(other) ? 1
        : Math.Abs(name.Length - other.Length) > most ? int.MaxValue
        : Spelling.Distance(name, other);

    /// <summary>A name may hold a backslash, so what was typed is tried as it stands before it is tidied.</summary>
    private static Area? Lookup(ScanResult scan, string typed)
    {
        var bare = scan.Root != "" && typed.StartsWith(scan.Root, StringComparison.Ordinal)
            ? typed[scan.Root.Length..]
            : typed;
        return Exact(scan, bare) ?? Exact(scan, AgentText.Unspelled(bare))
            ?? (Relative(scan, typed) is { } path ? Exact(scan, path) ?? ByAccents(scan, path) : null);
    }

    private static Area? Exact(ScanResult scan, string path)
    {
        if (scan.FileAt(path) is { } exact)
        {
            return new Area(path, [exact]);
        }

        var folder = Paths.AsFolder(path);
        var files = scan.Manifest.Files.Where(file => file.Path.StartsWith(folder, StringComparison.Ordinal)).ToList();
        return files.Count > 0 || path == "" ? new Area(folder, files) : null;
    }

    private static Area? ByAccents(ScanResult scan, string path) =>
        scan.Manifest.Files.FirstOrDefault(file => Accents.Compose(file.Path) == path) is { } file
            ? new Area(file.Path, [file])
            : null;

    /// <summary>Null for a path outside the scanned folder.</summary>
    private static string? Relative(ScanResult scan, string typed)
    {
        var path = WrittenPath.Tidy(typed);
        if (!WrittenPath.IsAbsolute(path))
        {
            return path;
        }

        string? Within(string folder) => scan.Root != "" && folder.StartsWith(
            Accents.Compose(scan.Root),
            OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal)
            ? folder[Accents.Compose(scan.Root).Length..].TrimEnd('/')
            : null;

        // The root has its links resolved, and the agent may know it by one of them.
        return path == "/" ? "" : Within(path + "/") ?? (path.Contains('\0') ? null : Within(Disk.FolderPath(path)));
    }

    private static Phrase WhyNot(ScanResult scan, string typed)
    {
        var path = Relative(scan, typed);
        var name = Phrase.Code(Wording.Shorten(path ?? typed, MaxCompared));
        if (scan.Manifest.Skipped.FirstOrDefault(item => item.Path == path) is { } skipped)
        {
            return name + $" was skipped by the scan: {skipped.Reason.ToString().ToLowerInvariant()}.";
        }

        var isInside = path is not null && !(path + "/").StartsWith("../", StringComparison.Ordinal);
        var nearest = Nearest(scan, path ?? WrittenPath.Tidy(typed));
        var isLeftOut = isInside && scan is { Root: not "", Source.Revision: null } && Path.Exists(scan.Root + path)
            && !nearest.Exists(other => other.TrimEnd('/').Equals(path, StringComparison.OrdinalIgnoreCase));
        if (isLeftOut)
        {
            return name + " is on disk, but not in the city: it is ignored, excluded, or an empty folder.";
        }

        var cause = isInside ? "There is no file or folder " + name + "." : name + " is outside the scanned folder.";
        return cause + (nearest is []
            ? " Find it with search."
            : " Nearest: " + Phrase.Join(", ", nearest.Select(Phrase.Code)) + ".");
    }
}
