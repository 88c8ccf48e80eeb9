namespace CodeCity;

/// <summary>
/// Work that blocks on disks and pipes gets threads of its own. The pool adds threads too slowly for it, and the
/// server needs the pool to stay responsive.
/// </summary>
internal static class Workers
{
    private static readonly TimeSpan GraceOnCancel = TimeSpan.FromMilliseconds(200);

    public static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>For work whose outcome no longer matters, but which must have ended.</summary>
    public static void WaitQuietly(this Task work) =>
        work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    /// <summary>
    /// For work that may be slow to notice a cancellation. It gets a moment, and is then left behind.
    /// </summary>
    public static void WaitOrAbandon(this Task work, CancellationToken cancellation)
    {
        work.WaitAsync(cancellation).WaitQuietly();
        work.WaitAsync(GraceOnCancel, CancellationToken.None).WaitQuietly();
    }

    /// <summary>Returns when every piece has ended, and then throws the first failure, if any.</summary>
    public static void RunAll(IEnumerable<Action> work) => Task.WhenAll(work.Select(Start)).GetAwaiter().GetResult();
}
