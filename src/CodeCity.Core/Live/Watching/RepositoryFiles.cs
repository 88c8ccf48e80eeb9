using CodeCity.Files;
using CodeCity.Git;
using CodeCity.Git.Library;
using CodeCity.Storage;
using LibGit2Sharp;

namespace CodeCity.Live.Watching;

/// <summary>Where a checkout keeps what a scan depends on, apart from the files of the city.</summary>
internal sealed class RepositoryFiles
{
    private const string SymbolicRef = "ref: refs/";

    private readonly string _top;
    private readonly string _own;
    private readonly string _common;
    private readonly List<(string Path, DiskEntry Entry)> _sources = [];

    /// <param name="top">The folder that has the `.git`.</param>
    public RepositoryFiles(string top)
    {
        _top = top;
        _own = GitDirectories.OwnOf(top);
        _common = GitDirectories.CommonOf(_own);
        // The user's own settings are looked at too, but their folders are too busy to be watched.
        Remember([.. Rules, UserDirectories.Home + "/.gitconfig", UserDirectories.XdgConfig + "/git/config"]);
        using var config = ReadConfiguration();
        Remember([LocalExcludes.PersonalListOf(top, config)]);
        Excludes = LocalExcludes.Of(top, _common, config);
    }

    public IgnoreRules Excludes { get; }

    /// <summary>Whether a file that <see cref="Excludes"/> came from has changed since.</summary>
    public bool IsOutdated => _sources.Exists(source => Disk.Stat(source.Path) != source.Entry);

    /// <summary>These decide what is ignored.</summary>
    public string[] Rules => [_common + "config", _own + "config.worktree", _common + "info/exclude"];

    /// <summary>These decide history and status. HEAD is read only once it is given, and so watched.</summary>
    public IEnumerable<string> State()
    {
        yield return _own + "HEAD";
        if (Disk.ReadLines(_own + "HEAD") is [var head, ..] && head.StartsWith(SymbolicRef, StringComparison.Ordinal))
        {
            yield return $"{_common}refs/{head[SymbolicRef.Length..]}";
        }

        string[] others =
        [
            _own + "index", _own + "reftable/tables.list", _own + "info/sparse-checkout", _common + "packed-refs",
            _common + "reftable/tables.list", _common + "shallow", _common + "info/attributes", _top + ".mailmap",
            _top + ".git-blame-ignore-revs",
        ];
        foreach (var path in others)
        {
            yield return path;
        }
    }

    private void Remember(string[] paths) =>
        _sources.AddRange(paths.Select(Disk.RealPath).Select(path => (path, Disk.Stat(path))));

    private Configuration? ReadConfiguration()
    {
        try
        {
            return Configuration.BuildFrom(
                Disk.Stat(_common + "config").Kind == EntryKind.File ? _common + "config" : null);
        }
        catch (Exception error) when (error is LibGit2SharpException or TypeInitializationException or IOException)
        {
            return null;
        }
    }
}
