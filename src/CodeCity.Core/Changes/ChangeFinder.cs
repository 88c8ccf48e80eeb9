using CodeCity.Git;
using CodeCity.Git.Library;
using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>
/// Finds the changed files from one base. While the working tree is edited, what it learnt of committed content stays
/// true, so it reads only the uncommitted files again.
/// </summary>
internal sealed class ChangeFinder
{
    private Dictionary<(ObjectId?, ObjectId?), (int Added, int Removed)?> _counts = [];
    private (ObjectId Target, string[] Paths)? _committed;
    private (List<(string, ObjectId)> Files, List<Rename> Found)? _renames;

    /// <param name="deleted">Whether a committed file that the target's scan lacks was deleted on disk.</param>
    public List<ChangedFile> Find(
        Side before, Side after, IObjectReader reader, Func<string, bool> deleted, CancellationToken cancellation)
    {
        var (removed, added) = (new List<FileVersion>(), new List<FileVersion>());
        var pairs = new List<(FileVersion? Old, FileVersion? New, Rename? Rename)>();
        var suspects = Suspects(before, after, reader);
        foreach (var path in suspects.Where(path => !before.IsNested(path) && !after.IsNested(path)))
        {
            cancellation.ThrowIfCancellationRequested();
            // A file that one state only leaves out of its scan has been neither added nor removed.
            switch (before.File(path), after.File(path))
            {
                case ({ } old, { } now):
                    var (from, to) = (before.VersionOf(old), after.VersionOf(now));
                    pairs.AddRange(from.Id == to.Id ? [] : [(from, to, null)]);
                    break;
                case (null, { } now) when before.BlobAt(path) is null || before.IsLink(path):
                    added.Add(after.VersionOf(now));
                    break;
                case ({ } old, null) when after.BlobAt(path) is null || after.IsLink(path) || deleted(path):
                    removed.Add(before.VersionOf(old));
                    break;
            }
        }

        var (sources, targets) = (removed.ToDictionary(file => file.Path), added.ToDictionary(file => file.Path));
        foreach (var rename in RenamesOf(removed, added, cancellation))
        {
            sources.Remove(rename.From, out var from);
            targets.Remove(rename.To, out var to);
            pairs.Add((from, to, rename));
        }

        pairs.AddRange(sources.Values.Select(file => ((FileVersion?)file, (FileVersion?)null, (Rename?)null)));
        pairs.AddRange(targets.Values.Select(file => ((FileVersion?)null, (FileVersion?)file, (Rename?)null)));
        var counts = new Dictionary<(ObjectId?, ObjectId?), (int Added, int Removed)?>();
        var files = pairs.ConvertAll(pair =>
        {
            cancellation.ThrowIfCancellationRequested();
            var key = (pair.Old?.Id, pair.New?.Id);
            var lines = _counts.TryGetValue(key, out var known) ? known : CountLines(pair.Old, pair.New);
            // A file on disk may have changed again since it got its id.
            if (pair.New is not { IsStored: false })
            {
                counts[key] = lines;
            }

            return Describe(pair.Old?.File, pair.New?.File, pair.Rename, lines);
        });
        _counts = counts;
        files.Sort((a, b) => Utf8Order.Compare(a.Path, b.Path));
        return files;
    }

    private static (int Added, int Removed)? CountLines(FileVersion? old, FileVersion? now)
    {
        static int Lines(byte[] text) => text.AsSpan().Count((byte)'\n') + (text is [.., not (byte)'\n'] ? 1 : 0);

        if (old?.Id == now?.Id)
        {
            return now!.File.Binary ? null : (0, 0);
        }

        if (old?.File.Binary == true || now?.File.Binary == true
            || TextOf(old) is not { } before || TextOf(now) is not { } after)
        {
            return null;
        }

        if (before is [] || after is [])
        {
            return (Lines(after), Lines(before));
        }

        var hunks = Libgit2.Diff(before, after);
        return (hunks.Sum(hunk => hunk.Added), hunks.Sum(hunk => hunk.Removed));
    }

    /// <summary>Empty for no file. Null for one that is over the limit, or that git takes for binary.</summary>
    private static byte[]? TextOf(FileVersion? file) =>
        file is null ? [] : file.Read() is { } bytes && !Side.IsBinary(bytes) ? bytes : null;

    private static ChangedFile Describe(
        ManifestFile? old, ManifestFile? now, Rename? rename, (int Added, int Removed)? lines) => new()
        {
            Path = (now ?? old)!.Path,
            Kind = old is null ? FileChangeKind.Added
                : now is null ? FileChangeKind.Removed
                : rename is not null ? FileChangeKind.Renamed
                : (now.Lines - old.Lines ?? now.Bytes - old.Bytes) switch
                {
                    > 0 => FileChangeKind.Grown,
                    < 0 => FileChangeKind.Shrunk,
                    _ => FileChangeKind.Edited,
                },
            From = rename?.From,
            Similarity = rename?.Similarity,
            LinesAdded = lines?.Added,
            LinesRemoved = lines?.Removed,
            Before = old is null ? null : new FileSize(old.Bytes ?? 0, old.Lines),
            After = now is null ? null : new FileSize(now.Bytes ?? 0, now.Lines),
            Language = (now ?? old)!.Language,
        };

    /// <summary>What the two commits differ in, what is not committed, and what is gone.</summary>
    private SortedSet<string> Suspects(Side before, Side after, IObjectReader reader)
    {
        if (_committed?.Target != after.Commit)
        {
            var changes = reader.Diff([new CommitPair(after.Commit, before.Commit)], Renames.None) is [var found]
                ? found
                : throw new CodeCityException(
                    "This clone lacks folders that the comparison needs. Clone again without --filter.");
            _committed = (after.Commit, [.. changes
                .Where(change => change.Path.StartsWith(after.Prefix, StringComparison.Ordinal))
                .Select(change => change.Path[after.Prefix.Length..])]);
        }

        var suspects = new SortedSet<string>(_committed.Value.Paths, Utf8Order.Comparer);
        var (old, now, next) = (before.Scan.Manifest.Files, after.Scan.Manifest.Files, 0);
        suspects.UnionWith(now.Where(file => file.Status != FileStatus.Committed).Select(file => file.Path));
        foreach (var file in old)
        {
            while (next < now.Count && Utf8Order.Compare(now[next].Path, file.Path) < 0)
            {
                next++;
            }

            if (next == now.Count || now[next].Path != file.Path)
            {
                suspects.Add(file.Path);
            }
        }

        return suspects;
    }

    private List<Rename> RenamesOf(List<FileVersion> removed, List<FileVersion> added, CancellationToken cancellation)
    {
        var files = removed.Concat(added).Select(file => (file.Path, file.Id)).ToList();
        if (_renames?.Files.SequenceEqual(files) != true)
        {
            _renames = (files, new RenameFinder(removed, added, cancellation).Find());
        }

        return _renames!.Value.Found;
    }
}
