namespace CodeCity;

/// <summary>
/// Work that blocks on disks and pipes gets threads of its own. The pool adds threads too slowly for it, and the
/// server needs the pool to stay responsive.
/// </summary>
internal static class Workers
{
    public static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>For work whose outcome no longer matters, but which must have ended.</summary>
    public static void WaitQuietly(this Task work) =>
        work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    /// <summary>Returns when every piece has ended, and then throws the first failure, if any.</summary>
    public static void RunAll(IEnumerable<Action> work) => Task.WhenAll(work.Select(Start)).GetAwaiter().GetResult();
}
