using CodeCity.Git;
using CodeCity.Manifests;

namespace CodeCity.Files;

/// <summary>A repository's place in the city, and the state of its files.</summary>
internal sealed class Checkout(IGitRepository repository, string folder) : IDisposable
{
    private readonly Task<WorkTreeChanges> _changes = Workers.Start(repository.ListChanges);

    public IGitRepository Repository { get; } = repository;

    /// <summary>Empty for the repository that holds the scanned folder, and otherwise ending in a slash.</summary>
    public string Folder { get; } = folder;

    /// <summary>`.git/info/attributes`, which wins over the files in the work tree.</summary>
    public AttributeRules OwnAttributes { get; } = AttributeRules.None.With(
        repository.Info.WorkTree, Disk.ReadLines(repository.Info.CommonDirectory + "info/attributes"));

    public List<ListedFile> Files { get; } = [];

    /// <summary>The path that git knows a file by.</summary>
    public string PathOf(ListedFile file) => Repository.Info.Prefix + file.Path[Folder.Length..];

    /// <summary>Sets the status of the files, which must have been measured.</summary>
    public void SetStatuses() => SetStatuses(Files, _changes.GetAwaiter().GetResult().Unstaged, Repository);

    /// <summary>For files that were saved since, while the index and HEAD stayed. It works after disposal.</summary>
    public void SetStatuses(List<ListedFile> files, IGitRepository reopened) =>
        SetStatuses(files, reopened.ListUnstaged(files.Select(PathOf)), reopened);

    public void Dispose()
    {
        _changes.WaitQuietly();
        Repository.Dispose();
    }

    private void SetStatuses(List<ListedFile> files, IReadOnlySet<string> unstaged, IGitRepository git)
    {
        var staged = new Dictionary<string, FileChange>();
        foreach (var change in _changes.Result.Staged)
        {
            staged[change.Path] = change;
        }

        // The filter is not run, so comparing contents proves nothing. Only a change of size does.
        var filtered = files.Where(file => file.Attributes.Filtered == true).Select(PathOf)
            .Where(unstaged.Contains).ToHashSet();
        var sizes = filtered.Count > 0 ? git.StagedSizes(filtered) : null;
        foreach (var file in files)
        {
            var path = PathOf(file);
            var change = staged.GetValueOrDefault(path);
            var isUnstaged = unstaged.Contains(path)
                && !(sizes is not null && sizes.TryGetValue(path, out var size) && size == (uint)file.Disk.Size);
            file.RenamedFrom = change?.From;
            file.Status = !file.IsTracked || Repository.Info.Head is null || change?.Kind == ChangeKind.Added
                ? FileStatus.New
                : change is not null || isUnstaged ? FileStatus.Edited : FileStatus.Committed;
        }
    }
}
