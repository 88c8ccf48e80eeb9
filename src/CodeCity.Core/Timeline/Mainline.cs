using System.Collections.Concurrent;
using CodeCity.Git;
using CodeCity.History;
using CodeCity.Storage;

namespace CodeCity.Timeline;

/// <summary>A commit, and how it differs from its first parent. Paths are from the top of the repository.</summary>
/// <param name="Time">The committer date, which is when this state came to be, in Unix seconds.</param>
/// <param name="IsLasting">Whether its changes hold whatever is fetched later, so that they can be cached.</param>
internal sealed record Step(
    ObjectId Id, long Time, Identity Author, string Subject, FileChange[] Changes, bool IsLasting);

/// <summary>The first-parent line up to a commit, oldest first. The first step adds every file that it has.</summary>
/// <param name="IsCut">Earlier commits exist, but a shallow or a partial clone lacks them or their trees.</param>
internal sealed record Mainline(Step[] Steps, bool IsCut)
{
    /// <summary>Neighbouring commits share delta chains in the pack, so each reader gets a run of them.</summary>
    private const int BatchSize = 512;
    private const int MaxReaders = 8;

    /// <param name="report">Hears how many commits have been read, and of how many.</param>
    public static Mainline Read(IGitRepository repository, ObjectId head, Cache? cache, Action<int, int> report)
    {
        var info = repository.Info;
        var key = $"timeline {info.Source} {info.CommonDirectory}";
        var loading = Workers.Start(() => cache?.Read(key, StepFormat.Read) ?? []);
        var line = List(repository, head, loading);
        var known = loading.Result;
        var steps = Array.ConvertAll(line, commit => known.GetValueOrDefault(commit.Id));
        var isShallow = info.ShallowCommits.Contains(line[0].Id);
        steps[0] = isShallow ? null : steps[0];

        var unknown = Enumerable.Range(0, line.Length).Where(index => steps[index] is null).Reverse().ToList();
        var first = Diff(repository, line, unknown, steps, report);
        Step[] whole = [.. steps[(first ?? 0)..].Select(step => step!)];
        if (first is not null || isShallow)
        {
            using var reader = repository.OpenReader();
            var files = TreeListing.Files(reader, whole[0].Id)
                .Select(file => new FileChange(ChangeKind.Added, file.Path, file.Blob));
            whole[0] = whole[0] with { Changes = [.. files], IsLasting = false };
        }

        if (Array.Exists(whole, step => step.IsLasting && !known.ContainsKey(step.Id)))
        {
            cache?.Write(key, writer => StepFormat.Write(writer, Array.FindAll(whole, step => step.IsLasting)));
        }

        return new Mainline(whole, IsCut: first is not null || isShallow);
    }

    private static (ObjectId Id, long Time)[] List(IGitRepository repository, ObjectId head, Task loading)
    {
        try
        {
            return [.. repository.FirstParents(head).Reverse()];
        }
        finally
        {
            loading.WaitQuietly();
        }
    }

    /// <summary>Fills in steps, newest first. Gives the newest that lacks a tree, where the line is cut.</summary>
    private static int? Diff(
        IGitRepository repository,
        (ObjectId Id, long Time)[] line,
        List<int> unknown,
        Step?[] steps,
        Action<int, int> report)
    {
        var batches = new ConcurrentQueue<int[]>(unknown.Chunk(BatchSize));
        var unreadable = new ConcurrentBag<int>();
        var done = line.Length - unknown.Count;

        void Work()
        {
            using var objects = repository.OpenReader();
            var changes = new ChangeReader(objects);
            while (unreadable.IsEmpty && batches.TryDequeue(out var batch))
            {
                var diffs = changes.Read(Array.ConvertAll(
                    batch, index => new CommitPair(line[index].Id, index > 0 ? line[index - 1].Id : null)));
                foreach (var (index, diff) in batch.Zip(diffs))
                {
                    steps[index] = Describe(objects, line[index].Id, line[index].Time, diff);
                    if (diff is { IsIncomplete: true, Changes: [] })
                    {
                        unreadable.Add(index);
                    }
                }

                report(Interlocked.Add(ref done, batch.Length), line.Length);
            }
        }

        var readers = Math.Min(batches.Count, Math.Min(Environment.ProcessorCount, MaxReaders));
        Workers.RunAll(Enumerable.Repeat(Work, readers));
        return unreadable.IsEmpty ? null : unreadable.Max();
    }

    private static Step Describe(IObjectReader objects, ObjectId id, long time, CommitDiff diff)
    {
        var commit = new CommitObject(objects.Read(id) ?? throw new GitException($"commit {id} is missing"));
        return new Step(id, time, commit.ToHeader(id).Author, commit.Subject, diff.Changes, !diff.IsIncomplete);
    }
}
