using CodeCity.Code.Linking;
using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Joins;

/// <summary>What was read from one file of --coverage or --metrics.</summary>
internal sealed record Source<T>(string Typed, T Content)
{
    public string Name => Path.GetFileName(Typed);

    /// <summary>The folders that hold the file, nearest first. Its paths may start from one of them.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    public bool IsEncodingGuessed { get; init; }

    /// <summary>The file can no longer be read, and the content is what it held before.</summary>
    public bool IsStale { get; init; }

    /// <summary>Its size and time when it was read. Null for a pipe, which can be read only once.</summary>
    public (long, DateTime)? Stamp { get; init; }

    public ScanWarning Warning(string code, string message) => new() { Code = code, Message = $"{Name}: {message}" };
}

internal static class Source
{
    public static Source<T> Read<T>(string typed, Func<UserFile, T> parse)
    {
        var stamp = StampOf(typed);
        var file = UserFile.Read(typed, UserFile.Gibibyte);
        return new Source<T>(typed, parse(file))
        {
            Folders = [.. Paths.Upward(Disk.FolderPath(Path.GetDirectoryName(Path.GetFullPath(typed))!))],
            IsEncodingGuessed = file.IsEncodingGuessed,
            Stamp = stamp,
        };
    }

    /// <summary>A test run deletes its report and writes it bit by bit, so a failure now keeps what was read.</summary>
    public static Source<T> Refresh<T>(Source<T> source, Func<UserFile, T> parse)
    {
        try
        {
            return source.Stamp is null || source.Stamp == StampOf(source.Typed)
                ? source with { IsStale = false }
                : Read(source.Typed, parse);
        }
        catch (CodeCityException)
        {
            return source with { IsStale = true };
        }
    }

    private static (long, DateTime)? StampOf(string typed) => File.Exists(typed) && Disk.RealPath(typed) is var path
        && Disk.Stat(path).Kind == EntryKind.File && new FileInfo(path) is { Exists: true } info
            ? (info.Length, info.LastWriteTimeUtc)
            : null;
}
