using CodeCity.Code;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.History;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity;

/// <summary>
/// One scan of a folder: list, measure, then history and code side by side. A repository that fails costs only its own
/// facts, and so does parsing.
/// </summary>
internal sealed class Scan : IDisposable
{
    private readonly ScanTarget _target;
    private readonly IFileSource _source;
    private readonly ScanOptions _options;
    private readonly Action<ScanProgress> _report;
    private readonly CancellationTokenSource _stop;
    private readonly Cache? _cache;
    private readonly Inventory _inventory;
    private readonly Dictionary<Checkout, Task<RepositoryHistory>> _histories = [];
    private readonly Dictionary<Checkout, HistoryExtent> _extents = [];
    private readonly List<ScanWarning> _warnings;
    private readonly List<Task> _saves = [];
    private Task<CodeLayer>? _parsing;
    private volatile bool _isMeasured;
    private volatile bool _isWaitingForCode;

    private Scan(ScanTarget target, ScanOptions options, Action<ScanProgress> report, CancellationToken cancellation)
    {
        (_target, _options, _report) = (target, options, report);
        _source = target.SourceFor(options, cancellation);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _inventory = new Inventory(_source, options, report, _stop.Token);
        _warnings = [.. target.Warnings];
        // Nothing is written inside the scanned folder, even if that is the home folder.
        if (options.CacheDirectory is { } cache
            && !Disk.FolderPath(cache).StartsWith(target.Root, StringComparison.Ordinal))
        {
            _cache = new Cache(cache);
        }
    }

    /// <param name="measured">Gets the city so far, while history or code is still to come.</param>
    public static ScanResult Run(
        ScanTarget target,
        ScanOptions options,
        Action<ScanProgress>? report = null,
        Action<ScanResult>? measured = null,
        CancellationToken cancellation = default)
    {
        report ??= _ => { };
        target.Prepare(options, report, cancellation);
        using var scan = new Scan(target, options, report, cancellation);
        try
        {
            return scan.Run(measured).JoinedTo(options.Outside);
        }
        catch (Exception error) when (scan._source.Revision is { } revision && GitException.From(error) is { } failure)
        {
            throw CommitSource.Unreadable(revision.Name, failure);
        }
    }

    public void Dispose()
    {
        _stop.Cancel();
        _parsing?.WaitOrAbandon(_stop.Token);
        foreach (var history in _histories.Values)
        {
            history.WaitQuietly();
            if (history.IsCompletedSuccessfully)
            {
                history.Result.Dispose();
            }
        }

        _saves.ForEach(save => save.WaitQuietly());
        _inventory.Dispose();
        _stop.Dispose();
    }

    private ScanResult Run(Action<ScanResult>? measured)
    {
        _report(new ScanProgress(ScanPhase.Listing));
        var started = DateTime.UtcNow;
        var measures = Workers.Start(() => _source.OpenMeasures(_cache, started));
        // History starts beside the files only if nobody is waiting to see the files first.
        _inventory.Take(checkout =>
        {
            if (measured is null && HasHistory(checkout))
            {
                HistoryOf(checkout);
            }
        });
        new Measurer(measures.Result, _report, _stop.Token).MeasureAll(_inventory.Files);
        _isMeasured = true;
        measures.Result.Save(_inventory.Files);
        ForEachCheckout(checkout => checkout.SetStatuses());

        var hasHistory = _inventory.Checkouts.Exists(HasHistory);
        var hasCode = _options.Parse && _inventory.Files.Exists(file => CodeLayer.LanguageOf(file) is not null);
        if (hasHistory || hasCode)
        {
            measured?.Invoke(Result() with { Pending = hasHistory ? ScanPhase.History : ScanPhase.Parsing });
        }

        _parsing = hasCode ? Workers.Start(() => ReadCode(started)) : null;
        ForEachCheckout(AddHistory);
        if (hasHistory && _parsing is { IsCompleted: false })
        {
            measured?.Invoke(Result() with { Pending = ScanPhase.Parsing });
        }

        return Result(WaitForCode());
    }

    /// <summary>One phase is shown at a time, so parsing is silent until history is done.</summary>
    private CodeLayer ReadCode(DateTime started)
    {
        void Report(ScanProgress progress)
        {
            if (_isWaitingForCode)
            {
                _report(progress);
            }
        }

        var files = _inventory.Files.FindAll(file => file.Measure is not null);
        var parser = new ParseRun(_source, _options.ParseLimits, _cache, started, Report, _stop.Token);
        return CodeLayer.Read(_source, files, _options, parser, _stop.Token);
    }

