using System.Globalization;
using System.Text;
using CodeCity.Files;

namespace CodeCity.Git.Executable;

/// <summary>
/// A checkout read through git's plumbing. Only the questions in <see cref="Open"/>, and those about refs, are put to
/// the repository itself. All else runs in a <see cref="ScratchGitDirectory"/>.
/// </summary>
internal sealed class ExecutableRepository : IGitRepository
{
    private const string BranchPrefix = "refs/heads/";
    private const string UnreadableFolder = "warning: could not open directory '";

    private readonly ScratchGitDirectory _scratch;
    private readonly ExecutableRefs _refs;
    private readonly bool _sparseIndex;

    private ExecutableRepository(RepositoryInfo info, GitContext real, ScratchGitDirectory scratch, bool sparseIndex) =>
        (Info, _scratch, _refs, _sparseIndex) = (info, scratch, new ExecutableRefs(real, scratch.Objects), sparseIndex);

    public RepositoryInfo Info { get; }

    public static IGitRepository? Open(string executable, string folder, CancellationToken cancellation)
    {
        var offline = new Dictionary<string, string>
        {
            ["GIT_ALLOW_PROTOCOL"] = "",
            ["GIT_NO_LAZY_FETCH"] = "1",
            ["GIT_NO_REPLACE_OBJECTS"] = "1",
        };
        if (GitRepositories.IsBare(folder))
        {
            offline["GIT_WORK_TREE"] = folder;
            offline["GIT_CEILING_DIRECTORIES"] = Path.GetDirectoryName(folder[..^1]) ?? "";
        }

        var context = new GitContext(executable, folder, offline, SaysWhereConfigurationIs, cancellation);
        using var locate = new GitProcess(context, [
            "rev-parse", "--is-inside-work-tree", "--path-format=absolute", "--show-toplevel", "--git-dir",
            "--git-common-dir", "--verify", "--quiet", "HEAD"]);
        using var branch = new GitProcess(context, ["symbolic-ref", "--quiet", "HEAD"]);
        using var config = new GitProcess(context, ["config", "--list", "-z"]);

        var answers = locate.ReadAll('\n');
        // 1 means that there is no commit yet.
        if (locate.WaitForExit() > 1)
        {
            var failure = locate.Failure();
            return failure.Message.StartsWith("not a git repository (or any", StringComparison.Ordinal) ? null
                : locate.Errors.Any(line => line.Contains("safe.directory", StringComparison.Ordinal))
                ? throw GitException.OwnedByAnotherUser()
                : throw failure;
        }

        if (answers is not [var inside, var top, var gitDirectory, var common, .. var head] || head.Count > 1
            || !Path.IsPathFullyQualified(top))
        {
            throw new GitException("git gave no usable answer. It must be version 2.32 or newer");
        }

        var workTree = Disk.FolderPath(top);
        if (inside != "true" || !folder.StartsWith(workTree, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var settings = ReadSettings(config);
        var info = new RepositoryInfo(
            Source: executable,
            workTree,
            folder[workTree.Length..],
            Disk.FolderPath(common),
            head is [var id] ? ObjectId.TryParse(id) : null,
            branch.ReadAll('\n') is [var name] && name.StartsWith(BranchPrefix, StringComparison.Ordinal)
                ? name[BranchPrefix.Length..]
                : null,
            settings.GetValueOrDefault("remote.origin.url"));
        var scratch = new ScratchGitDirectory(context, info, Disk.FolderPath(gitDirectory), settings);
        return new ExecutableRepository(info, context, scratch, settings.GetValueOrDefault("index.sparse") == "true");
    }

    public WorkTreeFiles ListFiles(bool useGitignore, Func<string, bool> enters)
    {
        using var index = ListIndex("--stage");
        using var others = useGitignore ? ListIndex("--others", "--exclude-standard") : ListIndex("--others");
        var files = new WorkTreeFiles(new Listing(), new Listing());
        while (index.Output.TryRead('\0', out var entry))
        {
            var list = entry.StartsWith("160000"u8) ? files.Tracked.Repositories : files.Tracked.Files;
            list.Add(Encoding.UTF8.GetString(entry[(entry.IndexOf((byte)'\t') + 1)..]));
        }

        index.EnsureSuccess();
        foreach (var path in others.ReadAll('\0'))
        {
            (path.EndsWith('/') ? files.Untracked.Repositories : files.Untracked.Files).Add(path.TrimEnd('/'));
        }

        others.EnsureSuccess();
        foreach (var line in others.Errors)
        {
            if (line.StartsWith(UnreadableFolder + Info.Prefix, StringComparison.Ordinal)
                && line.LastIndexOf("/': ", StringComparison.Ordinal) is var end
                && end >= UnreadableFolder.Length + Info.Prefix.Length)
            {
                files.Untracked.Unreadable.Add(line[(UnreadableFolder.Length + Info.Prefix.Length)..end]);
            }
        }

        return files;
    }

    public WorkTreeChanges ListChanges()
    {
        using var modified = ListIndex("--modified", "--full-name");
        var staged = Info.Head is { } head ? ListStaged(head, Renames.Similar) : [];
        var unstaged = modified.ReadAll('\0').ToHashSet();
        modified.EnsureSuccess();
        return new WorkTreeChanges(staged, unstaged);
    }

    public IReadOnlySet<string> ListUnstaged(IEnumerable<string> paths)
    {
        using var modified =
            ListIndex(["--modified", "--full-name", "--", .. paths.Select(path => ":(top,literal)" + path)]);
        var unstaged = modified.ReadAll('\0').ToHashSet();
        modified.EnsureSuccess();
        return unstaged;
    }

    public IReadOnlyDictionary<string, uint> StagedSizes(IReadOnlySet<string> paths)
    {
        // Only --debug tells sizes. It puts five lines after each path, and the last is "  size: 12\tflags: 0".
        const int LinesBeforeSize = 4;
        using var index = ListIndex("--debug", "--full-name");
        var sizes = new Dictionary<string, uint>();
        while (index.Output.TryRead('\0', out var name))
        {
            var path = Encoding.UTF8.GetString(name);
            for (var line = 0; line < LinesBeforeSize; line++)
            {
                index.Output.Read('\n');
            }

            if (Encoding.UTF8.GetString(index.Output.Read('\n')).Split(':', '\t') is ["  size", var size, ..]
                && paths.Contains(path))
            {
                sizes[path] = uint.Parse(size, CultureInfo.InvariantCulture);
            }
        }

        index.EnsureSuccess();
        return sizes;
    }

    public IEnumerable<CommitHeader> ListCommits(ObjectId head, KnownCommits known)
    {
        string[] range = known.Tip is { } tip ? [$"{head}", "--ignore-missing", $"^{tip}"] : [$"{head}"];
        using var git = new GitProcess(
            _scratch.Objects, ["rev-list", "--encoding=UTF-8", "--format=%P%x00%an%x00%ae%x00%at%x00%B%x00", .. range]);
        while (ReadCommit(git.Output) is { } commit)
        {
            yield return commit;
        }

        git.EnsureSuccess();
    }

    public ObjectId? FindCommit(string revision) => _refs.FindCommit(revision);

    public IReadOnlyList<GitRef> ListRefs() => _refs.List();

    public ObjectId? MergeBase(ObjectId a, ObjectId b) => _refs.MergeBase(a, b);

    public IEnumerable<(ObjectId Id, long Time)> FirstParents(ObjectId head) => _refs.FirstParents(head);

    public IObjectReader OpenReader() => new ExecutableReader(_scratch.Objects);

    public void Dispose() => _scratch.Dispose();

    private static bool SaysWhereConfigurationIs(string variable) =>
        variable.StartsWith("GIT_CONFIG_", StringComparison.Ordinal) || variable == "GIT_CEILING_DIRECTORIES";

    /// <summary>The last value of a key wins, and a key without one is true.</summary>
    private static Dictionary<string, string> ReadSettings(GitProcess config)
    {
        var settings = new Dictionary<string, string>();
        foreach (var setting in config.ReadAll('\0'))
        {
            var parts = setting.Split('\n', 2);
            settings[parts[0]] = parts.Length > 1 ? parts[1] : "true";
        }

        config.EnsureSuccess();
        return settings;
    }

    private static CommitHeader? ReadCommit(RecordReader output)
    {
        if (!output.TryRead('\n', out var first))
        {
            return null;
        }

        var hexLength = first.Length - "commit ".Length;
        var id = ObjectId.Parse(first[^hexLength..]);
        var parentIds = output.Read('\0');
        var parents = new ObjectId[(parentIds.Length + 1) / (hexLength + 1)];
        for (var index = 0; index < parents.Length; index++)
        {
            parents[index] = ObjectId.Parse(parentIds.Slice(index * (hexLength + 1), hexLength));
        }

        var author = new Identity(LooseText.Decode(output.Read('\0')), LooseText.Decode(output.Read('\0')));
        var time = CommitObject.ParseTime(output.Read('\0'));
        var coauthors = Coauthors.In(output.Read('\0'));
        output.Read('\n');
        return new CommitHeader(id, parents, author, time) { Coauthors = coauthors };
    }

    /// <summary>In a partial clone, objects that the comparison needs may be missing. Then it asks for less.</summary>
    private FileChange[] ListStaged(ObjectId head, Renames renames)
    {
        // Unlike its plumbing, `diff` leaves a sparse index sparse.
        string[] command = _sparseIndex ? ["diff", "--ita-visible-in-index"] : ["diff-index"];
        using var git = new GitProcess(
            _scratch.WorkTree, [.. command, "--cached", .. RawDiff.Flags(renames), $"{head}", "--"]);
        var changes = RawDiff.Read(git.Output);
        return git.WaitForExit() == 0 ? changes
            : renames == Renames.Similar ? ListStaged(head, Renames.Exact)
            : throw git.Failure();
    }

    /// <summary>Without --sparse, git would expand a sparse index, and touch the trees that it finds.</summary>
    private GitProcess ListIndex(params string[] flags) =>
        new(_scratch.WorkTree, _sparseIndex ? ["ls-files", "-z", "--sparse", .. flags] : ["ls-files", "-z", .. flags]);
}
