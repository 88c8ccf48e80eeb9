using System.Collections.Concurrent;
using CodeCity.Git;

namespace CodeCity.History;

/// <summary>
/// Brings a log up to a head: one thread lists the new commits while the others diff them. Listing goes from new to
/// old and the batch listed last is diffed first, so a replay from the roots can follow close behind the diffs.
/// </summary>
internal sealed class LogReader(IGitRepository repository, CommitLog log, Action<ScanProgress> report) : IDisposable
{
    /// <summary>Neighbouring commits share delta chains in the pack, so each reader gets a run of them.</summary>
    private const int BatchSize = 1024;
    private const int MaxReaders = 8;

    private readonly BlockingCollection<Batch> _batches = new(new ConcurrentStack<Batch>());
    private readonly List<Task> _readers = [];
    private int _queued;
    private int _done;
    private bool _allQueued;

    /// <summary>All commits up to the head, parents first, each as soon as its changes are known.</summary>
    public IEnumerable<Commit> ReadUpTo(ObjectId head)
    {
        foreach (var commits in CommitsToRetry().Concat(NewCommits(head)).Chunk(BatchSize))
        {
            var batch = new Batch(commits, new TaskCompletionSource());
            Array.ForEach(commits, commit => commit.Diffing = batch.Done.Task);
            _queued += commits.Length;
            _batches.Add(batch);
            // The replay waits for the listing, so that keeps a core to itself.
            AddReader(Environment.ProcessorCount - 1);
        }

        AddReader(Environment.ProcessorCount);
        _allQueued = true;
        _batches.CompleteAdding();
        if (log.Commits is not [.., var last] || last.Id != head)
        {
            log.SetHead(head);
        }

        return AsDiffed(Task.WhenAll(_readers));
    }

    public void Dispose()
    {
        _batches.CompleteAdding();
        while (_batches.TryTake(out _))
        {
            // Batches are left only after a failure, and nobody waits for them.
        }

        Task.WhenAll(_readers).WaitQuietly();
        _batches.Dispose();
    }

    private void AddReader(int cores)
    {
        if (_batches.Count > 0 && _readers.Count < Math.Min(cores, MaxReaders))
        {
            _readers.Add(Workers.Start(Diff));
        }
    }

    private IEnumerable<Commit> AsDiffed(Task readers)
    {
        foreach (var commit in log.Commits)
        {
            // The batch of a reader that failed is never done.
            if (commit.Diffing is { IsCompleted: false } diffing && Task.WaitAny(diffing, readers) == 1)
            {
                readers.GetAwaiter().GetResult();
            }

            yield return commit;
        }
    }

    /// <summary>What a partial clone lacked last time may have been fetched since.</summary>
    private List<Commit> CommitsToRetry()
    {
        var earlierStamp = log.StoreStamp;
        log.StoreStamp = StoreStamp();
        if (log.StoreStamp == earlierStamp || !log.Commits.Exists(commit => commit.IsIncomplete))
        {
            return [];
        }

        log.HasNews = true;
        foreach (var merge in log.Commits.Where(commit => commit.IsMerge))
        {
            (merge.Notes, merge.IsIncomplete) = (null, false);
        }

        return log.Commits.FindAll(commit => commit.IsIncomplete);
    }

    /// <summary>Adds the new commits to the log, and gives those that need a diff.</summary>
    private IEnumerable<Commit> NewCommits(ObjectId head)
    {
        if (log.Contains(head))
        {
            yield break;
        }

        log.HasNews = true;
        var known = new KnownCommits(log.Commits is [.., var tip] ? tip.Id : null, log.Contains);
        foreach (var header in repository.ListCommits(head, known))
        {
            var commit = log.CommitOf(header.Id);
            if (commit.IsListed)
            {
                continue;
            }

            commit.Parents = new Commit[header.Parents.Length];
            for (var index = 0; index < commit.Parents.Length; index++)
            {
                commit.Parents[index] = log.CommitOf(header.Parents[index]);
            }

            commit.Author = log.Authors.NumberOf(header.Author);
            commit.Coauthors = header.Coauthors is [] ? [] : Array.ConvertAll(header.Coauthors, log.Authors.NumberOf);
            commit.Time = header.Time;
            if (!commit.IsMerge)
            {
                yield return commit;
            }
        }
    }

    private void Diff()
    {
        using var objects = repository.OpenReader();
        var reader = new ChangeReader(objects);
        foreach (var (batch, finished) in _batches.GetConsumingEnumerable())
        {
            var diffs = reader.Read(Array.ConvertAll(
                batch, commit => new CommitPair(commit.Id, commit.Parents is [var parent] ? parent.Id : null)));
            for (var index = 0; index < batch.Length; index++)
            {
                batch[index].Changes = Array.ConvertAll(diffs[index].Changes, log.Number);
                batch[index].IsIncomplete = diffs[index].IsIncomplete;
            }

            var done = Interlocked.Add(ref _done, batch.Length);
            report(new ScanProgress(ScanPhase.History, done, _allQueued ? _queued : null));
            finished.SetResult();
        }
    }

    /// <summary>A new pack or loose object changes the time of the folder that it is in.</summary>
    private string StoreStamp() => string.Join(' ', new DirectoryInfo(repository.Info.CommonDirectory + "objects")
        .GetDirectories().Select(folder => $"{folder.Name}:{folder.LastWriteTimeUtc.Ticks}"));

    private sealed record Batch(Commit[] Commits, TaskCompletionSource Done);
}
