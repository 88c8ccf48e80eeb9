using CodeCity.Configs;
using CodeCity.Live.Watching;

namespace CodeCity.Live;

/// <summary>A first scan, and then as little of one as each change needs. One thread uses it.</summary>
/// <param name="wake">Hears, on another thread, that the next result would have newer imports.</param>
internal sealed class Rescans(ScanTarget target, ScanOptions flags, Action wake, CancellationToken cancellation)
    : IDisposable
{
    private Relinking _relinking = new(wake, cancellation);
    private Survey? _survey;
    private ScanOptions? _configured;

    /// <summary>With the config, once <see cref="ReadConfig"/> has been called.</summary>
    public ScanOptions Options => _configured ?? flags;

    public ScanResult? Latest { get; private set; }

    public IEnumerable<string> ListedPaths => _survey?.Inventory.Files.Select(file => file.Path) ?? [];

    /// <summary>Whether the latest result depends on a file.</summary>
    public bool Knows(string path) => _survey is not null
        && (_survey.Inventory.IndexOf(path) is not null || _survey.Code?.Heeds(path) == true);

    /// <summary>True if it has changed. The next result then comes from a whole scan.</summary>
    public bool ReadConfig()
    {
        var before = Options;
        _configured = flags.Config is null ? flags : ConfigSource.Apply(flags, target.SourceFor(flags, cancellation));
        if (Options.HasConfigOf(before))
        {
            return false;
        }

        _relinking.Dispose();
        (_relinking, _survey) = (new Relinking(wake, cancellation), null);
        return true;
    }

    public ScanResult First(Action<ScanProgress>? report, Action<ScanResult>? measured)
    {
        if (target.Saved is { } saved)
        {
            return Latest = Latest?.Options.HasConfigOf(Options) == true ? Latest : saved.Show(Options);
        }

        (_survey, Latest) = Scan.First(target, Options, report, measured, cancellation);
        return Latest;
    }

    /// <summary>The same object if nothing has changed.</summary>
    /// <param name="mustBeWhole">Otherwise imports that take long to link are left to a later result.</param>
    public ScanResult Next(TreeChanges changes, bool mustBeWhole)
    {
        // A revision has no changes to go by, and its name may have moved.
        if (_survey is not { Source.Revision: null })
        {
            return First(report: null, measured: null);
        }

        var hasChanged = changes.NeedsListing || changes.Files.Count > 0;
        if (hasChanged && (changes.NeedsListing || !Retouch.TryApply(_survey, changes.Files, cancellation)))
        {
            _survey = Scan.Again(_survey, changes.Files, cancellation);
            _relinking.DoubtFilesBeside();
        }

        if (_relinking.CatchUp(_survey, hasChanged, mustBeWhole) || hasChanged)
        {
            Latest = _survey.Result();
        }

        _relinking.GoOn(_survey);
        return Latest!;
    }

    public void Dispose() => _relinking.Dispose();
}
