using CodeCity.Files;

namespace CodeCity.Git;

/// <summary>Follows the small files by which git finds its own folders, with no need to open the repository.</summary>
internal static class GitDirectories
{
    /// <summary>In a linked work tree or a submodule, `.git` is a file that says where the folder is.</summary>
    public static string OwnOf(string workTree) =>
        Disk.FolderPath(Path.Combine(workTree, PathIn(workTree + ".git", "gitdir: ") ?? ".git"));

    /// <summary>A linked work tree shares most of its git directory with the main one.</summary>
    public static string CommonOf(string gitDirectory) => PathIn(gitDirectory + "commondir", "") is { } common
        ? Disk.FolderPath(Path.Combine(gitDirectory, common))
        : gitDirectory;

    private static string? PathIn(string file, string label) =>
        Disk.ReadLines(file) is [var line, ..] && line.StartsWith(label, StringComparison.Ordinal)
        && !line.Contains('\0')
            ? line[label.Length..]
            : null;
}