    private CodeLayer? WaitForCode()
    {
        if (_parsing is null)
        {
            return null;
        }

        _report(new ScanProgress(ScanPhase.Parsing));
        _isWaitingForCode = true;
        _parsing.WaitAsync(_stop.Token).WaitQuietly();
        _stop.Token.ThrowIfCancellationRequested();
        if (_parsing.Exception?.GetBaseException() is { } error)
        {
            // The loader's own message lists the absolute paths that it tried.
            _warnings.Add(Warnings.ParsingFailed(
                error is DllNotFoundException or BadImageFormatException or FileNotFoundException
                    ? "Wasmtime cannot be loaded on this system."
                    : error.Message));
            return null;
        }

        _warnings.AddRange(_parsing.Result.Warnings);
        return _parsing.Result;
    }

    private void ForEachCheckout(Action<Checkout> step)
    {
        foreach (var checkout in _inventory.Checkouts)
        {
            try
            {
                if (!_inventory.UnreadableRepositories.ContainsKey(checkout.Folder))
                {
                    step(checkout);
                }
            }
            catch (Exception error) when (GitException.From(error) is { } failure)
            {
                _inventory.UnreadableRepositories[checkout.Folder] = failure;
                checkout.Files.ForEach(file => file.Commits = null);
            }
        }
    }

    private bool HasHistory(Checkout checkout) => _options.ReadHistory && checkout.Repository.Info.Head is not null;

    private Task<RepositoryHistory> HistoryOf(Checkout checkout)
    {
        void Report(ScanProgress progress)
        {
            if (_isMeasured)
            {
                _report(progress);
            }
        }

        var repository = checkout.Repository;
        return _histories.GetValueOrDefault(checkout) ?? (_histories[checkout] = Workers.Start(
            () => new RepositoryHistory(repository, repository.Info.Head!.Value, _cache, Report, _stop.Token)));
    }

    private void AddHistory(Checkout checkout)
    {
        if (!HasHistory(checkout))
        {
            if (_options.ReadHistory)
            {
                _warnings.Add(Warnings.NoCommits(checkout.Folder));
            }

            return;
        }

        _report(new ScanProgress(ScanPhase.History));
        using var history = HistoryOf(checkout).GetAwaiter().GetResult();
        _histories.Remove(checkout);
        foreach (var file in checkout.Files.Where(file => file.Measure is not null))
        {
            var isInHead = file.Status != FileStatus.New;
            var commits = history.CommitsOf(file.RenamedFrom ?? checkout.PathOf(file), isInHead);
            // A committed file has a commit. If none was found, the objects that tell are missing.
            file.Commits = isInHead && commits.Length == 0 ? null : commits;
        }

        _saves.Add(Workers.Start(history.Save));
        _extents[checkout] = HistoryExtent.Complete;
        if (history.IsPartial)
        {
            _extents[checkout] = HistoryExtent.Partial;
            _warnings.Add(Warnings.Partial(checkout.Folder));
        }

        if (history.OverRenameLimit is [_, ..] overLimit)
        {
            _warnings.Add(Warnings.ManyRenames(checkout.Folder, overLimit));
        }

        if (history.IsShallow)
        {
            _extents[checkout] = HistoryExtent.Shallow;
            _warnings.Add(Warnings.Shallow(checkout.Folder));
        }
    }

    private ScanResult Result(CodeLayer? code = null)
    {
        var checkouts = _inventory.Checkouts.ToDictionary(checkout => checkout.Folder);
        var repositories = checkouts.Keys.Union(_inventory.UnreadableRepositories.Keys)
            .Select(folder => Describe(folder, checkouts.GetValueOrDefault(folder)));
        var files = _inventory.Files.FindAll(file => file.Measure is not null);
        var warnings = _warnings.Concat(_source.Warnings).ToList();
        foreach (var (folder, failure) in _inventory.UnreadableRepositories)
        {
            warnings.Add(Warnings.Unreadable(folder, failure));
        }

        if (files.Count == 0 && _source.Warnings is [])
        {
            warnings.Add(Warnings.NoFiles());
        }

        return new ScanResult(
            ManifestBuilder.Build(_target.Name, _inventory, code, repositories, warnings),
            _source,
            _inventory.Checkouts.ToDictionary(checkout => checkout.Folder, checkout => checkout.Repository.Info),
            files.ConvertAll(file => file.Commits))
        {
            Code = code?.Index,
        };
    }

    private ManifestRepository Describe(string folder, Checkout? checkout) => new()
    {
        Path = folder.TrimEnd('/'),
        Head = checkout?.Repository.Info.Head?.ToString(),
        Branch = checkout?.Repository.Info.Branch,
        History = checkout is not null && _extents.TryGetValue(checkout, out var extent) ? extent : HistoryExtent.None,
    };
}
