using System.Diagnostics;
using CodeCity.Code;

namespace CodeCity.Live;

/// <summary>
/// Keeps a survey's links up with its files. One edit can change what any name of its language means, so the language
/// is linked again as a whole. Where that takes long it runs behind the edits, and the city does not wait for it.
/// </summary>
/// <param name="wake">Hears, on another thread, that links are ready.</param>
internal sealed class Relinking(Action wake, CancellationToken cancellation) : IDisposable
{
    /// <summary>A save waits this long for its imports.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(80);

    private Task<CodeLayer?>? _running;
    private bool _isOutdated;
    private bool _doubtsFilesBeside;
    private volatile bool _isSlow;

    /// <summary>After a listing, which may have been caused by a project file that the city leaves out.</summary>
    public void DoubtFilesBeside() => _doubtsFilesBeside = true;

    /// <summary>Gives the survey the newest links that are to be had. True if they are other than it had.</summary>
    public bool CatchUp(Survey survey, bool filesChanged, bool mustBeWhole)
    {
        var (code, failure) = (survey.Code, survey.CodeFailure);
        if (filesChanged)
        {
            Judge(survey);
        }

        do
        {
            if (mustBeWhole || !_isSlow)
            {
                GoOn(survey);
                _running?.WaitAsync(mustBeWhole ? Timeout.InfiniteTimeSpan : Patience, cancellation).WaitQuietly();
            }

            cancellation.ThrowIfCancellationRequested();
            Adopt(survey);
        }
        while (mustBeWhole && _isOutdated);
        return survey.Code != code || survey.CodeFailure != failure;
    }

    /// <summary>Starts linking, if that is needed and none is under way.</summary>
    public void GoOn(Survey survey)
    {
        if (!_isOutdated || _running is not null)
        {
            return;
        }

        var (files, earlier) = (survey.MeasuredFiles(), survey.Code);
        _running = Workers.Start<CodeLayer?>(() =>
        {
            var started = Stopwatch.GetTimestamp();
            var code = CodeLayer.Link(survey.Source, files, survey.Options, earlier, cancellation);
            _isSlow = Stopwatch.GetElapsedTime(started) > Patience;
            return code;
        });
        _running.ContinueWith(_ => wake(), TaskScheduler.Default);
    }

    public void Dispose() => _running?.WaitOrAbandon(cancellation);

    private void Adopt(Survey survey)
    {
        if (_running is not { IsCompleted: true } ended)
        {
            return;
        }

        _running = null;
        if (_isOutdated)
        {
            survey.TakeCode(ended);
            // While it ran, nobody knew which files it would read.
            _doubtsFilesBeside = true;
            Judge(survey);
        }
    }

    private void Judge(Survey survey)
    {
        var isBesideOutdated = _doubtsFilesBeside && survey.Code?.IsSameBeside() == false;
        _doubtsFilesBeside = isBesideOutdated;
        _isOutdated = survey.CodeFailure is null && survey.HasCode
            && (isBesideOutdated || survey.Code?.HoldsFor(survey.MeasuredFiles()) != true);
    }
}
