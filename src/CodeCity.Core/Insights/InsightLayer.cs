using CodeCity.Code;
using CodeCity.Files;
using CodeCity.History;
using CodeCity.Insights.Findings;
using CodeCity.Insights.Past;
using CodeCity.Insights.Stack;
using CodeCity.Manifests;

namespace CodeCity.Insights;

/// <summary>
/// The last step of a scan: what follows from the files, their commits and their imports. Its answer depends on its
/// arguments alone, but it remembers its last ones, and redoes little for files and commits that are the same objects.
/// </summary>
internal sealed class InsightLayer(ScanOptions options)
{
    private readonly Dictionary<string, int> _fanIn = [];
    private Orphans _orphans = new();
    private IReadOnlyList<ManifestFile> _given = [];
    private ManifestFile[] _made = [];
    private HistoryFacts? _history;
    private List<StackItem>? _stack;

    /// <param name="manifest">As it was built, with any cycles as its findings.</param>
    /// <param name="commits">For each of its files. Null where unknown.</param>
    /// <param name="source">Where its project files are read from.</param>
    public Manifest AddTo(Manifest manifest, IReadOnlyList<CommitSummary[]?> commits, IFileSource source)
    {
        try
        {
            return Compute(
                manifest, commits, path => SourceText.Read(source, path) is { } text ? SourceText.Decode(text) : null);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            _fanIn.Clear();
            (_given, _made, _history, _stack, _orphans) = ([], [], null, null, new());
            return manifest with { Warnings = [Warnings.InsightsFailed(error.Message), .. manifest.Warnings] };
        }
    }

    private Manifest Compute(Manifest manifest, IReadOnlyList<CommitSummary[]?> commits, Func<string, string?> read)
    {
        var given = manifest.Files;
        var earlier = CatchUp(given);
        var tracked = Tracked(commits);
        if (!HasHistoryOf(given, commits, tracked))
        {
            _history = tracked.Count == 0 ? null : ReadHistory(given, commits, tracked);
            Array.Clear(earlier);
        }

        var pasts = new FilePast?[given.Count];
        for (var index = 0; index < tracked.Count; index++)
        {
            pasts[tracked[index]] = _history!.Pasts[index];
        }

        var hotspots = new Hotspots(given, pasts);
        var orphans = _orphans.Among(given, read);
        var files = new ManifestFile[given.Count];
        for (var index = 0; index < files.Length; index++)
        {
            var (file, past) = (given[index], pasts[index]);
            int? fanIn = _fanIn.TryGetValue(file.Path, out var count) ? count : file.Imports is null ? null : 0;
            var hotspot = hotspots.ScoreOf(file, past);
            bool? orphan = file.Orphan is true && orphans.Contains(file.Path) ? true : null;
            files[index] =
                earlier[index] is { } made && made.FanIn == fanIn && made.Hotspot == hotspot && made.Orphan == orphan
                    ? made
                    : Describe(file, past, fanIn, hotspot, orphan);
        }

        (_given, _made) = (given, files);
        var coupled = _history?.CoChanges
            .ConvertAll(pair => Couplings.Explain(files[tracked[pair.A]], files[tracked[pair.B]], pair));
        var facts = new Facts(manifest, files, pasts, _history, coupled ?? [], hotspots.HasSource, options.Thresholds);
        var (findings, counts) = Ranking.Of(facts);
        return manifest with
        {
            Authors = _history?.Authors(files) ?? manifest.Authors,
            Files = files,
            Directories = _history?.Directories,
            Coupling = coupled?.ConvertAll(each => each.Pair),
            Overview = Summary.Of(facts, _stack ??= Detection.Of(files, read), counts, Gaps.Of(facts, options)),
            Findings = findings,
        };
    }

    private static List<int> Tracked(IReadOnlyList<CommitSummary[]?> commits)
    {
        var tracked = new List<int>();
        for (var index = 0; index < commits.Count; index++)
        {
            if (commits[index] is [_, ..])
            {
                tracked.Add(index);
            }
        }

        return tracked;
    }

    private static HistoryFacts ReadHistory(
        IReadOnlyList<ManifestFile> files, IReadOnlyList<CommitSummary[]?> commits, List<int> tracked)
    {
        var list = new List<TrackedFile>(tracked.Count);
        foreach (var index in tracked)
        {
            list.Add(new TrackedFile(files[index].Path, Roles.Of(files[index]), commits[index]!));
        }

        return new HistoryFacts(list);
    }

    private bool HasHistoryOf(
        IReadOnlyList<ManifestFile> files, IReadOnlyList<CommitSummary[]?> commits, List<int> tracked)
    {
        var isSame = (_history?.Files.Count ?? 0) == tracked.Count;
        for (var at = 0; isSame && at < tracked.Count; at++)
        {
            var (known, file) = (_history!.Files[at], files[tracked[at]]);
            isSame = known.Commits == commits[tracked[at]] && known.Path == file.Path && known.Role == Roles.Of(file);
        }

        return isSame;
    }

    /// <summary>Takes note of the files that came and went, and gives what was last made of the others.</summary>
    private ManifestFile?[] CatchUp(IReadOnlyList<ManifestFile> files)
    {
        var earlier = new ManifestFile?[files.Count];
        var (old, now) = (0, 0);
        while (old < _given.Count || now < files.Count)
        {
            if (old < _given.Count && now < files.Count && ReferenceEquals(_given[old], files[now]))
            {
                earlier[now++] = _made[old++];
            }
            else if (now == files.Count
                || (old < _given.Count && Utf8Order.Compare(_given[old].Path, files[now].Path) <= 0))
            {
                Note(_given[old++], -1);
            }
            else
            {
                Note(files[now++], 1);
            }
        }

        return earlier;
    }

    private void Note(ManifestFile file, int change)
    {
        _stack = _stack is null || Detection.Concerns(file.Path) ? null : _stack;
        _orphans.Forget(file.Path);
        foreach (var edge in file.Imports ?? [])
        {
            if ((_fanIn[edge.Path] = _fanIn.GetValueOrDefault(edge.Path) + change) == 0)
            {
                _fanIn.Remove(edge.Path);
            }
        }
    }

    private ManifestFile Describe(ManifestFile file, FilePast? past, int? fanIn, double? hotspot, bool? orphan)
    {
        var role = Roles.Of(file);
        if (past is null && fanIn is null && role == file.Role && orphan == file.Orphan)
        {
            return file;
        }

        var owners = past?.Ownership;
        var known = Roles.IsOwn(role) ? owners : null;
        return file with
        {
            Role = role,
            Orphan = orphan,
            FanIn = fanIn,
            FanOut = file.Imports?.Count,
            Recent = past?.Recent,
            Churn = hotspot is null ? null : Math.Round(past!.Churn, 2),
            Hotspot = hotspot,
            MainAuthor = owners is null ? null : _history!.IndexOf(owners.Main),
            MainShare = owners is null ? null : Summary.Share(owners.MainCommits, owners.Commits),
            People = owners?.People,
            ActivePeople = owners?.ActivePeople,
            Knowledge = known is null ? null
                : known.ActivePeople == 0 ? Knowledge.Abandoned
                : known.IsIsland(options.Thresholds) ? Knowledge.Island
                : Knowledge.Shared,
            KnowledgeRisk = known is null ? null : Summary.Share(known.AtRisk, known.Commits),
        };
    }
}
