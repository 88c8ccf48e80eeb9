using CodeCity.Git;

namespace CodeCity.Files;

/// <summary>A repository as it would look with a commit freshly checked out.</summary>
internal sealed class CommitRepository(
    IGitRepository real, RepositoryInfo info, CommitTree tree, int maxFiles, CancellationToken cancellation)
    : IGitRepository
{
    /// <summary>
    /// Patterns may still drop most of what is listed. But a few trees that hold each other make billions of paths.
    /// </summary>
    private const int ListedPerKeptFile = 5;

    public RepositoryInfo Info => info;

    public WorkTreeFiles ListFiles(bool useGitignore, Func<string, bool> enters)
    {
        var tracked = new Listing();
        var pending = new Stack<string>([""]);
        var count = 0L;
        while (pending.TryPop(out var folder))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (name, item) in tree.ItemsIn(info.Prefix + folder) ?? [])
            {
                if (++count > (long)maxFiles * ListedPerKeptFile)
                {
                    throw Inventory.TooManyFiles(maxFiles);
                }

                if (item.Kind != TreeItemKind.Folder)
                {
                    (item.Kind == TreeItemKind.Submodule ? tracked.Repositories : tracked.Files).Add(folder + name);
                }
                else if (enters(folder + name))
                {
                    pending.Push($"{folder}{name}/");
                }
            }
        }

        return new WorkTreeFiles(tracked, new Listing());
    }

    public WorkTreeChanges ListChanges() => new([], new HashSet<string>());

    public IReadOnlyDictionary<string, uint> StagedSizes(IReadOnlySet<string> paths) => new Dictionary<string, uint>();

    public string[] ReadLines(string path) => tree.ReadLines(path);

    public IEnumerable<CommitHeader> ListCommits(ObjectId head, KnownCommits known) => real.ListCommits(head, known);

    public ObjectId? FindCommit(string revision) => real.FindCommit(revision);

    public IReadOnlyList<GitRef> ListRefs() => real.ListRefs();

    public ObjectId? MergeBase(ObjectId a, ObjectId b) => real.MergeBase(a, b);

    public IEnumerable<(ObjectId Id, long Time)> FirstParents(ObjectId head) => real.FirstParents(head);

    public IObjectReader OpenReader() => real.OpenReader();

    public void Dispose() => real.Dispose();
}
