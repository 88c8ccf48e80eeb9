namespace CodeCity.Storage;

/// <summary>Locks between processes. The system drops a lock when its holder dies, so none goes stale.</summary>
internal static class FileLock
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(20);

    public static IDisposable Take(string path, CancellationToken cancellation) =>
        Wait(path, FileShare.None, cancellation);

    /// <summary>Any number of processes can share a lock, and none can take it meanwhile.</summary>
    public static IDisposable Share(string path, CancellationToken cancellation) =>
        Wait(path, FileShare.Read, cancellation);

    public static IDisposable? TryTake(string path) => TryOpen(path, FileShare.None);

    private static FileStream Wait(string path, FileShare share, CancellationToken cancellation)
    {
        while (true)
        {
            if (TryOpen(path, share) is { } held)
            {
                return held;
            }

            cancellation.WaitHandle.WaitOne(RetryAfter);
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private static FileStream? TryOpen(string path, FileShare share)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, share);
        }
        catch (IOException error) when (error.HResult == HeldByAnother)
        {
            return null;
        }
    }

    /// <summary>ERROR_SHARING_VIOLATION, or the platform's EWOULDBLOCK.</summary>
    private static int HeldByAnother =>
        OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35;
}
