using CodeCity.Git;
using CodeCity.Storage;

namespace CodeCity.History;

/// <summary>The history of one checkout, ready to be asked about its files.</summary>
internal sealed class RepositoryHistory : IDisposable
{
    private readonly CommitLog _log;
    private readonly Cache? _cache;
    private readonly string _cacheKey;
    private readonly IObjectReader _reader;
    private readonly Replay _replay;
    private readonly Credits _credits;
    private readonly CommitSummary?[] _summaries;

    public RepositoryHistory(
        IGitRepository repository,
        ObjectId head,
        Cache? cache,
        Action<ScanProgress> report,
        CancellationToken cancellation)
    {
        var info = repository.Info;
        _cache = cache;
        // Deepening a shallow clone gives its oldest commits parents.
        _cacheKey = $"history {info.Source} {info.WorkTree} {string.Join(' ', info.ShallowCommits)}";
        _log = cache?.Read(_cacheKey, CommitLogFormat.Read) ?? new CommitLog();
        if (info.IsRevision)
        {
            // Only the commits up to the head are saved, so a revision must not replace a log that goes further.
            _cacheKey = "revision " + _cacheKey;
            _log = _log.Contains(head) ? _log : cache?.Read(_cacheKey, CommitLogFormat.Read) ?? _log;
            _cache = _log.Contains(head) ? null : cache;
        }

        using var logReader = new LogReader(repository, _log, report);
        var commits = logReader.ReadUpTo(head);

        _credits = new Credits(_log, new Mailmap(repository.ReadLines(".mailmap")));
        _summaries = new CommitSummary?[_log.Commits.Count];
        IsShallow = _log.Commits.Exists(commit => commit.Parents is [] && info.ShallowCommits.Contains(commit.Id));

        var ignored = RepositoryInfo.ReadIds(repository.ReadLines(".git-blame-ignore-revs"));
        _reader = repository.OpenReader();
        try
        {
            _replay = new Replay(_log, commits, new MergeInspector(_log, _reader), ignored, cancellation);
        }
        catch
        {
            _reader.Dispose();
            throw;
        }
    }

    public bool IsShallow { get; }

    public bool IsPartial => _log.Commits.Exists(commit => commit.IsIncomplete);

    /// <summary>The commits with more added and deleted files left over than are searched for renames.</summary>
    public List<ObjectId> OverRenameLimit => _log.Commits
        .FindAll(commit => commit.Changes.Length > FileChange.RenameLimit
            && (long)commit.Changes.Count(change => change.Kind == ChangeKind.Added)
                * commit.Changes.Count(change => change.Kind == ChangeKind.Deleted)
                > FileChange.RenameLimit * FileChange.RenameLimit)
        .ConvertAll(commit => commit.Id);

    /// <summary>The commits that count for a file, newest first.</summary>
    /// <param name="path">Relative to the top of the work tree.</param>
    public CommitSummary[] CommitsOf(string path, bool isInHead)
    {
        var commits = _replay.CommitsOf(path, isInHead);
        Array.Sort(commits, (a, b) => a.Time == b.Time ? b.Order - a.Order : (b.Time ?? -1).CompareTo(a.Time ?? -1));
        var summaries = new List<CommitSummary>(commits.Length);
        for (var index = 0; index < commits.Length; index++)
        {
            var commit = commits[index];
            if (index == 0 || commit != commits[index - 1])
            {
                summaries.Add(_summaries[commit.Order] ??= _credits.Summarise(commit));
            }
        }

        return [.. summaries];
    }

    /// <summary>Call it after the last question, since answering may have taken a look into merges.</summary>
    public void Save()
    {
        if (_log.HasNews)
        {
            _cache?.Write(_cacheKey, writer => CommitLogFormat.Write(writer, _log));
        }
    }

    public void Dispose() => _reader.Dispose();
}
