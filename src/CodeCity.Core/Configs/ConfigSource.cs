using CodeCity.Exchange;
using CodeCity.Files;

namespace CodeCity.Configs;

/// <summary>Finds the config. While its content stays the same, it gives the same <see cref="TeamConfig"/>.</summary>
/// <param name="typed">The FILE of --config. Null looks at the root of what is scanned.</param>
internal sealed class ConfigSource(string? typed = null)
{
    public const string FileName = "codecity.json";

    private const int MaxBytes = UserFile.Mebibyte;

    private static readonly TeamConfig NotRead = new(
        FileName, [], [$"{FileName} is passed over: it is a link, a folder or a special file, or cannot be read."]);

    private readonly Lock _lock = new();
    private (UserFile File, TeamConfig Config)? _last;

    /// <summary>What a live city must follow beside the scanned folder.</summary>
    public IEnumerable<string> FullPaths =>
        typed is not null && Disk.Stat(Disk.RealPath(typed)).Kind == EntryKind.File ? [Path.GetFullPath(typed)] : [];

    /// <summary>The options with their config applied. Doing it again changes nothing.</summary>
    public static ScanOptions Apply(ScanOptions options, IFileSource source) =>
        (options.Config?.Read(source)?.Under(options, isSaved: source is SavedCity) ?? options) with { Config = null };

    private static bool HasEntry(IFileSource source) => source is WorkTreeSource
        ? Disk.Stat(source.Root + FileName).Kind != EntryKind.Missing
        : source.FilesIn("").Contains(FileName);

    private TeamConfig? Read(IFileSource source)
    {
        lock (_lock)
        {
            return typed is null ? ReadAtRoot(source) : ReadTyped(typed);
        }
    }

    /// <summary>A pipe, as in `--config &lt;(git show …)`, can be read only once.</summary>
    private TeamConfig ReadTyped(string path) =>
        _last is { } last && File.Exists(path) && Disk.Stat(Disk.RealPath(path)).Kind != EntryKind.File
            ? last.Config
            : Parse(UserFile.Read(path, MaxBytes));

    private TeamConfig? ReadAtRoot(IFileSource source)
    {
        try
        {
            using var content = source.Open(FileName);
            return content is not null ? Parse(UserFile.Read(FileName, content, MaxBytes))
                : HasEntry(source) ? NotRead
                : null;
        }
        catch (CodeCityException error)
        {
            var where = source.Revision is { } revision ? $" That is the file of '{revision.Name}'." : "";
            throw new CodeCityException($"{error.Message}{where} --no-config runs without it.", error);
        }
    }

    private TeamConfig Parse(UserFile file)
    {
        if (_last is not { } last || !last.File.Bytes.AsSpan().SequenceEqual(file.Bytes))
        {
            _last = (file, ConfigReader.Read(file));
        }

        return _last.Value.Config;
    }
}
