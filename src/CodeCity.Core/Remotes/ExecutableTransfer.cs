using System.Globalization;
using System.Text.RegularExpressions;
using CodeCity.Git.Executable;

namespace CodeCity.Remotes;

/// <summary>Clones and fetches with the user's git, and so with their credentials, proxies and SSH keys.</summary>
internal sealed partial class ExecutableTransfer(
    string executable, Action<ScanProgress> report, CancellationToken cancellation) : ITransfer
{
    private const string DefaultBranch = "ref: refs/heads/";

    /// <summary>The variables that say how to connect. Those that would name another repository are dropped.</summary>
    private static readonly string[] Inherited =
    [
        "GIT_CONFIG_", "GIT_SSH", "GIT_SSL_", "GIT_HTTP_", "GIT_PROXY_", "GIT_ASKPASS", "GIT_TERMINAL_PROMPT",
        "GIT_ALLOW_PROTOCOL", "GIT_EXEC_PATH", "GIT_LFS_",
    ];

    /// <summary>No upkeep in the background, which would outlive this process.</summary>
    private static readonly string[] Fetch = ["-c", "gc.autoDetach=false", "fetch", "--progress"];

    public void Clone(RemoteAddress remote, string folder)
    {
        var home = Path.GetDirectoryName(folder)!;
        Run(home, "clone", "--progress", "--single-branch", "--origin=origin", "--", remote.Url, folder);
        Run(folder, "config", "remote.origin.url", remote.Display);
    }

    public void Update(RemoteAddress remote, string folder)
    {
        var heads = Run(folder, "ls-remote", "--symref", "--", remote.Url, "HEAD");
        if (heads.Count == 0)
        {
            return;
        }

        Run(folder, [.. Fetch, "--", remote.Url, "HEAD"]);
        string[] onto = heads[0].StartsWith(DefaultBranch, StringComparison.Ordinal)
            ? ["-B", heads[0][DefaultBranch.Length..].Split('\t')[0]]
            : ["--detach"];
        Run(folder, ["checkout", "--quiet", "--force", .. onto, "FETCH_HEAD", "--"]);
        Run(folder, "clean", "--quiet", "-fdx");
    }

    public void FetchAll(RemoteAddress remote, string folder)
    {
        Run(folder, [.. Fetch, "--prune", "--", remote.Url, .. ITransfer.AllRefs]);
        foreach (var branch in Run(folder, "for-each-ref", "--format=%(HEAD)%(refname)", "refs/heads"))
        {
            if (branch is [' ', .. var notCheckedOut])
            {
                Run(folder, "update-ref", "-d", notCheckedOut);
            }
        }
    }

    private List<string> Run(string folder, params string[] arguments)
    {
        var context = new GitContext(
            executable,
            folder,
            new Dictionary<string, string> { ["GIT_CEILING_DIRECTORIES"] = Path.GetDirectoryName(folder) ?? "" },
            name => Array.Exists(Inherited, start => name.StartsWith(start, StringComparison.Ordinal)),
            cancellation);
        using var git = new GitProcess(context, ["-c", "core.fsmonitor=false", .. arguments], Report);
        var lines = git.ReadAll('\n');
        git.EnsureSuccess();
        return lines;
    }

    private void Report(string line)
    {
        if (Receiving().Match(line) is { Success: true, Groups: [_, var done, var total] })
        {
            report(new ScanProgress(
                ScanPhase.Cloning,
                int.Parse(done.ValueSpan, CultureInfo.InvariantCulture),
                int.Parse(total.ValueSpan, CultureInfo.InvariantCulture)));
        }
    }

    [GeneratedRegex(@"^Receiving objects: +\d+% \((\d{1,9})/(\d{1,9})\)")]
    private static partial Regex Receiving();
}
