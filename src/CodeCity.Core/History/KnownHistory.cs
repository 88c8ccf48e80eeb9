using CodeCity.Files;
using CodeCity.Git;
using CodeCity.Manifests;

namespace CodeCity.History;

/// <summary>What a history said of a checkout's files. It holds for later scans until HEAD moves.</summary>
internal sealed class KnownHistory
{
    private readonly RepositoryHistory _history;
    private readonly string _inputs;
    private readonly Dictionary<(string Path, bool IsInHead), CommitSummary[]> _answers = [];

    /// <summary>Sets the commits of the checkout's files. The history may be disposed of afterwards.</summary>
    /// <param name="inputs">From <see cref="InputsOf"/>, before the history was read.</param>
    public KnownHistory(RepositoryHistory history, string inputs, Checkout checkout)
    {
        (_history, _inputs) = (history, inputs);
        SetCommits(checkout, canReadObjects: true);
        Extent = history.IsShallow ? HistoryExtent.Shallow
            : history.IsPartial ? HistoryExtent.Partial
            : HistoryExtent.Complete;
        if (history.IsPartial)
        {
            Warnings.Add(Manifests.Warnings.Partial(checkout.Folder));
        }

        if (history.OverRenameLimit is [_, ..] overLimit)
        {
            Warnings.Add(Manifests.Warnings.ManyRenames(checkout.Folder, overLimit));
        }

        if (history.IsShallow)
        {
            Warnings.Add(Manifests.Warnings.Shallow(checkout.Folder));
        }
    }

    public HistoryExtent Extent { get; }

    public List<ScanWarning> Warnings { get; } = [];

    /// <summary>All that a history depends on, but for which objects are at hand.</summary>
    public static string InputsOf(IGitRepository repository) => string.Join(
        '\n',
        [
            $"{repository.Info.Head} {string.Join(' ', repository.Info.ShallowCommits)} {repository.Info.WorkTree}",
            .. repository.ReadLines(".mailmap"),
            "\0",
            .. repository.ReadLines(".git-blame-ignore-revs"),
        ]);

    /// <summary>Objects that were missing may have come since.</summary>
    public bool IsOf(IGitRepository repository) => !_history.IsPartial && InputsOf(repository) == _inputs;

    /// <summary>False if a committed file has turned up that was not asked about, which may need git.</summary>
    public bool TrySetCommits(Checkout checkout) => SetCommits(checkout, canReadObjects: false);

    private bool SetCommits(Checkout checkout, bool canReadObjects)
    {
        foreach (var file in checkout.Files.Where(file => file.Measure is not null))
        {
            var (path, isInHead) = (file.RenamedFrom ?? checkout.PathOf(file), file.Status != FileStatus.New);
            if (!_answers.TryGetValue((path, isInHead), out var commits))
            {
                if (isInHead && !canReadObjects)
                {
                    return false;
                }

                commits = _history.CommitsOf(path, isInHead);
                if (isInHead || commits.Length > 0)
                {
                    _answers[(path, isInHead)] = commits;
                }
            }

            // A committed file has a commit. If none was found, the objects that tell are missing.
            file.Commits = commits.Length > 0 ? commits : isInHead ? null : [];
        }

        return true;
    }
}
