namespace CodeCity.Insights.Past;

/// <summary>Two tracked files that change together, by their indices.</summary>
/// <param name="SharedLastYear">How many of the shared commits are in the last year.</param>
internal sealed record CoChange(int A, int B, int Shared, double Degree, int SharedLastYear);

internal static class CoChanges
{
    /// <summary>A larger commit is a sweep, such as a reformatting, and says nothing about any two files.</summary>
    private const int MaxCommitSize = 30;
    private const int MinShared = 5;
    private const int MinDegreePercent = 30;

    /// <summary>Highest degree first.</summary>
    public static List<CoChange> In(CommitTable table)
    {
        var files = table.OfFiles;
        var small = new int[files.Length];
        var (shared, lately, partners) = (new int[files.Length], new int[files.Length], new List<int>());
        // For each commit, the files so far that it touches, as a linked list within two arrays. Link 0 is the end.
        var links = files.Sum(commits => commits.Length) + 1;
        var (head, next, fileAt, used) = (new int[table.Commits.Count], new int[links], new int[links], 0);
        var pairs = new List<CoChange>();
        for (var file = 0; file < files.Length; file++)
        {
            if (files[file].Length < MinShared)
            {
                continue;
            }

            foreach (var number in files[file])
            {
                if (table.Commits[number] is not { Size: <= MaxCommitSize } commit)
                {
                    continue;
                }

                small[file]++;
                for (var link = head[number]; link != 0; link = next[link])
                {
                    lately[fileAt[link]] += commit.SoundTime > table.Newest - Calendar.Year ? 1 : 0;
                    if (shared[fileAt[link]]++ == 0)
                    {
                        partners.Add(fileAt[link]);
                    }
                }

                used++;
                (fileAt[used], next[used], head[number]) = (file, head[number], used);
            }

            foreach (var other in partners)
            {
                var both = small[file] + small[other];
                if (shared[other] >= MinShared && 200L * shared[other] >= (long)MinDegreePercent * both)
                {
                    pairs.Add(new CoChange(other, file, shared[other], 2.0 * shared[other] / both, lately[other]));
                }

                (shared[other], lately[other]) = (0, 0);
            }

            partners.Clear();
        }

        pairs.Sort((x, y) => x.Degree != y.Degree ? y.Degree.CompareTo(x.Degree)
            : x.Shared != y.Shared ? y.Shared - x.Shared
            : x.A != y.A ? x.A - y.A : x.B - y.B);
        return pairs;
    }
}
