namespace CodeCity.History;

/// <summary>A name after .mailmap, within one repository. Never a bot.</summary>
internal sealed class Person(string name)
{
    public string Name { get; } = name;

    /// <summary>Of all the commits that they wrote or co-wrote, in Unix seconds. 0 if none has a sound date.</summary>
    public long LastCommit { get; set; }

    /// <summary>As their commits spell them. They never reach a manifest.</summary>
    public List<string> Addresses { get; } = [];
}

/// <summary>Who made each commit of a log, and whether its date can be believed.</summary>
internal sealed class Credits
{
    private const long Day = 24 * 60 * 60;
    private const long Year = 365 * Day;

    /// <summary>So many of the last commits tell when a history ends, whatever one of them claims.</summary>
    private const int LastCommits = 100;

    private readonly CommitLog _log;
    private readonly string[] _names;

    /// <summary>For each identity, its person, or nobody for a bot. Most commits share one of these arrays.</summary>
    private readonly Person[][] _alone;
    private readonly long _horizon;

    public Credits(CommitLog log, Mailmap mailmap)
    {
        _log = log;
        _horizon = HorizonOf(log.Commits);
        var identities = log.Authors.Values;
        (_names, _alone) = (new string[identities.Count], new Person[identities.Count][]);
        var people = new Dictionary<string, Person[]>();
        for (var index = 0; index < identities.Count; index++)
        {
            var name = _names[index] = mailmap.NameOf(identities[index]);
            _alone[index] = Bots.Include(name, identities[index].Email)
                ? []
                : people.GetValueOrDefault(name) ?? (people[name] = [new Person(name)]);
            // Where .mailmap gives the name, it has settled who that is: several people may share a relay's address.
            if (_alone[index] is [var person] && identities[index].Email != "" && name == identities[index].Name)
            {
                person.Addresses.Add(identities[index].Email);
            }
        }

        foreach (var commit in log.Commits)
        {
            foreach (var person in PeopleOf(commit))
            {
                person.LastCommit = Math.Max(person.LastCommit, SoundTimeOf(commit));
            }
        }
    }

    public CommitSummary Summarise(Commit commit) =>
        new(commit.Id, _names[commit.Author], commit.Time is { } time ? UnixTime.ToDate(time) : null)
        {
            People = PeopleOf(commit),
            SoundTime = SoundTimeOf(commit),
            Size = commit.IsMerge ? int.MaxValue : commit.Changes.Length,
        };

    /// <summary>
    /// The last believable moment. The clock is all that can tell a wrong date on the newest commit from a project
    /// that woke up. If every date lies ahead, it is the clock that is wrong.
    /// </summary>
    private static long HorizonOf(List<Commit> commits)
    {
        var tomorrow = DateTimeOffset.UtcNow.ToUnixTimeSeconds() + Day;
        var end = 0L;
        for (var index = Math.Max(0, commits.Count - LastCommits); index < commits.Count; index++)
        {
            end = commits[index].Time is { } time && time <= tomorrow ? Math.Max(end, time) : end;
        }

        return end == 0 ? UnixTime.LastSecondOfYear9999 : Math.Min(tomorrow, end + Year);
    }

    /// <summary>A date in 1970 is a clock that was never set.</summary>
    private long SoundTimeOf(Commit commit) => commit.Time is { } time && time >= Year && time <= _horizon ? time : 0;

    private Person[] PeopleOf(Commit commit)
    {
        var people = _alone[commit.Author];
        foreach (var coauthor in commit.Coauthors)
        {
            if (_alone[coauthor] is [var person] && Array.IndexOf(people, person) < 0
                && !IsOwnAddress(coauthor, commit.Author))
            {
                people = [.. people, person];
            }
        }

        return people;
    }

    /// <summary>A squashed pull request often names its own author again, under another spelling.</summary>
    private bool IsOwnAddress(int coauthor, int author) => _log.Authors.ValueOf(author).Email is not "" and var email
        && email.Equals(_log.Authors.ValueOf(coauthor).Email, StringComparison.OrdinalIgnoreCase);
}
