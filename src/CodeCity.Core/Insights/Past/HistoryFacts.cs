using CodeCity.Manifests;

namespace CodeCity.Insights.Past;

internal sealed record FilePast(Windows? Recent, double Churn, Ownership? Ownership);

/// <summary>All that follows from commits alone. It holds while the same files have the same commits.</summary>
internal sealed class HistoryFacts
{
    private const int MaxKeyAuthors = 10;

    /// <summary>A name with fewer commits hardly moves a figure.</summary>
    private const int MinAliasCommits = 10;

    /// <summary>Those of the manifest: every author, and then the co-authors that something refers to.</summary>
    private readonly List<Contributor> _listed;
    private readonly int[] _indices;

    /// <param name="files">Sorted by path.</param>
    public HistoryFacts(List<TrackedFile> files)
    {
        Files = files;
        var table = new CommitTable(files);
        var tally = new OwnershipTally(table);
        Pasts = new FilePast[files.Count];
        for (var index = 0; index < files.Count; index++)
        {
            var commits = files[index].Commits;
            Pasts[index] = new FilePast(
                Calendar.WindowsOf(commits, table.Newest),
                Calendar.ChurnOf(commits, table.Newest),
                tally.Of(table.OfFiles[index]));
        }

        Commits = table.Commits.Count;
        People = table.Contributors.Count(each => each.IsPerson);
        ActivePeople = table.Contributors.Count(each => each.IsActive);
        Activity = Calendar.ActivityOf(table, Pasts);
        CoChanges = Past.CoChanges.In(table);

        _listed = [];
        _indices = new int[table.Contributors.Length];
        Array.Fill(_indices, -1);
        foreach (var author in table.Contributors.Where(each => each.IsAuthor)
            .Concat(Pasts.Select(past => past.Ownership?.Main).OfType<Contributor>()))
        {
            Enlist(author);
        }

        var factors = TruckFactors.Of(files, Pasts, table.Contributors.Length);
        Directories = factors.ConvertAll(Describe);
        Aliases = factors is [var root, ..] ? AliasesOf(root.Leavers, table.Contributors) : null;
    }

    public List<TrackedFile> Files { get; }

    /// <summary>One for each of <see cref="Files"/>.</summary>
    public FilePast[] Pasts { get; }

    public List<CoChange> CoChanges { get; }

    public List<ManifestDirectory> Directories { get; }

    public Activity? Activity { get; }

    /// <summary>Two names with one address, the first of them in the truck factor. Null if there are none.</summary>
    public string[]? Aliases { get; }

    public int Commits { get; }

    public int People { get; }

    public int ActivePeople { get; }

    /// <summary>The index of a main author in <see cref="Authors"/>.</summary>
    public int IndexOf(Contributor main) => _indices[main.Number];

    /// <param name="files">With their main authors.</param>
    public Author[] Authors(ManifestFile[] files)
    {
        var (owned, lines) = (new int[_listed.Count], new long[_listed.Count]);
        foreach (var file in files)
        {
            if (file.MainAuthor is { } main && Roles.IsOwn(file.Role))
            {
                owned[main]++;
                lines[main] += file.Lines ?? 0;
            }
        }

        var authors = new Author[_listed.Count];
        for (var index = 0; index < authors.Length; index++)
        {
            var each = _listed[index];
            authors[index] = new Author
            {
                Name = ManifestBuilder.PublicName(each.Name),
                Bot = each.IsPerson ? null : true,
                CoauthorOnly = each.IsAuthor ? null : true,
                Commits = each.Commits,
                LastCommit = each.LastCommit == 0 ? null : UnixTime.ToDate(each.LastCommit),
                Active = each.IsPerson ? each.IsActive : null,
                OwnedFiles = owned[index] == 0 ? null : owned[index],
                OwnedLines = owned[index] == 0 ? null : lines[index],
            };
        }

        return authors;
    }

    private static string[]? AliasesOf(List<Contributor> leavers, Contributor[] all)
    {
        var busy = Array.FindAll(all, each => each is { Commits: >= MinAliasCommits, Addresses: not null });
        foreach (var leaver in leavers)
        {
            var addresses = new HashSet<string>(leaver.Addresses!, StringComparer.OrdinalIgnoreCase);
            if (Array.Find(busy, other => other != leaver && other.Addresses!.Exists(addresses.Contains)) is { } alias)
            {
                return [leaver.Name, alias.Name];
            }
        }

        return null;
    }

    private int Enlist(Contributor contributor)
    {
        if (_indices[contributor.Number] < 0)
        {
            _indices[contributor.Number] = _listed.Count;
            _listed.Add(contributor);
        }

        return _indices[contributor.Number];
    }

    private ManifestDirectory Describe(TruckFactor folder)
    {
        var keyAuthors = new int[Math.Min(folder.Leavers.Count, MaxKeyAuthors)];
        for (var turn = 0; turn < keyAuthors.Length; turn++)
        {
            keyAuthors[turn] = Enlist(folder.Leavers[turn]);
        }

        return new ManifestDirectory
        {
            Path = folder.Folder,
            Files = folder.Files,
            TruckFactor = folder.Leavers.Count,
            KeyAuthors = keyAuthors,
            ActiveKeyAuthors = folder.Leavers.Count(person => person.IsActive),
        };
    }
}
