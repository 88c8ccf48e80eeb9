using CodeCity.Files;
using CodeCity.Git.Executable;
using CodeCity.Git.Library;

namespace CodeCity.Git;

internal static class GitRepositories
{
    /// <summary>The checkout that holds <paramref name="folder"/>, or null if there is none.</summary>
    public static IGitRepository? Open(string folder, string? gitExecutable, CancellationToken cancellation)
    {
        if (!IsBare(folder) && TopOf(folder) is null)
        {
            return null;
        }

        return gitExecutable is null
            ? LibraryRepository.Open(folder, cancellation)
            : ExecutableRepository.Open(gitExecutable, folder, cancellation);
    }

    /// <summary>Whether it looks like a git directory. One is opened as if it were its own work tree.</summary>
    public static bool IsBare(string folder) =>
        File.Exists(folder + "HEAD") && Directory.Exists(folder + "objects") && Directory.Exists(folder + "refs")
        && !Path.Exists(folder + ".git");

    /// <summary>
    /// The nearest folder, this one or above, with a `.git` in it. Whether that is valid is git's to say.
    /// </summary>
    public static string? TopOf(string folder)
    {
        for (var end = folder.Length - 1; end >= 0; end = folder.AsSpan(0, end).LastIndexOf('/'))
        {
            var above = folder[..(end + 1)];
            if (Disk.Stat(above + ".git").Kind is EntryKind.Directory or EntryKind.File or EntryKind.Symlink)
            {
                return above;
            }
        }

        return null;
    }
}
