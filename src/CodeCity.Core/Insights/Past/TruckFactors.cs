using CodeCity.Manifests;

namespace CodeCity.Insights.Past;

/// <param name="Leavers">Those who must leave, in that order.</param>
internal sealed record TruckFactor(string Folder, int Files, List<Contributor> Leavers);

/// <summary>
/// The greedy estimate of Avelino et al. for every folder, in one pass over sorted paths. A folder hands its parent
/// only a count for each distinct set of authors, so no file is visited again for the folders above it.
/// </summary>
internal sealed class TruckFactors
{
    private readonly Dictionary<Contributor[], Team> _teams = new(new SameMembers());
    private readonly List<TruckFactor> _found = [];
    private readonly Stack<Folder> _open = [];
    private readonly int[] _filesOf;
    private readonly int[] _turnOf;

    private TruckFactors(int contributors) => (_filesOf, _turnOf) = (new int[contributors], new int[contributors]);

    /// <summary>Sorted by path. A folder that holds just one folder is left out.</summary>
    public static List<TruckFactor> Of(List<TrackedFile> files, FilePast[] pasts, int contributors)
    {
        var walk = new TruckFactors(contributors);
        walk._open.Push(new Folder("", 0));
        for (var index = 0; index < files.Count; index++)
        {
            if (Roles.IsOwn(files[index].Role) && pasts[index].Ownership is { } ownership)
            {
                walk.Add(files[index], ownership.Authors);
            }
        }

        while (walk._open.Count > 0)
        {
            walk.Close();
        }

        walk._found.Sort((a, b) => Utf8Order.Compare(a.Folder, b.Folder));
        return walk._found;
    }

    private static Dictionary<Team, int>? Merge(Dictionary<Team, int>? one, Dictionary<Team, int>? other)
    {
        if (one is null || other is null)
        {
            return one ?? other;
        }

        var (large, small) = one.Count >= other.Count ? (one, other) : (other, one);
        foreach (var (team, files) in small)
        {
            large[team] = large.GetValueOrDefault(team) + files;
        }

        return large;
    }

    private void Add(TrackedFile file, Contributor[] authors)
    {
        var shared = file.Path.AsSpan().CommonPrefixLength(_open.Peek().Path);
        while (_open.Peek().Length > shared)
        {
            Close();
        }

        while (file.Path.IndexOf('/', _open.Peek().Length) is >= 0 and var slash)
        {
            _open.Peek().Folders++;
            _open.Push(new Folder(file.Path, slash + 1));
        }

        var folder = _open.Peek();
        var team = _teams.GetValueOrDefault(authors) ?? (_teams[authors] = new Team(authors));
        var counts = file.Role == FileRole.Source ? folder.Source ??= [] : folder.Others ??= [];
        counts[team] = counts.GetValueOrDefault(team) + 1;
        folder.HasFiles = true;
    }

    private void Close()
    {
        var folder = _open.Pop();
        var isListed = folder.HasFiles || folder.Folders > 1 || folder.Length == 0;
        if (isListed && (folder.Source ?? folder.Others) is { } all)
        {
            _found.Add(Estimate(folder.Path[..Math.Max(0, folder.Length - 1)], all));
        }

        if (_open.TryPeek(out var parent))
        {
            parent.Source = Merge(parent.Source, folder.Source);
            parent.Others = parent.Source is null ? Merge(parent.Others, folder.Others) : null;
        }
    }

    private TruckFactor Estimate(string folder, Dictionary<Team, int> teams)
    {
        var authors = new List<Contributor>();
        var total = 0;
        foreach (var (team, files) in teams)
        {
            total += files;
            foreach (var author in team.Members)
            {
                if ((_filesOf[author.Number] += files) == files)
                {
                    authors.Add(author);
                }
            }
        }

        authors.Sort((a, b) =>
            _filesOf[b.Number] - _filesOf[a.Number] is not 0 and var order ? order : a.Number - b.Number);
        for (var turn = 0; turn < authors.Count; turn++)
        {
            (_turnOf[authors[turn].Number], _filesOf[authors[turn].Number]) = (turn + 1, 0);
        }

        // A file is lost when the last of its authors leaves.
        var lostAt = new int[authors.Count + 1];
        foreach (var (team, files) in teams)
        {
            var last = 0;
            foreach (var author in team.Members)
            {
                last = Math.Max(last, _turnOf[author.Number]);
            }

            lostAt[last] += files;
        }

        var leavers = 0;
        for (var lost = lostAt[0]; lost * 2 <= total; lost += lostAt[leavers])
        {
            leavers++;
        }

        return new TruckFactor(folder, total, authors.GetRange(0, leavers));
    }

    private sealed class Team(Contributor[] members)
    {
        public Contributor[] Members { get; } = members;
    }

    /// <summary>The first <paramref name="length"/> characters of the path of a file in it.</summary>
    private sealed class Folder(string path, int length)
    {
        public string Path { get; } = path;

        public int Length { get; } = length;

        public int Folders { get; set; }

        public bool HasFiles { get; set; }

        public Dictionary<Team, int>? Source { get; set; }

        public Dictionary<Team, int>? Others { get; set; }
    }

    private sealed class SameMembers : IEqualityComparer<Contributor[]>
    {
        public bool Equals(Contributor[]? x, Contributor[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Contributor[] members)
        {
            var hash = 0;
            foreach (var member in members)
            {
                hash = (hash * 7919) + member.Number;
            }

            return hash;
        }
    }
}
