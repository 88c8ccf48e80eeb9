using System.Globalization;

namespace CodeCity.Git.Executable;

/// <summary>Names and ancestry.</summary>
/// <param name="real">The repository itself, which alone knows its refs.</param>
/// <param name="objects">Its objects, seen from a <see cref="ScratchGitDirectory"/>.</param>
internal sealed class ExecutableRefs(GitContext real, GitContext objects)
{
    public ObjectId? FindCommit(string revision)
    {
        using var git = new GitProcess(real, ["rev-parse", "--verify", "--end-of-options", revision + "^{commit}"]);
        var answers = git.ReadAll('\n');
        return git.WaitForExit() == 0 && answers is [var id] ? ObjectId.TryParse(id)
            : git.Errors.Any(line => line.StartsWith("error: short object ID", StringComparison.Ordinal))
            ? throw Revisions.AmbiguousId(revision)
            : null;
    }

    public List<GitRef> List()
    {
        const string Format = "--format=%(symref) %(refname) %(objecttype) %(objectname) %(*objecttype) %(*objectname)";
        var lines = GitProcess.Run(real, '\n', "for-each-ref", Format, "refs/heads", "refs/remotes", "refs/tags");
        return [.. lines.Select(line => line.Split(' ') switch
        {
            ["", var name, "commit", var id, ..] => Describe(name, ObjectId.TryParse(id)),
            ["", var name, "tag", _, "commit", var id] => Describe(name, ObjectId.TryParse(id)),
            ["", var name, "tag", var id, "tag", _] => Describe(name, FindCommit(id)),
            _ => null,
        }).OfType<GitRef>()];
    }

    public ObjectId? MergeBase(ObjectId a, ObjectId b)
    {
        using var git = new GitProcess(objects, ["merge-base", $"{a}", $"{b}"]);
        var answers = git.ReadAll('\n');
        // 1 means that there is none.
        return git.WaitForExit() > 1 ? throw git.Failure() : answers is [var id] ? ObjectId.TryParse(id) : null;
    }

    public IEnumerable<(ObjectId Id, long Time)> FirstParents(ObjectId head)
    {
        using var git = new GitProcess(objects, ["rev-list", "--first-parent", "--timestamp", $"{head}"]);
        while (git.Output.TryRead(' ', out var stamp))
        {
            var time = long.TryParse(stamp, CultureInfo.InvariantCulture, out var seconds) ? seconds : 0;
            yield return (ObjectId.Parse(git.Output.Read('\n')), time);
        }

        git.EnsureSuccess();
    }

    private static GitRef? Describe(string name, ObjectId? commit) => commit is { } id ? GitRef.From(name, id) : null;
}
