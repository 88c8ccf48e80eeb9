using CodeCity.Files;
using CodeCity.Git;
using CodeCity.History;
using CodeCity.Storage;

namespace CodeCity.Timeline;

/// <summary>The past of one scanned city, up to the commit that it stands on. It starts work when it is made.</summary>
internal sealed class CityTimeline : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly Lock _lock = new();
    private readonly HashSet<Task> _demands = [];
    private readonly Task<Playable> _playable;
    private IGitRepository? _repository;

    public CityTimeline(ScanResult scan)
    {
        Head = HeadOf(scan);
        _playable = Workers.Start(() => Explaining(() => Prepare(scan)));
    }

    public ObjectId Head { get; }

    /// <summary>Tells this timeline from any other, whose editions would be counted in another order.</summary>
    public string Run { get; } = Guid.NewGuid().ToString("N");

    public Preparation Progress { get; private set; } = new("commits", 0, 0);

    /// <summary>Ends when all of it can be played, or fails with a <see cref="CodeCityException"/>.</summary>
    public Task Ready => _playable;

    /// <summary>It has failed, and a caller has been told why.</summary>
    public bool HasToldOfFailure { get; private set; }

    public static ObjectId HeadOf(ScanResult scan)
    {
        if (!scan.Options.ReadHistory)
        {
            throw new CodeCityException(scan.Options.Applied is { Flags.ReadHistory: true } applied
                ? $"A timeline needs history, which {applied.Config.Name} turns off. Run with --no-config."
                : "A timeline needs history. Leave --no-history out.");
        }

        return scan.Repositories.GetValueOrDefault("")?.Head
            ?? throw new CodeCityException("A timeline needs commits, and this folder is in no repository with any.");
    }

    /// <summary>Tags are listed afresh each time, since a new one moves no head.</summary>
    public Task<Annals> DescribeAsync() => Demand(playable =>
    {
        var stateOf = playable.Chronicle.StateOf;
        var tags = _repository!.ListTags()
            .Select(tag => new Milestone(tag.Name, stateOf.GetValueOrDefault(tag.Commit, -1)))
            .Where(tag => tag.Commit >= 0);
        return playable.Annals with { Tags = [.. tags.OrderBy(tag => tag.Commit)] };
    });

    /// <summary>What has been counted after the first <paramref name="known"/> editions.</summary>
    /// <param name="exactAt">A commit whose state is counted first.</param>
    /// <param name="wait">How long to let the counting go on before answering.</param>
    public Task<Sizes> SizesAsync(int known, int? exactAt, TimeSpan wait) => Demand(playable =>
    {
        if (exactAt is { } commit)
        {
            playable.Census.CountAt(commit);
        }

        var atOnce = wait == TimeSpan.Zero ? playable.Census.Since(known) : null;
        var refining = playable.Census.Refine();
        if (Task.WaitAny([refining], (int)wait.TotalMilliseconds, _stop.Token) == 0)
        {
            refining.GetAwaiter().GetResult();
        }

        return atOnce ?? playable.Census.Since(known);
    });

    /// <summary>Returns when no git process is left, and what was counted is saved.</summary>
    public void Dispose()
    {
        Task[] demands;
        lock (_lock)
        {
            _stop.Cancel();
            demands = [_playable, .. _demands];
        }

        Task.WhenAll(demands).WaitQuietly();
        if (_playable.IsCompletedSuccessfully)
        {
            _playable.Result.Census.Finish();
        }

        _repository?.Dispose();
    }

    private static T Explaining<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (GitException.From(error) is { } failure)
        {
            throw new CodeCityException($"The history could not be read: {failure.Message}", error);
        }
    }

    private Task<T> Demand<T>(Func<Playable, T> work)
    {
        lock (_lock)
        {
            _stop.Token.ThrowIfCancellationRequested();
            _demands.RemoveWhere(demand => demand.IsCompleted);
            var demand = Workers.Start(() =>
            {
                try
                {
                    return Explaining(() => work(_playable.GetAwaiter().GetResult()));
                }
                catch
                {
                    HasToldOfFailure = true;
                    throw;
                }
            });
            _demands.Add(demand);
            return demand;
        }
    }

    private Playable Prepare(ScanResult scan)
    {
        var options = scan.Options;
        var cache = Cache.For(options, scan.Root);
        var repository = _repository = scan.Source.OpenRepository("", _stop.Token)
            ?? throw new GitException("the repository is gone");
        var info = repository.Info;
        var measuring = Workers.Start(() => new BlobMeasures(cache, info));
        var mainline = Mainline.Read(repository, Head, cache, (done, total) => Progress = new("commits", done, total));

        var bounds = new CityBounds(scan, options, info);
        var chronicle = new Chronicle(mainline, bounds.PathInCity, skipsIdle: bounds.IsNarrowed);
        if (chronicle.Paths.Length == 0)
        {
            throw new CodeCityException("No commit on the first-parent line has a file of this city.");
        }

        if (chronicle.Paths.Length > options.MaxFiles)
        {
            throw new CodeCityException(
                $"Over {options.MaxFiles:N0} files have been here. Narrow the scan with --depth or --exclude.");
        }

        var measures = measuring.GetAwaiter().GetResult();
        var census = new Census(chronicle, repository, measures, _stop.Token);
        census.CountCoarsely((done, total) => Progress = new("lines", done, total));

        var annals = Annals.Of(chronicle, bounds, measures, new Mailmap(repository.ReadLines(".mailmap")));
        return new Playable(chronicle, census, annals with { Run = Run, Head = $"{Head}", IsCut = mainline.IsCut });
    }

    private sealed record Playable(Chronicle Chronicle, Census Census, Annals Annals);
}
