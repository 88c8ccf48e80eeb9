namespace CodeCity.Live.Watching;

/// <summary>
/// Tells an <see cref="Inbox"/> which entries change directly in the folders that it was given. Folders are full paths
/// that end in a slash.
/// </summary>
internal interface IFolderWatcher : IDisposable
{
    /// <summary>Also for a folder that was replaced since. One that is gone or closed to us is passed over.</summary>
    /// <exception cref="CannotWatchException">The system allows no more.</exception>
    void Add(string folder);

    void Remove(string folder);

    /// <summary>Delivers every change made before this call. False if the system cannot promise that.</summary>
    bool Flush();
}

/// <param name="message">The cause and the remedy, for the user.</param>
internal sealed class CannotWatchException(string message) : Exception(message);
