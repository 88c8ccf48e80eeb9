using System.Buffers.Text;
using System.Text;

namespace CodeCity.Git.Executable;

/// <summary>Asks long-running `cat-file` and `diff-tree` processes, each started when it is first needed.</summary>
internal sealed class ExecutableReader(GitContext context) : IObjectReader
{
    /// <summary>diff-tree echoes a line that is no id, and flushes, which marks the end of its answers.</summary>
    private const char EndMark = '#';
    private const int Died = 128;

    private readonly GitProcess?[] _differs = new GitProcess?[(int)Renames.Similar + 1];
    private GitProcess? _contents;
    private GitProcess? _sizes;

    /// <summary>Above the threshold, git streams a packed blob that is no delta instead of loading it.</summary>
    private GitProcess Contents => _contents ??=
        new GitProcess(context, ["-c", "core.bigFileThreshold=8m", "cat-file", "--batch=%(objectsize)"]);

    public bool Contains(ObjectId id) =>
        AskSize(_sizes ??= new GitProcess(context, ["cat-file", "--batch-check=%(objectsize)"]), id) is not null;

    public byte[]? Read(ObjectId id)
    {
        if (AskSize(Contents, id) is not { } size)
        {
            return null;
        }

        var raw = Contents.Output.ReadBytes(checked((int)size));
        Contents.Output.Read('\n');
        return raw;
    }

    public Stream? OpenBlob(ObjectId id) => AskSize(Contents, id) is { } size
        ? new PipedBlob(Contents, size, abandon: () => Interlocked.Exchange(ref _contents, null)?.Dispose())
        : null;

    public IReadOnlyList<FileChange[]> Diff(IReadOnlyList<CommitPair> pairs, Renames renames)
    {
        var git = _differs[(int)renames] ??=
            new GitProcess(context, ["diff-tree", "--stdin", "--always", "--root", "-r", .. RawDiff.Flags(renames)]);
        var request = new StringBuilder();
        foreach (var (commit, parent) in pairs)
        {
            request.Append(commit.ToString()).Append(parent is null ? "" : " " + parent).Append('\n');
        }

        // Git answers while it reads, so writing from this thread could fill both pipes.
        var sent = Task.Run(() => git.Send(request.Append(EndMark).Append('\n').ToString()));
        var diffs = new List<FileChange[]>(pairs.Count);
        while (git.Output.Peek() != EndMark && git.Output.TryRead('\0', out var id))
        {
            if (ObjectId.Parse(id) != pairs[diffs.Count].Commit)
            {
                throw new GitException($"git passed over commit {pairs[diffs.Count].Commit}");
            }

            diffs.Add(RawDiff.Read(git.Output));
        }

        sent.Wait();
        if (!git.Output.TryRead('\n', out _))
        {
            _differs[(int)renames] = null;
            using (git)
            {
                return git.WaitForExit() == Died ? diffs : throw git.Failure();
            }
        }

        return diffs;
    }

    public void Dispose()
    {
        foreach (var git in _differs.Append(_contents).Append(_sizes))
        {
            git?.Dispose();
        }
    }

    private static long? AskSize(GitProcess git, ObjectId id)
    {
        git.Send($"{id}\n");
        if (!git.Output.TryRead('\n', out var answer))
        {
            git.WaitForExit();
            throw git.Failure();
        }

        return !answer.EndsWith(" missing"u8) && Utf8Parser.TryParse(answer, out long size, out _) ? size : null;
    }
}
