namespace CodeCity.Git;

/// <summary>
/// The repositories that a target's revisions are read from, each opened once. They outlive a scan, since previews
/// come after it.
/// </summary>
internal sealed class BlobStores : IDisposable
{
    private readonly Dictionary<(string Folder, string? Git), BlobStore> _stores = [];

    /// <param name="folder">Where <paramref name="open"/> opens it.</param>
    public BlobStore Of(string folder, string? gitExecutable, Func<IGitRepository> open)
    {
        lock (_stores)
        {
            return _stores.GetValueOrDefault((folder, gitExecutable))
                ?? (_stores[(folder, gitExecutable)] = new BlobStore(open()));
        }
    }

    public void Dispose()
    {
        lock (_stores)
        {
            foreach (var store in _stores.Values)
            {
                store.Dispose();
            }

            _stores.Clear();
        }
    }
}
