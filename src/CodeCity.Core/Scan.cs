using CodeCity.Code;
using CodeCity.Configs;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.History;
using CodeCity.Manifests;

namespace CodeCity;

/// <summary>
/// One scan of a folder: list, measure, then history and code side by side. A repository that fails costs only its own
/// facts, and so does parsing.
/// </summary>
internal sealed class Scan : IDisposable
{
    private readonly Survey _survey;
    private readonly Survey? _earlier;
    private readonly Action<ScanProgress> _report;
    private readonly CancellationTokenSource _stop;
    private readonly Inventory _inventory;
    private readonly Dictionary<Checkout, (string Inputs, Task<RepositoryHistory> Reading)> _histories = [];
    private readonly List<Task> _saves = [];
    private Task<CodeLayer?>? _parsing;
    private volatile bool _isMeasured;
    private volatile bool _isWaitingForCode;

    private Scan(
        ScanTarget target,
        ScanOptions options,
        Survey? earlier,
        Action<ScanProgress> report,
        CancellationToken cancellation)
    {
        (_earlier, _report) = (earlier, report);
        var source = target.SourceFor(options, cancellation);
        options = ConfigSource.Apply(options, source);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _inventory = new Inventory(source, options, report, _stop.Token);
        _survey = new Survey(target, source, options, _inventory);
    }

    /// <param name="measured">Gets the city so far, while history or code is still to come.</param>
    public static ScanResult Run(
        ScanTarget target,
        ScanOptions options,
        Action<ScanProgress>? report = null,
        Action<ScanResult>? measured = null,
        CancellationToken cancellation = default) =>
        target.Saved?.Show(options) ?? First(target, options, report, measured, cancellation).Result;

    /// <summary>As <see cref="Run"/>, and gives what a later scan can build on too.</summary>
    public static (Survey Survey, ScanResult Result) First(
        ScanTarget target,
        ScanOptions options,
        Action<ScanProgress>? report,
        Action<ScanResult>? measured,
        CancellationToken cancellation)
    {
        report ??= _ => { };
        target.Prepare(options, report, cancellation);
        using var scan = new Scan(target, options, earlier: null, report, cancellation);
        try
        {
            var source = scan._survey.Source;
            var started = DateTime.UtcNow;
            scan.Take(Workers.Start(() => source.OpenMeasures(scan._survey.Cache, started)), started, measured);
            return (scan._survey, scan._survey.Result());
        }
        catch (Exception error)
            when (scan._survey.Source.Revision is { } revision && GitException.From(error) is { } failure)
        {
            throw CommitSource.Unreadable(revision.Name, failure);
        }
    }

    /// <summary>
    /// Lists a work tree again, and reads only what has changed since an earlier scan. Its code is parsed, but still
    /// has the links of the earlier one.
    /// </summary>
    /// <param name="touched">These are read again whatever the file system says of them.</param>
    public static Survey Again(Survey earlier, IReadOnlySet<string> touched, CancellationToken cancellation)
    {
        using var scan = new Scan(earlier.Target, earlier.Options, earlier, _ => { }, cancellation);
        var started = DateTime.UtcNow;
        var measures = new EarlierMeasures(scan._survey.Source, earlier.Inventory.Files, touched, started);
        scan.Take(Task.FromResult<IMeasures>(measures), started, measured: null);
        measures.KeepEntries(scan._inventory.Files);
        scan._survey.Follow(earlier);
        return scan._survey;
    }

    public void Dispose()
    {
        _stop.Cancel();
        _parsing?.WaitOrAbandon(_stop.Token);
        foreach (var (_, history) in _histories.Values)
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

    private void Take(Task<IMeasures> measures, DateTime started, Action<ScanResult>? measured)
    {
        _report(new ScanProgress(ScanPhase.Listing));
        // History starts beside the files only if nobody is waiting to see the files first.
        _inventory.Take(checkout =>
        {
            if (measured is null && HasHistory(checkout) && KnownHistoryOf(checkout) is null)
            {
                HistoryOf(checkout);
            }
        });
        new Measurer(measures.Result, _report, _stop.Token).MeasureAll(_inventory.Files);
        _isMeasured = true;
        measures.Result.Save(_inventory.Files);
        _inventory.Files.ForEach(file => file.WasSettled = file.Disk.IsSettledAt(started));
        ForEachCheckout(checkout => checkout.SetStatuses());

        var hasHistory = _inventory.Checkouts.Exists(HasHistory);
        var hasCode = _survey.HasCode;
        if (hasHistory || hasCode)
        {
            // Replaying a cached history leaves a core idle.
            ManifestJson.WarmUp();
            measured?.Invoke(_survey.SoFar(hasHistory ? ScanPhase.History : ScanPhase.Parsing));
        }

        _parsing = hasCode ? Workers.Start(() => ReadCode(started)) : null;
        ForEachCheckout(AddHistory);
        if (hasHistory && _parsing is { IsCompleted: false })
        {
            measured?.Invoke(_survey.SoFar(ScanPhase.Parsing));
        }

        WaitForCode();
    }

    /// <summary>One phase is shown at a time, so parsing is silent until history is done.</summary>
    private CodeLayer? ReadCode(DateTime started)
    {
        void Report(ScanProgress progress)
        {
            if (_isWaitingForCode)
            {
                _report(progress);
            }
        }

        var (source, options, files) = (_survey.Source, _survey.Options, _survey.MeasuredFiles());
        new ParseRun(source, options.ParseLimits, _survey.Cache, started, Report, _stop.Token)
            .Complete(files, _earlier?.Inventory.Files);
        return _earlier is null
            ? CodeLayer.Link(source, files, _inventory.LeftOut, earlier: null, editedOnly: false, _stop.Token)
            : _earlier.Code;
    }

    private void WaitForCode()
    {
        if (_parsing is null)
        {
            return;
        }

        _report(new ScanProgress(ScanPhase.Parsing));
        _isWaitingForCode = true;
        _parsing.WaitAsync(_stop.Token).WaitQuietly();
        _stop.Token.ThrowIfCancellationRequested();
        _survey.TakeCode(_parsing);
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

    private bool HasHistory(Checkout checkout) =>
        _survey.Options.ReadHistory && checkout.Repository.Info.Head is not null;

    private KnownHistory? KnownHistoryOf(Checkout checkout) =>
        _earlier?.Histories.GetValueOrDefault(checkout.Folder) is { } known && known.IsOf(checkout.Repository)
            ? known
            : null;

    private (string Inputs, Task<RepositoryHistory> Reading) HistoryOf(Checkout checkout)
    {
        void Report(ScanProgress progress)
        {
            if (_isMeasured)
            {
                _report(progress);
            }
        }

        var repository = checkout.Repository;
        if (!_histories.TryGetValue(checkout, out var history))
        {
            history = (KnownHistory.InputsOf(repository), Workers.Start(() =>
                new RepositoryHistory(repository, repository.Info.Head!.Value, _survey.Cache, Report, _stop.Token)));
            _histories[checkout] = history;
        }

        return history;
    }

    private void AddHistory(Checkout checkout)
    {
        if (!HasHistory(checkout))
        {
            return;
        }

        _report(new ScanProgress(ScanPhase.History));
        if (KnownHistoryOf(checkout) is not { } known || !known.TrySetCommits(checkout))
        {
            var (inputs, reading) = HistoryOf(checkout);
            using var history = reading.GetAwaiter().GetResult();
            _histories.Remove(checkout);
            known = new KnownHistory(history, inputs, checkout);
            _saves.Add(Workers.Start(history.Save));
        }

        _survey.Histories[checkout.Folder] = known;
    }
}
