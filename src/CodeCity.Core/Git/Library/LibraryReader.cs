using LibGit2Sharp;

namespace CodeCity.Git.Library;

/// <summary>Reads raw objects through libgit2, and leaves to its diff only the finding of renames.</summary>
internal sealed class LibraryReader : IObjectReader
{
    private readonly string _gitDirectory;
    private readonly CancellationToken _cancellation;
    private readonly nint _database;
    private readonly Trees _trees;
    private Repository? _repository;

    public LibraryReader(string gitDirectory, CancellationToken cancellation)
    {
        (_gitDirectory, _cancellation) = (gitDirectory, cancellation);
        Libgit2.Check(Libgit2.git_odb_open(out _database, gitDirectory + "objects"));
        _trees = new Trees(this);
    }

    public bool Contains(ObjectId id) => Libgit2.git_odb_exists(_database, id.CopyTo(stackalloc byte[id.Length])) == 1;

    public unsafe byte[]? Read(ObjectId id)
    {
        _cancellation.ThrowIfCancellationRequested();
        var result = Libgit2.git_odb_read(out var item, _database, id.CopyTo(stackalloc byte[id.Length]));
        if (result == Libgit2.NotFound)
        {
            return null;
        }

        Libgit2.Check(result);
        var size = checked((int)Libgit2.git_odb_object_size(item));
        var raw = new ReadOnlySpan<byte>(Libgit2.git_odb_object_data(item), size).ToArray();
        Libgit2.git_odb_object_free(item);
        return raw;
    }

    public Stream? OpenBlob(ObjectId id) => LibraryBlob.Open(_database, _gitDirectory + "objects", id);

    public IReadOnlyList<FileChange[]> Diff(IReadOnlyList<CommitPair> pairs, Renames renames) =>
        [.. pairs.Select(pair => Diff(pair, renames)).TakeWhile(changes => changes is not null).Cast<FileChange[]>()];

    public void Dispose()
    {
        _repository?.Dispose();
        Libgit2.git_odb_free(_database);
    }

    /// <summary>Pairs files of equal content, those of the same name first.</summary>
    private static Dictionary<string, string> ExactRenames(FileChange[] changes)
    {
        var deleted = changes.Where(change => change.Kind == ChangeKind.Deleted).ToLookup(change => change.Blob);
        var sources = new Dictionary<string, string>();
        var taken = new HashSet<string>();
        foreach (var added in changes.Where(change => change.Kind == ChangeKind.Added))
        {
            var free = deleted[added.Blob].Select(change => change.Path).Where(path => !taken.Contains(path));
            var name = Path.GetFileName(added.Path);
            if ((free.FirstOrDefault(path => Path.GetFileName(path) == name) ?? free.FirstOrDefault()) is { } source)
            {
                taken.Add(sources[added.Path] = source);
            }
        }

        return sources;
    }

    private static FileChange[] WithRenames(FileChange[] changes, Dictionary<string, string> sources)
    {
        var moved = sources.Values.ToHashSet();
        return [.. changes.Where(change => !moved.Contains(change.Path)).Select(change =>
            sources.TryGetValue(change.Path, out var from)
                ? change with { Kind = ChangeKind.Renamed, From = from }
                : change)];
    }

    private FileChange[]? Diff(CommitPair pair, Renames renames)
    {
        var changes = new TreeDiff(_trees).Compare(pair);
        if (changes is null || renames == Renames.None)
        {
            return changes;
        }

        changes = WithRenames(changes, ExactRenames(changes));
        if (renames == Renames.Exact || !FileChange.MayHideRenames(changes))
        {
            return changes;
        }

        var candidates = Array.FindAll(changes, change => change.Kind is ChangeKind.Added or ChangeKind.Deleted);
        return Array.TrueForAll(candidates, change => Contains(change.Blob))
            ? WithRenames(changes, LibraryRepository.Translating(() => SimilarRenames(pair, candidates)))
            : null;
    }

    private Dictionary<string, string> SimilarRenames(CommitPair pair, FileChange[] candidates)
    {
        _repository ??= new Repository(_gitDirectory);
        var similarity = new SimilarityOptions
        {
            RenameDetectionMode = RenameDetectionMode.Renames,
            RenameLimit = FileChange.RenameLimit,
        };
        using var found = _repository.Diff.Compare<TreeChanges>(
            _repository.Lookup<Tree>($"{_trees.RootOf(pair.Parent!.Value)}"),
            _repository.Lookup<Tree>($"{_trees.RootOf(pair.Commit)}"),
            candidates.Select(change => change.Path),
            new ExplicitPathsOptions { ShouldFailOnUnmatchedPath = false },
            new CompareOptions { Similarity = similarity });
        return found.Renamed.ToDictionary(change => change.Path, change => change.OldPath);
    }
}
