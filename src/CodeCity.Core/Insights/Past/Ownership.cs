namespace CodeCity.Insights.Past;

/// <summary>Who knows one file. Its commits here are those with a person, as author or co-author.</summary>
/// <param name="MainCommits">Those that <paramref name="Main"/> wrote or co-wrote.</param>
/// <param name="AloneCommits">Those that nobody else took part in.</param>
/// <param name="AtRisk">Those that no active person would know, if the one who knows most left.</param>
/// <param name="Authors">By degree of authorship, in the order of their numbers.</param>
internal sealed record Ownership(
    Contributor Main,
    int Commits,
    int MainCommits,
    int AloneCommits,
    int AtRisk,
    int People,
    int ActivePeople,
    Contributor[] Authors)
{
    public bool IsIsland(Thresholds thresholds) => (double)AloneCommits / Commits >= thresholds.IslandShare;
}

/// <summary>Finds the ownership of one file after another, with one set of counters.</summary>
internal sealed class OwnershipTally(CommitTable table)
{
    // The weights and both limits are those of Avelino, Passos, Hora and Valente (ICPC 2016).
    private const double BaseDegree = 3.293;
    private const double PerCreation = 1.098;
    private const double PerOwnCommit = 0.164;
    private const double PerLogOfOthers = -0.321;
    private const double MinShareOfHighestDegree = 0.75;

    private readonly Counts[] _counts = new Counts[table.Contributors.Length];
    private readonly List<Contributor> _seen = [];

    /// <summary>Null if only bots wrote it.</summary>
    public Ownership? Of(int[] commits)
    {
        var (byPeople, forgotten) = (0, 0);
        foreach (var commit in commits)
        {
            if (table.People[commit] is [_, ..] people)
            {
                byPeople++;
                forgotten += Count(people) ? 0 : 1;
            }
        }

        if (byPeople == 0)
        {
            return null;
        }

        var (main, active, mostAsOnlyActive) = (_seen[0], 0, 0);
        foreach (var person in _seen)
        {
            main = Outranks(person, main) ? person : main;
            active += person.IsActive ? 1 : 0;
            mostAsOnlyActive = Math.Max(mostAsOnlyActive, _counts[person.Number].AsOnlyActive);
        }

        var counts = _counts[main.Number];
        var authors = Authors(table.People[commits[^1]], byPeople);
        var ownership = new Ownership(
            main, byPeople, counts.Commits, counts.Alone, forgotten + mostAsOnlyActive, _seen.Count, active, authors);
        foreach (var person in _seen)
        {
            _counts[person.Number] = default;
        }

        _seen.Clear();
        return ownership;
    }

    /// <summary>Counts one commit, and tells whether any of its people is active.</summary>
    private bool Count(Contributor[] people)
    {
        var (active, lastActive) = (0, 0);
        foreach (var person in people)
        {
            if (_counts[person.Number].Commits++ == 0)
            {
                _seen.Add(person);
            }

            (active, lastActive) = person.IsActive ? (active + 1, person.Number) : (active, lastActive);
        }

        _counts[people[0].Number].Led++;
        _counts[people[0].Number].Alone += people.Length == 1 ? 1 : 0;
        _counts[lastActive].AsOnlyActive += active == 1 ? 1 : 0;
        return active > 0;
    }

    private bool Outranks(Contributor one, Contributor other)
    {
        var (ours, theirs) = (_counts[one.Number], _counts[other.Number]);
        return ours.Commits != theirs.Commits ? ours.Commits > theirs.Commits
            : ours.Led != theirs.Led ? ours.Led > theirs.Led
            : one.Number < other.Number;
    }

    private Contributor[] Authors(Contributor[] creators, int commits)
    {
        var highest = 0.0;
        foreach (var person in _seen)
        {
            ref var counts = ref _counts[person.Number];
            counts.Degree = BaseDegree + (Array.IndexOf(creators, person) >= 0 ? PerCreation : 0)
                + (PerOwnCommit * counts.Commits) + (PerLogOfOthers * Math.Log(1 + commits - counts.Commits));
            highest = Math.Max(highest, counts.Degree);
        }

        var authors = _seen.FindAll(person => _counts[person.Number].Degree is >= BaseDegree and var degree
            && degree > MinShareOfHighestDegree * highest);
        authors.Sort((a, b) => a.Number - b.Number);
        return [.. authors];
    }

    private struct Counts
    {
        public int Commits;
        public int Led;
        public int Alone;
        public int AsOnlyActive;
        public double Degree;
    }
}
