using System.Text.RegularExpressions;
using CodeCity.Code;
using CodeCity.Files;
using CodeCity.History;
using CodeCity.Insights;

namespace CodeCity.Manifests;

/// <summary>Turns what a scan has found so far into a manifest.</summary>
internal static partial class ManifestBuilder
{
    public static Manifest Build(
        string name,
        Inventory inventory,
        CodeLayer? code,
        IEnumerable<ManifestRepository> repositories,
        IEnumerable<ScanWarning> warnings)
    {
        var measured = inventory.Files.FindAll(file => file.Measure is not null);
        var names = new HashSet<string>();
        foreach (var commit in measured.SelectMany(file => file.Commits ?? []))
        {
            names.Add(commit.Author);
        }

        string[] authors = [.. names.Order(Utf8Order.Comparer)];
        var earlier = measured.Find(file => file.Entry is not null)?.Entry!.Authors;
        authors = earlier is not null && earlier.SequenceEqual(authors) ? earlier : authors;
        var tally = new AuthorTally(authors);
        var files = measured.ConvertAll(file => (file.Entry = EntryOf(file, authors, tally, code)).File);
        return new Manifest
        {
            FormatVersion = Manifest.CurrentFormat,
            Name = name,
            Repositories = [.. repositories.OrderBy(repository => repository.Path, Utf8Order.Comparer)],
            Authors = Array.ConvertAll(authors, author => new Author { Name = PublicName(author) }),
            Files = files,
            Findings = code?.CycleFindings,
            Skipped = Skipped(inventory),
            Warnings = [.. warnings.OrderBy(warning => warning.Path ?? "", Utf8Order.Comparer)],
        };
    }

    /// <summary>A manifest holds no e-mail address, so one in a name loses its domain.</summary>
    public static string PublicName(string author) =>
        author.Contains('@') ? EmailDomain().Replace(author, "") : author == "" ? "(no name)" : author;

    /// <summary>A file that is the same as in the last manifest stays the same object.</summary>
    private static Entry EntryOf(ListedFile file, string[] authors, AuthorTally tally, CodeLayer? code)
    {
        var known = file.Entry?.Authors == authors && (code is not null || file.Entry.Code is null) ? file.Entry : null;
        if (known is not null && known.Code == code?.Identity)
        {
            return known;
        }

        var plain = known?.File ?? Describe(file, tally);
        var whole = code?.AddTo(plain, file.Code) ?? plain;
        return new Entry(whole == plain ? plain : whole, authors, code?.Identity);
    }

    private static ManifestFile Describe(ListedFile file, AuthorTally tally)
    {
        var measure = file.Measure!;
        var name = Folders.NameOf(file.Path);
        var language = measure.Lines is null ? null : Languages.Known.Of(name, measure.Interpreter);
        var (created, modified) = DatesOf(file);
        var isGenerated = file.Attributes.Generated ?? Provenance.Known.IsGenerated(name, language, measure);
        var isVendored = file.Attributes.Vendored ?? file.IsInVendorFolder;
        return new ManifestFile
        {
            Path = file.Path,
            Bytes = measure.Bytes,
            Lines = measure.Lines,
            Binary = measure.Lines is null,
            Language = language,
            Generated = isGenerated ? true : null,
            Vendored = isVendored ? true : null,
            Role = Roles.Of(file.Path, language, isGenerated, isVendored),
            Status = file.Status,
            Created = created,
            Modified = modified,
            Commits = file.Commits?.Length,
            Authors = file.Commits is null ? null : tally.Count(file.Commits),
        };
    }

    /// <summary>A committed file's times on disk tell only when it was checked out, so they never stand in.</summary>
    private static (DateTime? Created, DateTime? Modified) DatesOf(ListedFile file)
    {
        var onDisk = UnixTime.WholeSeconds(file.Disk.Modified);
        var commits = file.Commits ?? [];
        if (commits.Length == 0 && file.Status is FileStatus.New or null)
        {
            return (UnixTime.WholeSeconds(file.Disk.Born), onDisk);
        }

        var latest = commits is [var newest, ..] ? newest.Date : null;
        return (
            Array.FindLast(commits, commit => commit.Date is not null)?.Date,
            file.Status is FileStatus.Edited or FileStatus.New ? onDisk : latest);
    }

    private static List<SkippedItem> Skipped(Inventory inventory)
    {
        var skipped = inventory.UnreadableFolders
            .ConvertAll(path => new SkippedItem { Path = path, Reason = SkipReason.Unreadable });
        foreach (var file in inventory.Files)
        {
            SkipReason? reason = file.Disk.Kind switch
            {
                EntryKind.Symlink => SkipReason.Symlink,
                EntryKind.Special => SkipReason.Special,
                EntryKind.Unreadable => SkipReason.Unreadable,
                _ => null,
            };
            if (reason is { } known)
            {
                skipped.Add(new SkippedItem { Path = file.Path, Reason = known });
            }
        }

        skipped.Sort((a, b) => Utf8Order.Compare(a.Path, b.Path));
        return skipped;
    }

    [GeneratedRegex(@"(?<=\S)@(\(none\)|[\w.-]*\w(\.\(none\))?)")]
    private static partial Regex EmailDomain();

    /// <summary>A file's entry, with the authors that it numbers and the identity of its code layer.</summary>
    public sealed record Entry(ManifestFile File, string[] Authors, object? Code);

    private sealed class AuthorTally
    {
        private readonly Dictionary<string, int> _indices = [];
        private readonly int[] _counts;
        private readonly List<int> _seen = [];

        public AuthorTally(string[] authors)
        {
            _counts = new int[authors.Length];
            foreach (var author in authors)
            {
                _indices[author] = _indices.Count;
            }
        }

        public FileAuthor[] Count(CommitSummary[] commits)
        {
            foreach (var commit in commits)
            {
                var index = _indices[commit.Author];
                if (_counts[index]++ == 0)
                {
                    _seen.Add(index);
                }
            }

            _seen.Sort((a, b) => _counts[a] == _counts[b] ? a - b : _counts[b] - _counts[a]);
            var shares = new FileAuthor[_seen.Count];
            for (var rank = 0; rank < shares.Length; rank++)
            {
                shares[rank] = new FileAuthor { Author = _seen[rank], Commits = _counts[_seen[rank]] };
                _counts[_seen[rank]] = 0;
            }

            _seen.Clear();
            return shares;
        }
    }
}
