using System.Collections.Concurrent;
using CodeCity.Git;

namespace CodeCity.History;

/// <summary>Brings a log up to a head: one thread lists the new commits while the others diff them.</summary>
internal sealed class LogReader(IGitRepository repository, CommitLog log, Action<ScanProgress> report)
{
    /// <summary>Neighbouring commits share delta chains in the pack, so each reader gets a run of them.</summary>
    private const int BatchSize = 1024;
    private const int MaxReaders = 8;

    private readonly List<Task> _readers = [];
    private int _queued;
    private int _done;
    private bool _allQueued;

    public void ReadUpTo(ObjectId head)
    {
        using var batches = new BlockingCollection<Commit[]>();
        try
        {
            foreach (var batch in CommitsToRetry().Concat(NewCommits(head)).Chunk(BatchSize))
            {
                _queued += batch.Length;
                batches.Add(batch);
                if (_readers.Count < Math.Min(Environment.ProcessorCount, MaxReaders))
                {
                    _readers.Add(Workers.Start(() => Diff(batches)));
                }
            }
        }
        finally
        {
            _allQueued = true;
            batches.CompleteAdding();
            Task.WhenAll(_readers).GetAwaiter().GetResult();
        }

        if (log.Commits is not [.., var last] || last.Id != head)
        {
            log.SetHead(head);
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
            commit.Time = header.Time;
            if (!commit.IsMerge)
            {
                yield return commit;
            }
        }
    }

    private void Diff(BlockingCollection<Commit[]> batches)
    {
        using var objects = repository.OpenReader();
        var reader = new ChangeReader(objects);
        foreach (var batch in batches.GetConsumingEnumerable())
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
        }
    }

    /// <summary>A new pack or loose object changes the time of the folder that it is in.</summary>
    private string StoreStamp() => string.Join(' ', new DirectoryInfo(repository.Info.CommonDirectory + "objects")
        .GetDirectories().Select(folder => $"{folder.Name}:{folder.LastWriteTimeUtc.Ticks}"));
}
