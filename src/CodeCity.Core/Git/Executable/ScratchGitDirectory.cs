using System.Globalization;
using CodeCity.Files;
using CodeCity.Storage;

namespace CodeCity.Git.Executable;

/// <summary>
/// A temporary git directory that borrows a repository's objects, index and work tree, and none of its configuration
/// but the settings listed here. Git run in it knows of no filter, monitor, hook, remote or replaced object, so it
/// cannot run or fetch anything, and whatever it might write stays out of the repository.
/// </summary>
internal sealed class ScratchGitDirectory : IDisposable
{
    /// <summary>The settings that decide which files are ignored and which count as edited.</summary>
    private static readonly string[] HonouredSettings =
    [
        "core.excludesfile", "core.attributesfile", "core.autocrlf", "core.eol", "core.filemode", "core.symlinks",
        "core.ignorecase", "core.precomposeunicode", "core.trustctime", "core.checkstat", "core.longpaths",
        "core.fscache", "core.sparsecheckout", "core.sparsecheckoutcone", "index.sparse",
    ];

    private readonly string _path;

    public ScratchGitDirectory(
        GitContext real, RepositoryInfo info, string gitDirectory, IReadOnlyDictionary<string, string> settings)
    {
        _path = UserDirectories.CreateTemporaryOutside(info.WorkTree);
        var variables = new Dictionary<string, string>
        {
            ["GIT_DIR"] = _path,
            ["GIT_WORK_TREE"] = info.WorkTree,
            ["GIT_INDEX_FILE"] = gitDirectory + "index",
            ["GIT_CONFIG_NOSYSTEM"] = "1",
            ["GIT_CONFIG_GLOBAL"] = Path.Combine(_path, "none"),
            ["GIT_OPTIONAL_LOCKS"] = "0",
            ["GIT_FLUSH"] = "0",
        };
        var honoured = HonouredSettings.Where(settings.ContainsKey).ToArray();
        variables["GIT_CONFIG_COUNT"] = honoured.Length.ToString(CultureInfo.InvariantCulture);
        for (var index = 0; index < honoured.Length; index++)
        {
            variables[$"GIT_CONFIG_KEY_{index}"] = honoured[index];
            variables[$"GIT_CONFIG_VALUE_{index}"] = settings[honoured[index]];
        }

        WorkTree = real with { Variables = variables, Inherits = _ => false };
        variables = new(variables) { ["GIT_WORK_TREE"] = _path };
        variables.Remove("GIT_INDEX_FILE");
        Objects = WorkTree with { Directory = _path, Variables = variables };
        try
        {
            Fill(info, gitDirectory, settings.GetValueOrDefault("extensions.objectformat") == "sha256");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>For commands about the index and the files on disk. They run in the opened folder.</summary>
    public GitContext WorkTree { get; }

    /// <summary>For commands about history, which not even the checked-out attributes may affect.</summary>
    public GitContext Objects { get; }

    public void Dispose() => Directory.Delete(_path, recursive: true);

    private void Fill(RepositoryInfo info, string gitDirectory, bool sha256)
    {
        Directory.CreateDirectory(Path.Combine(_path, "refs"));
        Write("HEAD", "ref: refs/heads/none\n");
        Write("config", sha256 ? "[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n" : "");
        Write("objects/info/alternates", info.CommonDirectory + "objects\n");
        Borrow(info.CommonDirectory, "shallow");
        Borrow(info.CommonDirectory, "info/exclude");
        Borrow(info.CommonDirectory, "info/attributes");
        Borrow(gitDirectory, "info/sparse-checkout");
        foreach (var shared in Directory.EnumerateFiles(gitDirectory, "sharedindex.*"))
        {
            // Git touches the shared half of a split index whenever it reads it.
            Borrow(gitDirectory, Path.GetFileName(shared));
        }
    }

    private void Write(string name, string text) => File.WriteAllText(Prepare(name), text);

    private void Borrow(string from, string name)
    {
        // It may be a link, and one that leads nowhere or to a pipe.
        var path = Disk.RealPath(from + name);
        if (Disk.Stat(path) is { Kind: EntryKind.File, Size: > 0 })
        {
            File.Copy(path, Prepare(name));
        }
    }

    private string Prepare(string name)
    {
        var path = Path.Combine(_path, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }
}
