using System.Globalization;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.Storage;

namespace CodeCity.Configs;

/// <summary>The page that a config names. Nobody typed that name, so it gets none of the trust of --output.</summary>
internal sealed class ConfigOutput
{
    private readonly string _root;
    private readonly string _name;

    /// <summary>Refuses now what it would refuse to write later.</summary>
    /// <param name="root">The scanned folder, ending in a slash.</param>
    /// <param name="name">With its placeholders filled in.</param>
    public ConfigOutput(string root, string name)
    {
        (_root, _name) = (root, name);
        Check();
    }

    /// <summary>
    /// No part starts with a dot, which rules out `..` and `.git`. Windows has other ways to spell those, with `~`
    /// or a colon.
    /// </summary>
    public static Text Name { get; } = new(
        Longest: 240,
        @"^([^./\\:~ ][^/\\:~]*/)*[^./\\:~ ][^/\\:~]*\.html$",
        @"an .html file inside the scanned folder, with no \, : or ~ and no part that starts with a dot");

    public string FullPath => _root + _name;

    public void Write(Action<Stream> write)
    {
        try
        {
            Check();
            Directory.CreateDirectory(Path.GetDirectoryName(FullPath)!);
            AtomicFile.Write(FullPath, write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(error is UnauthorizedAccessException ? "permission denied." : error.Message);
        }
    }

    /// <summary>macOS passes over invisible characters in a name, so one of them could hide a dot.</summary>
    private static bool IsInvisible(char letter) =>
        char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format;

    private void Check()
    {
        if (!Name.Fits(_name) || _name.Any(IsInvisible))
        {
            throw Refusal($"it must be {Name.Rule}.");
        }

        for (var slash = _name.IndexOf('/'); slash >= 0; slash = _name.IndexOf('/', slash + 1))
        {
            var folder = _name[..slash];
            var kind = Disk.Stat(_root + folder).Kind;
            if (kind is not (EntryKind.Directory or EntryKind.Missing) || GitRepositories.IsBare($"{_root}{folder}/"))
            {
                throw Refusal(Wording.Quote(folder) + kind switch
                {
                    EntryKind.Symlink => " is a link.",
                    EntryKind.Directory => " is git's own folder.",
                    _ => " is no folder.",
                });
            }
        }

        var found = Disk.Stat(FullPath).Kind;
        if (found != EntryKind.Missing && !ExportMark.IsAt(FullPath))
        {
            throw Refusal(found == EntryKind.Symlink ? "it is a link." : "it exists, and CodeCity did not write it.");
        }
    }

    private CodeCityException Refusal(string cause) =>
        new($"Cannot write {Wording.Quote(_name)}, which the config names: {cause} Give another file with --output.");
}
