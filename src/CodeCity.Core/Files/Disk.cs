using System.Text;
using Microsoft.Win32.SafeHandles;

namespace CodeCity.Files;

internal enum EntryKind
{
    Missing,
    File,
    Directory,
    Symlink,
    Special,
    Unreadable,
}

/// <summary>What the file system says of an entry. Times are UTC ticks.</summary>
internal readonly record struct DiskEntry(
    EntryKind Kind, long Size = 0, long Modified = 0, long Changed = 0, long Born = 0, ulong Inode = 0)
{
    /// <summary>A file this fresh could change again within one tick of a coarse clock, and look untouched.</summary>
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(2);

    /// <param name="now">A time before the file was looked at.</param>
    public bool IsSettledAt(DateTime now) => Changed < (now - SettlingTime).Ticks;
}

/// <summary>Looks at entries without following a link or waiting on a pipe, which System.IO cannot promise.</summary>
internal static class Disk
{
    private const int MaxRuleFileBytes = 16 << 20;

    public static DiskEntry Stat(string path) => OperatingSystem.IsWindows() ? StatOnWindows(path) : Posix.Stat(path);

    /// <summary>Null if it cannot be opened. For an entry that <see cref="Stat"/> has just called a file.</summary>
    public static SafeFileHandle? Open(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            return Posix.Open(path);
        }

        try
        {
            return File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Opens a regular file only if no link lies on the way to it from <paramref name="root"/>.</summary>
    public static SafeFileHandle? OpenWithin(string root, string path)
    {
        for (var slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            if (Stat(root + path[..slash]).Kind != EntryKind.Directory)
            {
                return null;
            }
        }

        return Stat(root + path).Kind == EntryKind.File ? Open(root + path) : null;
    }

    /// <summary>The lines of a file such as .gitignore or .mailmap. None if it is absent or no regular file.</summary>
    public static string[] ReadLines(string path)
    {
        using var handle = Stat(path) is { Kind: EntryKind.File, Size: <= MaxRuleFileBytes } ? Open(path) : null;
        return handle is null ? [] : ReadLines(new FileStream(handle, FileAccess.Read));
    }

    /// <summary>Closes the stream.</summary>
    public static string[] ReadLines(Stream content)
    {
        // Latin-1 passes bytes through unchanged, unless a byte-order mark makes the reader choose another encoding.
        using var reader = new StreamReader(content, Encoding.Latin1);
        if (content.Length > MaxRuleFileBytes)
        {
            return [];
        }

        var lines = reader.ReadToEnd().Split(["\r\n", "\n"], StringSplitOptions.None);
        return reader.CurrentEncoding.Equals(Encoding.Latin1)
            ? Array.ConvertAll(lines, line => LooseText.Decode(Encoding.Latin1.GetBytes(line)))
            : lines;
    }

    /// <summary>The absolute path with links resolved, as far as it exists.</summary>
    public static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (!OperatingSystem.IsWindows() && Posix.RealPath(full) is { } real)
        {
            return real;
        }

        if (OperatingSystem.IsWindows() && Stat(full).Kind == EntryKind.Symlink)
        {
            return new FileInfo(full).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? full;
        }

        return Path.GetDirectoryName(full) is { } parent ? Path.Join(RealPath(parent), Path.GetFileName(full)) : full;
    }

    /// <summary>The form in which folders are passed around: real, with forward slashes, and ending in one.</summary>
    public static string FolderPath(string path) =>
        RealPath(path).Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/') + "/";

    private static DiskEntry StatOnWindows(string path)
    {
        try
        {
            var file = new FileInfo(path);
            var attributes = file.Attributes;
            if ((int)attributes == -1)
            {
                return new(EntryKind.Missing);
            }

            // Cloud placeholders are reparse points too, but they have no target.
            if (attributes.HasFlag(FileAttributes.ReparsePoint) && file.LinkTarget is not null)
            {
                return new(EntryKind.Symlink);
            }

            if (attributes.HasFlag(FileAttributes.Directory))
            {
                return new(EntryKind.Directory);
            }

            var modified = file.LastWriteTimeUtc.Ticks;
            return new(EntryKind.File, file.Length, modified, modified, file.CreationTimeUtc.Ticks);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return new(EntryKind.Unreadable);
        }
    }
}
