using CodeCity.Code.Linking;

namespace CodeCity.Joins;

/// <summary>
/// Finds the files that a report's paths mean. They may come from another machine, or start above or below the scanned
/// folder. One path alone would match any namesake, so the paths of a report vote on where they start.
/// </summary>
internal sealed class PathMatcher
{
    public const int NoFile = -1;
    public const int SeveralFiles = -2;

    /// <summary>So many paths do not fit under one folder by chance.</summary>
    private const int SureVotes = 5;
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly IReadOnlyList<string> _files;
    private readonly string _root;
    private readonly Dictionary<string, int> _exact = [];
    private readonly Dictionary<string, int> _anyCase = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="root">The scanned folder, ending in a slash. Empty if there is none.</param>
    public PathMatcher(IReadOnlyList<string> files, string root)
    {
        (_files, _root) = (files, root);
        for (var index = 0; index < files.Count; index++)
        {
            _exact[files[index]] = index;
            var composed = Accents.Compose(files[index]);
            _anyCase[composed] = _anyCase.ContainsKey(composed) ? SeveralFiles : index;
        }
    }

    /// <summary>For each path a file's index, <see cref="NoFile"/> or <see cref="SeveralFiles"/>.</summary>
    /// <param name="sources">Folders that the report says its relative paths start from.</param>
    /// <param name="likely">Absolute folders that they may well start from, likeliest first. These break ties.</param>
    public int[] Match(IReadOnlyList<string> written, IReadOnlyList<string> sources, IEnumerable<string> likely)
    {
        List<Shift> hints = [.. likely.Select(ShiftFrom).OfType<Shift>(), Shift.None];
        var paths = written.Select(path => _exact.ContainsKey(path) ? path : WrittenPath.Tidy(path)).ToArray();
        string[] Sourced(string path) => WrittenPath.IsAbsolute(path) || sources.Count == 0
            ? [path]
            : [.. sources.Select(source => WrittenPath.Tidy(source == "" ? path : $"{source}/{path}")).Distinct()];
        var sourced = Array.ConvertAll(paths, Sourced);
        var found = Vote(sourced, hints);
        var isLocal = sourced.Any(spellings => spellings.Any(IsLocal));
        if (isLocal || found.Any(file => file != NoFile))
        {
            return found;
        }

        // A container may have had one folder of the repository under another name, such as /app.
        var common = paths.Length > 1 && paths.All(WrittenPath.IsAbsolute)
            ? Paths.Upward(Paths.FolderOf(paths[0])).First(top => paths.All(path => path.StartsWith(top, AnyCase)))
            : "";
        var moved = Vote(Array.ConvertAll(paths, path => new[] { path[common.Length..] }), hints);
        return moved.Count(file => file != NoFile) * 2 > paths.Length ? moved : found;
    }

    private bool IsLocal(string path) => _root != "" && path.StartsWith(_root, AnyCase);

    private Shift? ShiftFrom(string folder) => _root == "" ? null
        : IsLocal(folder) ? new Shift("", folder[_root.Length..])
        : _root.StartsWith(folder, AnyCase) ? new Shift(_root[folder.Length..], "")
        : null;

