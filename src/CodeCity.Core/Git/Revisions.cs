using System.Globalization;

namespace CodeCity.Git;

/// <param name="Name">As it was typed.</param>
/// <param name="Branch">The branch that checking it out would put HEAD on.</param>
/// <param name="Date">The committer date.</param>
internal sealed record Revision(string Name, ObjectId Commit, string? Branch, DateTime? Date, string Subject);

/// <summary>Finds the commit that a user means, or says why there is none.</summary>
internal static class Revisions
{
    public const string Head = "HEAD";

    private const int MaxLength = 1024;
    private const string Forms = "Give a commit, a branch, a tag, or a date such as 2024-03-01.";

    private static readonly string[] TimeFormats =
        ["yyyy-MM-dd'T'HH:mm:ssK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mm:ssK", "yyyy-MM-dd HH:mmK",
            "yyyy-MM-dd HH:mm:ss K"];

    public static Revision Resolve(IGitRepository repository, string typed)
    {
        EnsureWellFormed(typed);
        try
        {
            var (commit, branch) = Find(repository, typed);
            using var reader = repository.OpenReader();
            var subject = new CommitObject(reader.Read(commit) ?? throw Unknown(repository, typed)).Subject;
            var date = UnixTime.ToDate(repository.FirstParents(commit).First().Time);
            return new Revision(typed, commit, branch, date, subject);
        }
        catch (Exception error) when (GitException.From(error) is { } failure)
        {
            throw new CodeCityException($"The revision '{typed}' could not be read: {failure.Message}", error);
        }
    }

    /// <summary>Asks nothing of a repository, so it can come before a long clone.</summary>
    public static void EnsureWellFormed(string typed)
    {
        // After a colon, git would look into the index.
        if (typed is [] or ['-' or ':' or '^', ..] || typed.Length > MaxLength || typed.Any(char.IsControl))
        {
            throw new CodeCityException($"'{typed[..Math.Min(typed.Length, 80)]}' is no revision. {Forms}");
        }
    }

    public static IReadOnlyList<GitRef> ListTags(this IGitRepository repository) =>
        [.. repository.ListRefs().Where(each => each.Kind == RefKind.Tag)];

    public static CodeCityException AmbiguousId(string typed) =>
        new($"The revision '{typed}' is ambiguous: several ids start that way. Give more of the id.");

    private static (ObjectId Commit, string? Branch) Find(IGitRepository repository, string typed)
    {
        if (typed is Head or "@")
        {
            // A repository seen at a revision has that one as its head, but the name means what it does in HEAD~1.
            var head = repository.FindCommit(Head) ?? HeadOf(repository);
            return (head, head == repository.Info.Head ? repository.Info.Branch : null);
        }

        var name = typed.IndexOfAny(['~', '^']) is >= 0 and var end ? typed[..end] : typed;
        var branch = name.Contains("@{", StringComparison.Ordinal) ? null : repository.FindCommit("refs/heads/" + name);
        if (branch is not null && repository.FindCommit("refs/tags/" + name) is { } tag && tag != branch)
        {
            throw new CodeCityException(
                $"The revision '{typed}' is ambiguous: '{name}' is a branch and a tag. "
                + $"Write heads/{typed} or tags/{typed}.");
        }

        if (repository.FindCommit(typed) is { } commit)
        {
            return (commit, name == typed && branch == commit ? name : null);
        }

        // Like `git checkout`, it finds a branch that so far only the remote has.
        return (TimeOf(typed) is { } time
            ? LastCommitAt(repository, time, typed)
            : repository.FindCommit("refs/remotes/origin/" + typed) ?? throw Unknown(repository, typed), null);
    }

    /// <summary>A day lasts to its end. Without an offset, times are UTC, as all dates in a manifest are.</summary>
    private static long? TimeOf(string typed)
    {
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal;
        const int SecondsOfADay = 24 * 60 * 60;
        var culture = CultureInfo.InvariantCulture;
        return DateTimeOffset.TryParseExact(typed, "yyyy-MM-dd", culture, Utc, out var day)
            ? day.ToUnixTimeSeconds() + SecondsOfADay - 1
            : DateTimeOffset.TryParseExact(typed, TimeFormats, culture, Utc, out var time)
            ? time.ToUnixTimeSeconds()
            : null;
    }

    private static ObjectId LastCommitAt(IGitRepository repository, long time, string typed)
    {
        var earliest = long.MaxValue;
        foreach (var commit in repository.FirstParents(HeadOf(repository)))
        {
            if (commit.Time <= time)
            {
                return commit.Id;
            }

            earliest = Math.Min(earliest, commit.Time);
        }

        var start = UnixTime.ToDate(earliest).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        throw new CodeCityException($"There is no commit at or before {typed}: the earliest is of {start}. "
            + (ShallowRemedy(repository) ?? "Give a later date."));
    }

    private static ObjectId HeadOf(IGitRepository repository) => repository.Info.Head
        ?? throw new CodeCityException("HEAD has no commit yet. Name a branch that has one with --at.");

    private static CodeCityException Unknown(IGitRepository repository, string typed) =>
        new($"There is no revision '{typed}' in this repository. {ShallowRemedy(repository) ?? Forms}");

    private static string? ShallowRemedy(IGitRepository repository) => repository.Info.ShallowCommits.Count > 0
        ? "This is a shallow clone, and nothing is fetched: `git fetch --unshallow` gets the rest."
        : null;
}
