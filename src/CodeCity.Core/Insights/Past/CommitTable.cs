using CodeCity.History;
using CodeCity.Manifests;

namespace CodeCity.Insights.Past;

/// <summary>A file that has commits.</summary>
/// <param name="Commits">Newest first.</param>
internal sealed record TrackedFile(string Path, FileRole Role, CommitSummary[] Commits);

/// <summary>One name across all the repositories of a city.</summary>
internal sealed class Contributor(string name)
{
    public string Name { get; } = name;

    /// <summary>Its place in <see cref="CommitTable.Contributors"/>.</summary>
    public int Number { get; set; }

    /// <summary>False for one whom only Co-authored-by lines name.</summary>
    public bool IsAuthor { get; set; }

    /// <summary>False for a bot.</summary>
    public bool IsPerson { get; set; }

    public bool IsActive { get; set; }

    public int Commits { get; set; }

    public long LastCommit { get; set; }

    /// <summary>Those of the first repository that knows the name.</summary>
    public List<string>? Addresses { get; set; }
}

/// <summary>The commits of some files and their contributors, each once and with a number.</summary>
internal sealed class CommitTable
{
    private readonly Dictionary<string, Contributor> _byName = [];
    private readonly Dictionary<Person[], Contributor[]> _teams = [];

    public CommitTable(List<TrackedFile> files)
    {
        var numbers = new Dictionary<object, int>(ReferenceEqualityComparer.Instance);
        OfFiles = new int[files.Count][];
        for (var file = 0; file < files.Count; file++)
        {
            var commits = files[file].Commits;
            var row = OfFiles[file] = new int[commits.Length];
            for (var index = 0; index < commits.Length; index++)
            {
                if (!numbers.TryGetValue(commits[index], out row[index]))
                {
                    row[index] = numbers[commits[index]] = Commits.Count;
                    Add(commits[index]);
                }
            }
        }

        Contributors = [.. _byName.Values];
        Array.Sort(Contributors, (a, b) =>
            a.IsAuthor == b.IsAuthor ? Utf8Order.Compare(a.Name, b.Name) : a.IsAuthor ? -1 : 1);
        for (var number = 0; number < Contributors.Length; number++)
        {
            var contributor = Contributors[number];
            contributor.Number = number;
            contributor.IsActive = contributor.IsPerson && contributor.LastCommit > Newest - Calendar.Year;
        }
    }

    public List<CommitSummary> Commits { get; } = [];

    /// <summary>For each commit, its people. Its author comes first, unless that is a bot.</summary>
    public List<Contributor[]> People { get; } = [];

    /// <summary>For each file, the numbers of its commits, newest first.</summary>
    public int[][] OfFiles { get; }

    /// <summary>Authors as the manifest orders them, and then those who are co-authors only.</summary>
    public Contributor[] Contributors { get; }

    /// <summary>The newest sound date, in Unix seconds. 0 if there is none.</summary>
    public long Newest { get; private set; }

    private void Add(CommitSummary commit)
    {
        if (!_teams.TryGetValue(commit.People, out var team))
        {
            team = _teams[commit.People] = Array.ConvertAll(commit.People, Enrol);
        }

        Commits.Add(commit);
        People.Add(team);
        Newest = Math.Max(Newest, commit.SoundTime);
        foreach (var person in team)
        {
            person.Commits++;
        }

        if (team is [var first, ..] && first.Name == commit.Author)
        {
            first.IsAuthor = true;
            return;
        }

        var bot = Named(commit.Author);
        bot.IsAuthor = true;
        bot.Commits++;
        bot.LastCommit = Math.Max(bot.LastCommit, commit.SoundTime);
    }

    private Contributor Enrol(Person person)
    {
        var contributor = Named(person.Name);
        contributor.IsPerson = true;
        contributor.Addresses ??= person.Addresses;
        contributor.LastCommit = Math.Max(contributor.LastCommit, person.LastCommit);
        return contributor;
    }

    private Contributor Named(string name) => _byName.GetValueOrDefault(name) ?? (_byName[name] = new(name));
}
