using System.IO.Hashing;
using CodeCity.Files;
using CodeCity.Git;

namespace CodeCity.Changes;

/// <param name="Similarity">In percent.</param>
internal sealed record Rename(string From, string To, int Similarity);

/// <summary>
/// Pairs removed files with added ones by the rules of `git diff -M`. Git cannot be asked, since it knows nothing of a
/// file that was moved and not staged.
/// </summary>
internal sealed class RenameFinder(List<FileVersion> removed, List<FileVersion> added, CancellationToken cancellation)
{
    private const double LeastShare = 0.5;
    private const double LeastShareOfNamesakes = 0.75;
    private const int LongestPiece = 64;
    private const int CandidatesOfAFile = 4;

    private readonly List<Rename> _renames = [];
    private readonly HashSet<string> _paired = [];

    public List<Rename> Find()
    {
        PairEquals();
        PairNamesakes();
        PairSimilar();
        return _renames;
    }

    private static string NameOf(FileVersion file) => Folders.NameOf(file.Path).ToString();

    private void Pair(FileVersion from, FileVersion to, double share)
    {
        _paired.UnionWith([from.Path, to.Path]);
        _renames.Add(new Rename(from.Path, to.Path, (int)(100 * share)));
    }

    private bool IsFree(FileVersion file) => !_paired.Contains(file.Path);

    private void PairEquals()
    {
        var equals = removed.GroupBy(file => file.Id).ToDictionary(group => group.Key, group => group.ToList());
        foreach (var to in added)
        {
            if (equals.GetValueOrDefault(to.Id) is [_, ..] sources)
            {
                var best = Math.Max(0, sources.FindIndex(from => NameOf(from) == NameOf(to)));
                Pair(sources[best], to, 1);
                sources.RemoveAt(best);
            }
        }
    }

    /// <summary>Most renames keep the name, and these need no search.</summary>
    private void PairNamesakes()
    {
        var (sources, targets) = (removed.Where(IsFree).ToLookup(NameOf), added.Where(IsFree).ToLookup(NameOf));
        foreach (var group in sources)
        {
            if (group.ToArray() is [var from] && targets[group.Key].ToArray() is [var to])
            {
                var (before, after) = (PiecesOf(from), PiecesOf(to));
                var shared = before.Bytes.Sum(piece => Math.Min(piece.Value, after.Bytes.GetValueOrDefault(piece.Key)));
                if (Share(shared, before.Size, after.Size) is >= LeastShareOfNamesakes and var share)
                {
                    Pair(from, to, share);
                }
            }
        }
    }

    private void PairSimilar()
    {
        var (sources, targets) = (removed.FindAll(IsFree), added.FindAll(IsFree));
        if ((long)sources.Count * targets.Count is 0 or > FileChange.RenameLimit * FileChange.RenameLimit)
        {
            return;
        }

        var sizes = new int[sources.Count];
        var holders = new Dictionary<ulong, List<(int Source, int Bytes)>>();
        for (var source = 0; source < sources.Count; source++)
        {
            (sizes[source], var pieces) = PiecesOf(sources[source]);
            foreach (var (piece, bytes) in pieces)
            {
                (holders.GetValueOrDefault(piece) ?? (holders[piece] = [])).Add((source, bytes));
            }
        }

        var candidates = new List<Candidate>();
        foreach (var to in targets)
        {
            var (size, pieces) = PiecesOf(to);
            var shared = new int[sources.Count];
            foreach (var (piece, bytes) in pieces)
            {
                holders.GetValueOrDefault(piece)?.ForEach(each => shared[each.Source] += Math.Min(bytes, each.Bytes));
            }

            var found = sources.Select((from, at) => new Candidate(from, to, Share(shared[at], sizes[at], size)));
            candidates.AddRange(Best(found.Where(each => each.Share >= LeastShare)).Take(CandidatesOfAFile));
        }

        foreach (var (from, to, share) in Best(candidates).Where(each => IsFree(each.From) && IsFree(each.To)))
        {
            Pair(from, to, share);
        }
    }

    private static IEnumerable<Candidate> Best(IEnumerable<Candidate> candidates) =>
        candidates.OrderByDescending(each => (each.Share, NameOf(each.From) == NameOf(each.To)));

    private static double Share(int shared, int size, int otherSize) =>
        shared / (double)Math.Max(1, Math.Max(size, otherSize));

    /// <summary>A file as a bag of its lines, long ones cut up, with the bytes that each line takes in all.</summary>
    private (int Size, Dictionary<ulong, int> Bytes) PiecesOf(FileVersion file)
    {
        cancellation.ThrowIfCancellationRequested();
        var content = file.Read() ?? [];
        var isText = !Side.IsBinary(content);
        var pieces = new Dictionary<ulong, int>();
        Span<byte> piece = stackalloc byte[LongestPiece];
        var length = 0;
        for (var index = 0; index < content.Length; index++)
        {
            if (isText && content[index] == '\r' && content.AsSpan(index).StartsWith("\r\n"u8))
            {
                continue;
            }

            piece[length++] = content[index];
            if (content[index] == '\n' || length == LongestPiece || index == content.Length - 1)
            {
                var hash = XxHash3.HashToUInt64(piece[..length]);
                pieces[hash] = pieces.GetValueOrDefault(hash) + length;
                length = 0;
            }
        }

        return (content.Length, pieces);
    }

    private sealed record Candidate(FileVersion From, FileVersion To, double Share);
}
