using System.Diagnostics;
using CodeCity.Code;

namespace CodeCity.Live;

/// <summary>
/// Keeps a survey's links up with its files, on another thread, so that the city need not wait for them. The edited
/// files are linked first. If the edit may have changed what a name means elsewhere, the rest of the language follows.
/// </summary>
/// <param name="wake">Hears, on another thread, that links are ready.</param>
internal sealed class Relinking(Action wake, CancellationToken cancellation) : IDisposable
{
    /// <summary>A save waits this long for its own imports, unless the last one waited in vain.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(80);

    private Run? _running;
    private Need _need;
    private bool _doubtsFilesBeside;
    private volatile bool _isSlow;

    private enum Need
    {
        Nothing,
        EditedFiles,
        TheRest,
    }

    /// <summary>After a listing, which may have been caused by a project file that the city leaves out.</summary>
    public void DoubtFilesBeside() => _doubtsFilesBeside = true;

    /// <summary>Gives the survey the newest links that are to be had. True if they are other than it had.</summary>
    public bool CatchUp(Survey survey, bool filesChanged, bool mustBeWhole)
    {
        var (code, failure) = (survey.Code, survey.CodeFailure);
        if (filesChanged)
        {
            Judge(survey);
            // The rest would come out outdated, and would keep the newest edit waiting.
            if (_need == Need.Nothing || (_need == Need.EditedFiles && _running?.For == Need.TheRest))
            {
                Abandon();
            }
        }

        do
        {
            if (mustBeWhole || (_need == Need.EditedFiles && !_isSlow))
            {
                Start(survey, mustBeWhole && _need != Need.Nothing ? Need.TheRest : _need);
                _running?.Task.WaitAsync(mustBeWhole ? Timeout.InfiniteTimeSpan : Patience, cancellation).WaitQuietly();
            }

            cancellation.ThrowIfCancellationRequested();
            Adopt(survey);
        }
        while (mustBeWhole && _need != Need.Nothing);
        return survey.Code != code || survey.CodeFailure != failure;
    }

    /// <summary>Starts linking, if that is needed and none is under way.</summary>
    public void GoOn(Survey survey) => Start(survey, _need);

    public void Dispose()
    {
        _running?.Task.WaitOrAbandon(cancellation);
        Abandon();
    }

    private void Start(Survey survey, Need need)
    {
        if (need == Need.Nothing || _running is not null)
        {
            return;
        }

        var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var (files, earlier, token) = (survey.MeasuredFiles(), survey.Code, stop.Token);
        var task = Workers.Start<CodeLayer?>(() =>
        {
            var (started, editedOnly) = (Stopwatch.GetTimestamp(), need == Need.EditedFiles);
            var code = CodeLayer.Link(survey.Source, files, survey.Inventory.LeftOut, earlier, editedOnly, token);
            _isSlow = editedOnly ? Stopwatch.GetElapsedTime(started) > Patience : _isSlow;
            return code;
        });
        _running = new Run(task, need, stop);
        task.ContinueWith(_ => wake(), TaskScheduler.Default);
    }

    private void Adopt(Survey survey)
    {
        if (_running is { Task.IsCompleted: true } ended)
        {
            survey.TakeCode(ended.Task);
            Abandon();
            // While it ran, nobody knew which files it would read.
            _doubtsFilesBeside = true;
            Judge(survey);
        }
    }

    private void Abandon()
    {
        _running?.Stop.Cancel();
        _running?.Stop.Dispose();
        _running = null;
    }

    private void Judge(Survey survey)
    {
        _doubtsFilesBeside = _doubtsFilesBeside && survey.Code?.IsSameBeside() == false;
        _need = survey.CodeFailure is not null || !survey.HasCode ? Need.Nothing
            : survey.Code?.HoldsFor(survey.MeasuredFiles()) != true ? Need.EditedFiles
            : _doubtsFilesBeside || !survey.Code.IsComplete ? Need.TheRest
            : Need.Nothing;
    }

    private sealed record Run(Task<CodeLayer?> Task, Need For, CancellationTokenSource Stop);
}
