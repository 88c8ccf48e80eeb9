using CodeCity.Files;
using CodeCity.Storage;

namespace CodeCity.Cli.Commands;

/// <summary>Where a result goes: standard output, or a file that is replaced whole or not at all.</summary>
internal sealed class Output
{
    private readonly string? _typed;

    /// <summary>Refuses a hopeless file now, and not after a long scan.</summary>
    public Output(string? typed)
    {
        _typed = typed == "-" ? null : typed;
        if (_typed is null)
        {
            return;
        }

        if (_typed == "" || Directory.Exists(_typed) || Path.EndsInDirectorySeparator(_typed))
        {
            throw Failure("it is a folder. Give a file name.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(_typed))))
        {
            throw Failure("its folder does not exist.");
        }
    }

    public bool IsStandard => _typed is null;

    public void Write(Action<Stream> write)
    {
        try
        {
            if (_typed is null)
            {
                using var standard = Console.OpenStandardOutput();
                write(standard);
                return;
            }

            var path = Disk.RealPath(_typed);
            var kind = Disk.Stat(path).Kind;
            if (kind != EntryKind.Missing)
            {
                // This also refuses a read-only file, which a rename would replace without a word.
                using var existing =
                    new FileStream(_typed, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
                if (kind != EntryKind.File)
                {
                    write(existing);
                    return;
                }
            }

            AtomicFile.Write(path, write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure(error is UnauthorizedAccessException ? "permission denied." : error.Message);
        }
    }

    private CodeCityException Failure(string cause) =>
        new($"Cannot write {(_typed is null ? "to standard output" : $"'{_typed}'")}: {cause}");
}
