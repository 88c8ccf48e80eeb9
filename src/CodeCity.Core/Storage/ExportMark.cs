using System.Text;
using CodeCity.Files;

namespace CodeCity.Storage;

/// <summary>What tells an exported page from a file that is somebody else's.</summary>
internal static class ExportMark
{
    public const string Tag = """<meta name="generator" content="CodeCity">""";

    private const int HeadBytes = 1024;

    /// <summary>Whether a path is a regular file, and no link, that has the mark near its start.</summary>
    public static bool IsAt(string path)
    {
        using var file = Disk.Stat(path).Kind == EntryKind.File ? Disk.Open(path) : null;
        var head = new byte[HeadBytes];
        var length = file is null ? 0 : RandomAccess.Read(file, head, 0);
        return Encoding.UTF8.GetString(head, 0, length).Contains(Tag, StringComparison.Ordinal);
    }
}
