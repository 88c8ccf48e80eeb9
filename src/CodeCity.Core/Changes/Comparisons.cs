using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Changes;

/// <summary>A comparison with the two scans that it was made from.</summary>
internal sealed record Compared(Comparison Comparison, Picks Picks, ScanResult Before, ScanResult After);

/// <summary>
/// Compares states of one folder, one at a time. It keeps the last few revisions that it scanned, so following the
/// working tree costs no scan. Whatever goes wrong is a <see cref="CodeCityException"/>.
/// </summary>
internal sealed class Comparisons(ScanTarget target, ScanOptions options)
{
    private const int KeptScans = 3;

    private readonly Lock _lock = new();
    private readonly List<(ObjectId Commit, ScanResult Scan, ChangeFinder Finder)> _scans = [];
    private ScanOptions? _options;
    private NewFindings? _findings;
    private Compared? _last;

    /// <summary>Refuses a bad revision before any time goes into a scan.</summary>
    public void Check(string baseName, Action<ScanProgress> report, CancellationToken cancellation)
    {
        target.Prepare(options, report, cancellation);
        var source = target.SourceFor(options, cancellation);
        WithRepository(source, git => Picks.Resolve(git, baseName, source.Revision, git.Info.Head), cancellation);
    }

    /// <param name="current">A whole scan with the same options: of the working tree, or of `--at`.</param>
    /// <param name="targetName">A revision to compare in place of <paramref name="current"/>.</param>
    public Compared Compare(
        ScanResult current,
        string baseName,
        string? targetName = null,
        Action<ScanProgress>? report = null,
        CancellationToken cancellation = default)
    {
        lock (_lock)
        {
            // Both states are scanned under the served one's config, whatever file the other has.
            if (_options?.HasConfigOf(current.Options) != true)
            {
                (_options, _findings, _last) = (current.Options, new NewFindings(current.Options), null);
                _scans.Clear();
            }

            return WithRepository(current.Source, repository =>
            {
                var revision = targetName is null ? current.Source.Revision : Revisions.Resolve(repository, targetName);
                var head = current.Repositories.GetValueOrDefault("")?.Head;
                var picks = Picks.Resolve(repository, baseName, revision, head);
                var after = targetName is null ? current : Scanned(picks.TargetCommit, report, cancellation).Scan;
                if (_last?.Picks != picks || !ReferenceEquals(_last.After, after))
                {
                    var (before, finder) = Scanned(picks.BaseCommit, report, cancellation);
                    _last = Compare(repository, picks, before, after, finder, cancellation);
                }

                return _last;
            }, cancellation);
        }
    }

    public static T WithRepository<T>(IFileSource source, Func<IGitRepository, T> work, CancellationToken cancellation)
    {
        try
        {
            using var repository = source.OpenRepository("", cancellation)
                ?? throw new CodeCityException("This is no git repository, so it has no revisions to compare.");
            return work(repository);
        }
        catch (Exception error) when (GitException.From(error) is { } failure)
        {
            throw new CodeCityException($"The repository could not be read for a comparison: {failure.Message}", error);
        }
    }

    /// <summary>A sparse checkout lacks files that nobody deleted, so there git must say which it misses.</summary>
    private static HashSet<string>? MissedIfSparse(IGitRepository repository)
    {
        var common = repository.Info.CommonDirectory;
        var linked = Directory.Exists(common + "worktrees") ? Directory.GetDirectories(common + "worktrees") : [];
        if (!linked.Append(common).Any(folder => File.Exists(Path.Join(folder, "info/sparse-checkout"))))
        {
            return null;
        }

        var (staged, unstaged) = repository.ListChanges();
        return [.. unstaged, .. staged.Select(change => change.From ?? change.Path)];
    }

    private Compared Compare(
        IGitRepository repository, Picks picks, ScanResult before, ScanResult after, ChangeFinder finder,
        CancellationToken cancellation)
    {
        using var reader = repository.OpenReader();
        var (from, to) = (new Side(before, picks.BaseCommit, reader), new Side(after, picks.TargetCommit, reader));
        var missed = new Lazy<HashSet<string>?>(() => MissedIfSparse(repository));
        bool IsDeleted(string path) => after.Source.Revision is null
            && Disk.Stat(after.Root + path).Kind != EntryKind.File && missed.Value?.Contains(to.Prefix + path) != false;

        var files = finder.Find(from, to, reader, IsDeleted, cancellation);
        var review = new Reviewer(before, after, files).Review(_findings!);
        var comparison =
            new Comparison(picks.Base, picks.Target, ChangeTotals.Of(files), files, ChangedStreet.Of(files), review);
        return new Compared(comparison, picks, before, after);
    }

    private (ScanResult Scan, ChangeFinder Finder) Scanned(
        ObjectId commit, Action<ScanProgress>? report, CancellationToken cancellation)
    {
        var kept = _scans.Find(each => each.Commit == commit);
        if (!_scans.Remove(kept))
        {
            // Coverage and metrics from outside were measured on the served state.
            var at = _options! with { At = commit.ToString(), Outside = null };
            var scan = Scan.Run(target, at, report, cancellation: cancellation);
            kept = (commit, scan, new ChangeFinder());
            _scans.RemoveRange(0, Math.Max(0, _scans.Count + 1 - KeptScans));
        }

        _scans.Add(kept);
        return (kept.Scan, kept.Finder);
    }
}
