using System.Diagnostics.CodeAnalysis;

namespace CodeCity.Live;

/// <summary>Any number of rings wake one waiting thread once.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The event holds nothing until its wait handle is asked for.")]
internal sealed class Doorbell
{
    private readonly ManualResetEventSlim _rung = new();

    public void Ring() => _rung.Set();

    /// <summary>False if the time ran out. A ring just after that is lost, so look for work anyway.</summary>
    public bool Wait(TimeSpan patience, CancellationToken cancellation)
    {
        var rang = _rung.Wait(patience, cancellation);
        _rung.Reset();
        return rang;
    }
}
