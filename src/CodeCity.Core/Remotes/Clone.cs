using CodeCity.Git;
using CodeCity.Storage;

namespace CodeCity.Remotes;

/// <summary>
/// A checkout of a remote in the cache. Two locks guard it: one run at a time may update it, and it is not evicted
/// while any run has it in use.
/// </summary>
internal sealed class Clone : IDisposable
{
    private const long MaxBytesOfAll = 10L << 30;
    private const string InUse = ".use";
    private const string Unfinished = ".part";

    private readonly IDisposable _use;
    private readonly string? _temporaryHome;

    private Clone(string folder, IDisposable use, string? temporaryHome) =>
        (Folder, _use, _temporaryHome) = (folder, use, temporaryHome);

    public string Folder { get; }

    public string? NotUpdatedBecause { get; private set; }

    public static Clone Get(
        RemoteAddress remote, ScanOptions options, Action<ScanProgress> report, CancellationToken cancellation)
    {
        report(new ScanProgress(ScanPhase.Cloning));
        var clone = Reserve(remote, options.CacheDirectory, cancellation);
        try
        {
            ITransfer transfer = options.GitExecutable is { } git
                ? new ExecutableTransfer(git, report, cancellation)
                : new LibraryTransfer(report, cancellation);
            using var updating = FileLock.Take(clone.Folder + ".update", cancellation);
            clone.Refresh(remote, transfer);
            if ((options.At is not null || options.AllBranches) && clone.NotUpdatedBecause is null)
            {
                clone.OrKeepAsItIs(() => transfer.FetchAll(remote, clone.Folder));
            }

            return clone;
        }
        catch (Exception error)
        {
            clone.Dispose();
            if (error is GitException or IOException or UnauthorizedAccessException)
            {
                var cause = RemoteAddress.WithoutCredentials(error.Message);
                throw new CodeCityException($"Could not clone {remote.Display}: {cause}", error);
            }

            throw;
        }
    }

    /// <summary>Deletes the clones that were used longest ago, and that no run is using, until the rest fit.</summary>
    public static void Evict(string home, long maxBytes)
    {
        var everything =
            new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        var total = 0L;
        var clones = new DirectoryInfo(home).GetDirectories();
        foreach (var folder in clones.OrderByDescending(each => each.LastWriteTimeUtc))
        {
            total += folder.EnumerateFiles("*", everything).Sum(file => file.Length);
            using var unused = total > maxBytes ? FileLock.TryTake(Path.ChangeExtension(folder.FullName, InUse)) : null;
            if (unused is not null)
            {
                Delete(folder.FullName);
            }
        }
    }

    public void Dispose()
    {
        _use.Dispose();
        if (_temporaryHome is not null)
        {
            Delete(_temporaryHome);
        }
    }

    /// <summary>Without a cache, or with one that cannot be written, the clone lasts for this run only.</summary>
    private static Clone Reserve(RemoteAddress remote, string? cache, CancellationToken cancellation)
    {
        var home = cache is null ? UserDirectories.CreateTemporaryOutside(null) : Path.Combine(cache, "clones");
        try
        {
            UserDirectories.CreatePrivate(home);
            var folder = Path.Combine(home, UserDirectories.NameFor(remote.Display));
            return new Clone(folder, FileLock.Share(folder + InUse, cancellation), cache is null ? home : null);
        }
        catch (Exception error) when (cache is not null && error is IOException or UnauthorizedAccessException)
        {
            return Reserve(remote, null, cancellation);
        }
    }

    private static void Delete(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return;
        }

        if (OperatingSystem.IsWindows())
        {
            // Git makes its packs read-only, and Windows deletes no such file.
            foreach (var file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
            {
                File.SetAttributes(file, FileAttributes.Normal);
            }
        }

        Directory.Delete(folder, recursive: true);
    }

    private void Refresh(RemoteAddress remote, ITransfer transfer)
    {
        if (Directory.Exists(Path.Combine(Folder, ".git")))
        {
            Update(remote, transfer);
            Directory.SetLastWriteTimeUtc(Folder, DateTime.UtcNow);
            return;
        }

        // A clone gets its name only once it is whole.
        try
        {
            Delete(Folder);
            Delete(Folder + Unfinished);
            transfer.Clone(remote, Folder + Unfinished);
            Directory.Move(Folder + Unfinished, Folder);
        }
        finally
        {
            Delete(Folder + Unfinished);
        }

        Evict(Path.GetDirectoryName(Folder)!, MaxBytesOfAll);
    }

    private void Update(RemoteAddress remote, ITransfer transfer)
    {
        // No other run is writing here, so any lock of git's was left by one that was killed.
        foreach (var stale in Directory.GetFiles(Path.Combine(Folder, ".git"), "*.lock", SearchOption.AllDirectories))
        {
            File.Delete(stale);
        }

        OrKeepAsItIs(() => transfer.Update(remote, Folder));
    }

    private void OrKeepAsItIs(Action fetch)
    {
        try
        {
            fetch();
        }
        catch (GitException error)
        {
            NotUpdatedBecause = RemoteAddress.WithoutCredentials(error.Message);
        }
    }
}
