using System.Collections.Concurrent;
using CodeCity.Git;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity.Files;

/// <summary>The files of one revision and of its submodules, read from git's objects.</summary>
internal sealed class CommitSource : IFileSource
{
    private readonly ScanOptions _options;
    private readonly BlobStores _stores;
    private readonly CommitTree _main;
    private readonly ConcurrentQueue<ScanWarning> _warnings = new();

    /// <summary>A submodule comes before the repository that holds it.</summary>
    private volatile CommitTree[] _trees;

    public CommitSource(string root, ScanOptions options, BlobStores stores, CancellationToken cancellation)
    {
        (Root, _options, _stores) = (root, options, stores);
        var name = options.At ?? Revisions.Head;
        var top = TopOf(root) ?? throw NoRepository(name);
        try
        {
            // Beside it, as opening a repository is mostly waiting for git.
            var store = Workers.Start(() => StoreAt(top));
            try
            {
                using var repository = OpenAt(top, cancellation);
                Revision = Revisions.Resolve(repository, name);
            }
            finally
            {
                store.WaitQuietly();
            }

            _main = new CommitTree(top, top, store.GetAwaiter().GetResult(), Revision.Commit);
            _trees = [_main];
            CheckRoot();
        }
        catch (Exception error) when (GitException.From(error) is { } failure)
        {
            throw Unreadable(name, failure);
        }
    }

    public string Root { get; }

    public Revision Revision { get; }

    public IReadOnlyList<ScanWarning> Warnings => [.. _warnings];

    /// <summary>With no files on disk to fall back on, what costs the work tree a warning is an error.</summary>
    public static CodeCityException Unreadable(string revision, GitException failure) => new(
        failure.Code == TreeListing.MissingObjects
            ? $"Objects of '{revision}' are missing, as in a partial clone, and nothing is fetched: "
                + $"{failure.Message}. Check that revision out once, or use a full clone."
            : $"The revision '{revision}' could not be read: {failure.Message}",
        failure);

    public bool HasRepository(string folder)
    {
        var top = Root + folder;
        var outer = TreeOf(top);
        if (outer.Top == top)
        {
            return true;
        }

        var path = top[outer.Top.Length..^1];
        if (outer.Find(path) is not { Kind: TreeItemKind.Submodule, Id: var commit })
        {
            return false;
        }

        foreach (var location in Submodules.PlacesOf(outer, path))
        {
            try
            {
                _trees = [new CommitTree(top, location, StoreAt(location), commit), .. _trees];
                return true;
            }
            catch (Exception error) when (GitException.From(error) is not null || error is CodeCityException)
            {
                // The next place may have the commit.
            }
        }

        _warnings.Enqueue(Manifests.Warnings.MissingSubmodule(folder, commit));
        return false;
    }

    public IGitRepository OpenRepository(string folder, CancellationToken cancellation)
    {
        var tree = TreeOf(Root + folder);
        var real = OpenAt(tree.Location, cancellation);
        var info = real.Info with
        {
            WorkTree = tree.Top,
            Prefix = (Root + folder)[tree.Top.Length..],
            Head = tree.Commit,
            Branch = tree == _main ? Revision.Branch : null,
            IsRevision = true,
        };
        return new CommitRepository(real, info, tree, _options.MaxFiles, cancellation);
    }

    public bool IsBlocked(string path) => false;

    public string[] ReadLines(string fullPath)
    {
        var tree = TreeOf(fullPath);
        return tree.ReadLines(fullPath[tree.Top.Length..]);
    }

    public IEnumerable<string> FilesIn(string folder)
    {
        var tree = TreeOf(Root + folder);
        return (tree.ItemsIn((Root + folder)[tree.Top.Length..]) ?? [])
            .Where(item => item.Value.Kind is TreeItemKind.File or TreeItemKind.Symlink)
            .Select(item => folder + item.Key);
    }

    public Stream? Open(string path) =>
        Find(path) is (var tree, { Kind: TreeItemKind.File } item) ? tree.Store.Open(item.Id) : null;

    public ObjectId? BlobOf(string path) => Find(path).Item is { Kind: TreeItemKind.File } item ? item.Id : null;

    public IMeasures OpenMeasures(Cache? cache, DateTime started) =>
        new Measures(this, new BlobMeasures(cache, _main.Store.Repository.Info));

    private static CodeCityException NoRepository(string revision) => new(
        $"There is no revision '{revision}', because this folder is in no git repository. Give a folder that is.");

    /// <summary>A folder of a bare repository is named as if it were checked out there.</summary>
    private static string? TopOf(string root)
    {
        var onDisk = root;
        while (!Directory.Exists(onDisk) && Path.GetDirectoryName(onDisk[..^1]) is { } parent)
        {
            onDisk = Disk.FolderPath(parent);
        }

        return GitRepositories.IsBare(onDisk) ? onDisk : GitRepositories.TopOf(onDisk);
    }

    /// <summary>A folder that came later is empty, so that it can be compared. One that is nowhere is a typo.</summary>
    private void CheckRoot()
    {
        var folder = Root[_main.Top.Length..];
        if (_main.ItemsIn(folder) is null)
        {
            _warnings.Enqueue(Directory.Exists(Root)
                ? Manifests.Warnings.NoFolder(Revision.Name)
                : throw new CodeCityException(
                    $"There is no folder '{folder[..^1]}', on disk or in '{Revision.Name}'. Check its spelling."));
        }
    }

    private IGitRepository OpenAt(string location, CancellationToken cancellation) =>
        GitRepositories.Open(location, _options.GitExecutable, cancellation)
        ?? throw NoRepository(_options.At ?? Revisions.Head);

    private BlobStore StoreAt(string location) =>
        _stores.Of(location, _options.GitExecutable, () => OpenAt(location, CancellationToken.None));

    private CommitTree TreeOf(string fullPath) =>
        Array.Find(_trees, tree => fullPath.StartsWith(tree.Top, StringComparison.Ordinal)) ?? _main;

    private (CommitTree Tree, TreeItem? Item) Find(string path)
    {
        var fullPath = Root + path;
        var tree = TreeOf(fullPath);
        return (tree, tree.Find(fullPath[tree.Top.Length..]));
    }

    private sealed class Measures(CommitSource source, BlobMeasures blobs) : IMeasures
    {
        public void Take(ListedFile file, byte[] buffer, CancellationToken cancellation)
        {
            var (tree, item) = source.Find(file.Path);
            if (item is not { Kind: TreeItemKind.File, Id: var id })
            {
                file.Disk = new(item?.Kind == TreeItemKind.Symlink ? EntryKind.Symlink : EntryKind.Unreadable);
                return;
            }

            file.Blob = id;
            file.Measure = blobs.Find(id) ?? tree.Store.With(reader => blobs.Of(id, reader, cancellation))
                ?? throw CommitTree.Missing(file.Path);
            file.Disk = new DiskEntry(EntryKind.File, file.Measure.Bytes);
        }

        public void Save(IReadOnlyList<ListedFile> files) => blobs.Save();
    }
}
