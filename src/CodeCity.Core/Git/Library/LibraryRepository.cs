using CodeCity.Files;
using LibGit2Sharp;

namespace CodeCity.Git.Library;

/// <summary>A checkout read through libgit2, for machines without git. It runs no filter and cannot fetch.</summary>
internal sealed class LibraryRepository : IGitRepository
{
    private const FileStatus Unstaged =
        FileStatus.ModifiedInWorkdir | FileStatus.TypeChangeInWorkdir | FileStatus.Conflicted;

    private readonly string _gitDirectory;
    private readonly CancellationToken _cancellation;

    private LibraryRepository(RepositoryInfo info, string gitDirectory, CancellationToken cancellation) =>
        (Info, _gitDirectory, _cancellation) = (info, gitDirectory, cancellation);

    public RepositoryInfo Info { get; }

    public static IGitRepository? Open(string folder, CancellationToken cancellation) => Translating(() =>
    {
        // Hashing every object again as it is read would take most of a scan's time.
        GlobalSettings.SetStrictHashVerification(false);
        // Its cache would keep every commit and small tree, and `Trees` keeps those that are read again.
        GlobalSettings.SetEnableCaching(false);
        Libgit2.BoundMappedMemory();
        if (Repository.Discover(folder) is not { } found)
        {
            return null;
        }

        using var repository = new Repository(found);
        var gitDirectory = Disk.FolderPath(found);
        var workTree = GitRepositories.IsBare(folder) ? (gitDirectory == folder ? folder : null)
            : repository.Info.IsBare ? null
            : Disk.FolderPath(repository.Info.WorkingDirectory);
        if (workTree is null || !folder.StartsWith(workTree, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var info = new RepositoryInfo(
            Source: "libgit2",
            workTree,
            folder[workTree.Length..],
            GitDirectories.CommonOf(gitDirectory),
            ObjectId.TryParse(repository.Refs.Head.ResolveToDirectReference()?.TargetIdentifier),
            repository.Info.IsHeadDetached ? null : repository.Head.FriendlyName,
            repository.Config.Get<string>("remote.origin.url")?.Value);
        return new LibraryRepository(info, gitDirectory, cancellation);
    });

    public static T Translating<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (LibGit2SharpException error) when (error.Message.Contains("not owned by", StringComparison.Ordinal))
        {
            throw GitException.OwnedByAnotherUser();
        }
        catch (Exception error) when (error is LibGit2SharpException or TypeInitializationException)
        {
            throw new GitException($"{error.Message.TrimEnd('.')}. Install git, which can read more");
        }
    }

    public WorkTreeFiles ListFiles(bool useGitignore, Func<string, bool> enters) => With(repository =>
    {
        var tracked = new Listing();
        foreach (var entry in repository.Index)
        {
            if (entry.Path.StartsWith(Info.Prefix, StringComparison.Ordinal))
            {
                (entry.Mode == Mode.GitLink ? tracked.Repositories : tracked.Files)
                    .Add(entry.Path[Info.Prefix.Length..]);
            }
        }

        var excludes = LocalExcludes.Of(Info.WorkTree, Info.CommonDirectory, repository.Config);
        var rules = useGitignore ? excludes : null;
        var untracked = FolderWalk.Run(Info.WorkTree, Info.WorkTree + Info.Prefix, rules, enters, _cancellation);
        var known = tracked.Files.ToHashSet(excludes.PathComparer);
        untracked.Files.RemoveAll(known.Contains);
        return new WorkTreeFiles(tracked, untracked);
    });

    public WorkTreeChanges ListChanges() => With(repository =>
    {
        try
        {
            return ListChanges(repository, findRenames: true);
        }
        catch (NotFoundException)
        {
            return ListChanges(repository, findRenames: false);
        }
    });

    public IReadOnlySet<string> ListUnstaged(IEnumerable<string> paths) =>
        With(repository => paths.Where(path => (repository.RetrieveStatus(path) & Unstaged) != 0).ToHashSet());

    public IReadOnlyDictionary<string, uint> StagedSizes(IReadOnlySet<string> paths) =>
        Libgit2.StagedSizes(_gitDirectory + "index", paths);

    public IEnumerable<CommitHeader> ListCommits(ObjectId head, KnownCommits known)
    {
        using var reader = OpenReader();
        var seen = new HashSet<ObjectId> { head };
        // Newest first, which is the order in which packs are quickest to read.
        var pending = new PriorityQueue<CommitHeader, long>([(Read(head), 0)]);
        while (pending.TryDequeue(out var commit, out _))
        {
            yield return commit;
            foreach (var parent in commit.Parents.Where(id => !known.Contains(id) && seen.Add(id)).Select(Read))
            {
                pending.Enqueue(parent, -(parent.Time ?? 0));
            }
        }

        CommitHeader Read(ObjectId id)
        {
            var header = new CommitObject(reader.Read(id) ?? throw new GitException($"commit {id} is missing"))
                .ToHeader(id);
            return Info.ShallowCommits.Contains(id) ? header with { Parents = [] } : header;
        }
    }

    public ObjectId? FindCommit(string revision) => With(repository => LibraryRefs.FindCommit(repository, revision));

    public IReadOnlyList<GitRef> ListRefs() => With(LibraryRefs.List);

    public ObjectId? MergeBase(ObjectId a, ObjectId b) => With(repository => LibraryRefs.MergeBase(repository, a, b));

    public IEnumerable<(ObjectId Id, long Time)> FirstParents(ObjectId head) =>
        LibraryRefs.FirstParents(_gitDirectory, head, Info.ShallowCommits, _cancellation);

    public IObjectReader OpenReader() => new LibraryReader(Info.CommonDirectory, _cancellation);

    public void Dispose()
    {
    }

    private static WorkTreeChanges ListChanges(Repository repository, bool findRenames)
    {
        var status = repository.RetrieveStatus(new StatusOptions
        {
            IncludeUntracked = false,
            IncludeIgnored = false,
            RecurseUntrackedDirs = false,
            ExcludeSubmodules = true,
            DetectRenamesInIndex = findRenames,
        });
        var staged = new List<FileChange>();
        foreach (var entry in status)
        {
            ChangeKind? kind = entry.State.HasFlag(FileStatus.RenamedInIndex) ? ChangeKind.Renamed
                : entry.State.HasFlag(FileStatus.NewInIndex) ? ChangeKind.Added
                : (entry.State & (FileStatus.ModifiedInIndex | FileStatus.TypeChangeInIndex)) != 0 ? ChangeKind.Modified
                : null;
            if (kind is { } known)
            {
                staged.Add(new FileChange(known, entry.FilePath, default, entry.HeadToIndexRenameDetails?.OldFilePath));
            }
        }

        var unstaged = status.Where(entry => (entry.State & Unstaged) != 0).Select(entry => entry.FilePath);
        return new WorkTreeChanges(staged, unstaged.ToHashSet());
    }

    /// <summary>A LibGit2Sharp repository serves one thread, so each call opens its own.</summary>
    private T With<T>(Func<Repository, T> call) => Translating(() =>
    {
        using var repository = new Repository(_gitDirectory);
        return call(repository);
    });
}
