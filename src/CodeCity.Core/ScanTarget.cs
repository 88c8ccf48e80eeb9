using CodeCity.Configs;
using CodeCity.Exchange;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.Manifests;
using CodeCity.Remotes;

namespace CodeCity;

/// <summary>What PATH stands for: a folder, a remote repository that is cloned into one, or a saved city.</summary>
internal sealed class ScanTarget : IDisposable
{
    private readonly string _typed;
    private readonly RemoteAddress? _remote;
    private readonly BlobStores _stores = new();
    private Clone? _clone;

    private ScanTarget(string typed, string name, string root, RemoteAddress? remote) =>
        (_typed, Name, Root, _remote) = (typed, name, root, remote);

    public string Name { get; }

    /// <summary>The folder to scan, ending in a slash. For a remote it is known after <see cref="Prepare"/>.</summary>
    public string Root { get; private set; }

    /// <summary>The same for every run on this folder or remote.</summary>
    public string Key => _remote?.Display ?? (Saved is null ? Root : Path.GetFullPath(_typed));

    /// <summary>What PATH holds if it is a file. <see cref="Root"/> is then empty, and nothing is scanned.</summary>
    public SavedCity? Saved { get; private init; }

    public bool IsRemote => _remote is not null;

    public IReadOnlyList<ScanWarning> Warnings =>
        _clone?.NotUpdatedBecause is { } cause ? [Manifests.Warnings.NotUpdated(cause)] : [];

    /// <summary>
    /// Asks nothing of the network. A folder that exists wins over an address that is spelled the same. With a
    /// revision in <paramref name="options"/>, the folder need not be on disk.
    /// </summary>
    public static ScanTarget Parse(string typed, ScanOptions? options = null)
    {
        if (File.Exists(typed))
        {
            var saved = new SavedCity(UserFile.Read(typed, UserFile.Gibibyte));
            return new ScanTarget(typed, saved.Manifest.Name, "", null) { Saved = saved };
        }

        if (!Directory.Exists(typed) && RemoteAddress.Parse(typed) is { } remote)
        {
            return new ScanTarget(remote.Display, remote.Name, "", remote);
        }

        return OfFolder(typed, options, " Give a folder, a saved city, a git URL or github:owner/name.");
    }

    /// <param name="remedy">Ends the message about a folder that is not there.</param>
    public static ScanTarget OfFolder(string typed, ScanOptions? options, string remedy = "")
    {
        var isOnDisk = Directory.Exists(typed);
        if (!isOnDisk && (options?.At is null || typed == ""))
        {
            throw new CodeCityException($"There is no folder '{typed}'.{remedy}");
        }

        var root = Disk.FolderPath(typed);
        if (root.Contains("/.git/", StringComparison.Ordinal))
        {
            throw new CodeCityException($"'{typed}' is inside git's own folder. Give the folder with the files.");
        }

        var name = Path.GetFileName(root[..^1]);
        name = GitRepositories.IsBare(root) && name.EndsWith(".git", StringComparison.Ordinal) ? name[..^4] : name;
        var target = new ScanTarget(typed, name is "" ? "root" : name, root, null);
        if (isOnDisk)
        {
            target.EnsureReadable();
        }

        return target;
    }

    /// <summary>Lets a bad revision or config fail before a browser opens. A remote's are known later.</summary>
    public void CheckRevisionAndConfig(ScanOptions options, CancellationToken cancellation)
    {
        if (_remote is null)
        {
            ConfigSource.Apply(options, SourceFor(options, cancellation));
        }
        else if (options.At is { } revision)
        {
            Revisions.EnsureWellFormed(revision);
        }
    }

    /// <summary>Clones or updates a remote, once.</summary>
    public void Prepare(ScanOptions options, Action<ScanProgress> report, CancellationToken cancellation)
    {
        if (options.At is { } revision)
        {
            Revisions.EnsureWellFormed(revision);
        }

        if (_remote is not null && _clone is null)
        {
            _clone = Clone.Get(_remote, options, report, cancellation);
            Root = Disk.FolderPath(_clone.Folder);
        }
    }

    /// <summary>Call it after <see cref="Prepare"/>. A revision is looked up anew each time.</summary>
    public IFileSource SourceFor(ScanOptions options, CancellationToken cancellation)
    {
        if (Saved is not null)
        {
            return Saved.For(options);
        }

        if (options.At is not null || GitRepositories.IsBare(Root))
        {
            return new CommitSource(Root, options, _stores, cancellation);
        }

        EnsureReadable();
        return new WorkTreeSource(Root, options.GitExecutable);
    }

    public void EnsureReadable()
    {
        try
        {
            _ = Directory.EnumerateFileSystemEntries(Root).Any();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is DirectoryNotFoundException ? "it is gone" : "you may not list it";
            throw new CodeCityException($"The folder '{_typed}' cannot be read: {cause}.", error);
        }
    }

    public void Dispose()
    {
        _stores.Dispose();
        _clone?.Dispose();
    }
}