    private int[] Vote(string[][] paths, List<Shift> hints)
    {
        var fits = FitsOf(paths);
        var votes = fits.SelectMany(each => each.Select(fit => fit.Shift).Distinct()).CountBy(shift => shift)
            .ToDictionary();
        var sizes = paths.SelectMany(each => each.Select(WrittenPath.TopOf).Distinct()).CountBy(top => top)
            .ToDictionary();
        var localTop = paths.SelectMany(each => each).Where(IsLocal).Select(WrittenPath.TopOf).FirstOrDefault();
        var most = votes.Values.DefaultIfEmpty().Max();
        var (chosen, tied) = (new HashSet<Shift>(), new HashSet<Shift>());

        // A merged report has the paths of several machines, and /usr/include is none of them.
        foreach (var machine in votes.Keys.GroupBy(shift => WrittenPath.TopOf(shift.Cut)))
        {
            var best = machine.Where(shift => IsCredible(shift, machine.Key)).GroupBy(RankOf)
                .MaxBy(equals => equals.Key)?.ToList() ?? [];
            (best.Count == 1 || machine.Key == localTop ? chosen : tied).UnionWith(best);
            if (machine.Key == "" && best.Exists(shift => shift.Added != ""))
            {
                // Paths below several folders, as Java's packages are: a folder counts if some path fits only there.
                chosen.UnionWith(fits.Where(each => each is [{ Shift.Cut: "" }]).Select(each => each[0].Shift));
            }
        }

        return Array.ConvertAll(fits, each =>
            each.Where(fit => chosen.Contains(fit.Shift)).Select(fit => fit.File).Distinct().ToList() switch
            {
                [var only] => only,
                [] when !each.Exists(fit => tied.Contains(fit.Shift) || (fit.Shift.Added != "" && IsLoose())) => NoFile,
                _ => SeveralFiles,
            });

        bool IsCredible(Shift shift, string top)
        {
            if (top == localTop)
            {
                return shift.Cut.Equals(_root, AnyCase);
            }

            var count = votes[shift];
            var hasMajority = count * 2 > most && count * 2 >= sizes.GetValueOrDefault(top);
            var mayBeChance = count == 1 && top == "" && !shift.Cut.Contains('.');
            return shift.Cut == "" || Likeness(shift) > 0 || count >= SureVotes || (hasMajority && !mayBeChance);
        }

        (int Votes, int Hint, int Likeness) RankOf(Shift shift) =>
            (votes[shift], hints.IndexOf(shift) is >= 0 and var at ? -at : int.MinValue, Likeness(shift));

        bool IsLoose() => chosen.Any(shift => shift.Added != "");
    }

    /// <summary>How many folders at the end of what is cut off are named as those at the end of the root.</summary>
    private int Likeness(Shift shift) =>
        Enumerable.Reverse(shift.Cut.Split('/')).Zip(Enumerable.Reverse(_root.Split('/'))).Skip(1)
            .TakeWhile(pair => pair.First != "" && pair.First.Equals(pair.Second, AnyCase)).Count();

    /// <summary>Every way to make each path a file's, by cutting folders off its start or by adding some.</summary>
    private List<(Shift Shift, int File)>[] FitsOf(string[][] paths)
    {
        var fits = Array.ConvertAll(paths, _ => new List<(Shift Shift, int File)>());
        var relative = new Dictionary<string, List<int>>();
        var exact = _exact.GetAlternateLookup<ReadOnlySpan<char>>();
        var anyCase = _anyCase.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var index = 0; index < paths.Length; index++)
        {
            foreach (var path in paths[index])
            {
                foreach (var start in Starts(path).Prepend(0))
                {
                    if (exact.TryGetValue(path.AsSpan(start), out var file)
                        || anyCase.TryGetValue(path.AsSpan(start), out file))
                    {
                        fits[index].Add((new Shift(path[..start], ""), file));
                    }
                }

                (relative.GetValueOrDefault(path) ?? (relative[path] = [])).Add(index);
            }
        }

        var endings = relative.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var file = 0; file < _files.Count; file++)
        {
            foreach (var start in Starts(_files[file]))
            {
                if (endings.TryGetValue(_files[file].AsSpan(start), out var indices))
                {
                    var fit = (new Shift("", _files[file][..start]), file);
                    indices.ForEach(index => fits[index].Add(fit));
                }
            }
        }

        return fits;
    }

    private static IEnumerable<int> Starts(string path)
    {
        for (var slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            yield return slash + 1;
        }
    }

    /// <summary>What is cut off the start of a path, or added there. Each is empty or ends in a slash.</summary>
    private sealed record Shift(string Cut, string Added)
    {
        public static Shift None { get; } = new("", "");
    }
}
