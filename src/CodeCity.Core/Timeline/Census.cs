using System.Diagnostics;
using System.Numerics;
using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Timeline;

/// <summary>
/// Counts the lines of a chronicle's editions, from coarse to fine: a few evenly spaced states, then those halfway
/// between them, and so on. It works only while somebody keeps asking.
/// </summary>
internal sealed class Census
{
    /// <summary>Playing can start once about 2 to this power of states are known.</summary>
    private const int CoarseLevels = 3;
    private const int ChunkSize = 256;
    private const int MaxReaders = 4;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly IGitRepository _repository;
    private readonly BlobMeasures _measures;
    private readonly List<Edition> _editions;
    private readonly CancellationToken _cancellation;
    private readonly Lock _lock = new();
    private readonly bool[] _isCounted;
    private readonly List<int> _counted = [];
    private readonly Queue<int[]> _fine;
    private readonly int[] _coarse;
    private Task _background = Task.CompletedTask;
    private long _lastAsked;

    public Census(Chronicle chronicle, IGitRepository repository, BlobMeasures measures, CancellationToken cancellation)
    {
        (_repository, _measures, _editions, _cancellation) = (repository, measures, chronicle.Editions, cancellation);
        _isCounted = new bool[_editions.Count];
        var uncounted = new List<int>();
        for (var index = 0; index < _editions.Count; index++)
        {
            if (_editions[index].Blob is { } blob)
            {
                Total++;
                _isCounted[index] = measures.Find(blob) is not null;
                (_isCounted[index] ? _counted : uncounted).Add(index);
            }
        }

        // The editions of one path are deltas of each other, so reading them together is much quicker.
        var levels = uncounted.OrderBy(index => _editions[index].Path, StringComparer.Ordinal)
            .ThenByDescending(index => index)
            .ToLookup(index => LevelOf(_editions[index], chronicle));
        _coarse = [.. levels[0]];
        _fine = new(levels.Where(level => level.Key > 0).OrderBy(level => level.Key)
            .SelectMany(level => level.Chunk(ChunkSize)));
    }

    /// <summary>How many editions hold a file.</summary>
    public int Total { get; }

    /// <summary>Counts enough to lay the city out, and to estimate every other edition from its neighbours.</summary>
    public void CountCoarsely(Action<int, int> report)
    {
        var done = 0;
        CountAll(_coarse, chunk => report(Interlocked.Add(ref done, chunk.Length), _coarse.Length));
        _measures.Save();
    }

    /// <summary>Makes the state at one commit exact.</summary>
    public void CountAt(int commit) => CountAll(
        [.. Enumerable.Range(0, _editions.Count).Where(index =>
            !_isCounted[index] && _editions[index] is { Blob: not null } edition
            && edition.Commit <= commit && commit < edition.Until)],
        _ => { });

    /// <summary>Keeps the fine counting going for a while. The task ends when that is done or left alone.</summary>
    public Task Refine()
    {
        lock (_lock)
        {
            _lastAsked = Stopwatch.GetTimestamp();
            if (_background.IsCompletedSuccessfully && _fine.Count > 0)
            {
                _background = Workers.Start(CountFinely);
            }

            return _background;
        }
    }

    /// <summary>The editions in the order in which they were counted, from a place in that order on.</summary>
    public Sizes Since(int start)
    {
        int[] editions;
        lock (_lock)
        {
            start = Math.Clamp(start, 0, _counted.Count);
            editions = [.. _counted.Skip(start)];
        }

        Array.Sort(editions);
        var measures = Array.ConvertAll(editions, index => _measures.Find(_editions[index].Blob!.Value));
        return new Sizes(
            Counted: start + editions.Length,
            Total,
            Gaps: [.. editions.Select((edition, index) => edition - (index > 0 ? editions[index - 1] : 0))],
            Lines: Array.ConvertAll(measures, each => each is null ? Sizes.Missing : each.Lines ?? Sizes.Binary),
            Bytes: Array.ConvertAll(measures, each => each?.Bytes ?? 0));
    }

    /// <summary>After the cancellation, waits until no git process is left, and keeps what was counted.</summary>
    public void Finish()
    {
        _background.WaitQuietly();
        _measures.Save();
    }

    /// <summary>Level 0 is counted first. Each level after it halves the distance between exact states.</summary>
    private static int LevelOf(Edition edition, Chronicle chronicle)
    {
        if (edition.IsFirst || ReferenceEquals(chronicle.LastEditions[edition.Path], edition))
        {
            return 0;
        }

        // The highest bit in which its ends differ is the largest power of two with a multiple in its life.
        var stride = BitOperations.Log2((uint)(edition.Commit ^ edition.Until));
        return Math.Max(0, BitOperations.Log2((uint)chronicle.Commits.Count) - CoarseLevels - stride);
    }

    private void CountFinely()
    {
        int[]? Next()
        {
            lock (_lock)
            {
                return Stopwatch.GetElapsedTime(_lastAsked) < Patience && _fine.TryDequeue(out var next) ? next : null;
            }
        }

        try
        {
            // One core is left to the page, which is playing.
            Count(Next, Math.Max(1, Environment.ProcessorCount - 1), _ => { });
        }
        finally
        {
            _measures.Save();
        }
    }

    private void CountAll(int[] editions, Action<int[]> counted)
    {
        var chunks = editions.Chunk(ChunkSize).ToArray();
        var taken = -1;
        Count(
            () => chunks.ElementAtOrDefault(Interlocked.Increment(ref taken)),
            Math.Min(chunks.Length, Environment.ProcessorCount),
            counted);
    }

    private void Count(Func<int[]?> next, int readers, Action<int[]> counted)
    {
        void Work()
        {
            using var reader = _repository.OpenReader();
            while (next() is { } chunk)
            {
                foreach (var index in chunk)
                {
                    _cancellation.ThrowIfCancellationRequested();
                    _measures.Of(_editions[index].Blob!.Value, reader, _cancellation);
                }

                Record(chunk);
                counted(chunk);
            }
        }

        Workers.RunAll(Enumerable.Repeat(Work, Math.Min(readers, MaxReaders)));
    }

    private void Record(int[] chunk)
    {
        lock (_lock)
        {
            _counted.AddRange(chunk.Where(index => !_isCounted[index]));
            Array.ForEach(chunk, index => _isCounted[index] = true);
        }
    }
}
