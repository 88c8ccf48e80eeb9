using CodeCity.Git.Library;
using LibGit2Sharp;
using LibGit2Sharp.Handlers;

namespace CodeCity.Remotes;

/// <summary>Clones and fetches with libgit2, which knows nothing of the user's credential helpers.</summary>
internal sealed class LibraryTransfer(Action<ScanProgress> report, CancellationToken cancellation) : ITransfer
{
    private const string Fetched = "refs/remotes/origin/fetched";

    public void Clone(RemoteAddress remote, string folder) =>
        Run(() => Repository.Clone(remote.Display, folder, new CloneOptions(Options(remote))));

    public void Update(RemoteAddress remote, string folder) => Run(() =>
    {
        var head = Repository.ListRemoteReferences(remote.Url).OfType<SymbolicReference>()
            .FirstOrDefault(reference => reference.CanonicalName == "HEAD");
        if (head?.TargetIdentifier is not { } branch)
        {
            return;
        }

        using var repository = new Repository(folder);
        Commands.Fetch(repository, "origin", [$"+{branch}:{Fetched}"], Options(remote), logMessage: null);
        repository.Refs.Add(branch, repository.Refs[Fetched].TargetIdentifier, allowOverwrite: true);
        repository.Refs.UpdateTarget("HEAD", branch);
        repository.Reset(ResetMode.Hard);
    });

    public void FetchAll(RemoteAddress remote, string folder) => Run(() =>
    {
        using var repository = new Repository(folder);
        var options = Options(remote);
        options.Prune = true;
        Commands.Fetch(repository, "origin", ITransfer.AllRefs, options, logMessage: null);
        repository.Branches.Where(branch => !branch.IsRemote && !branch.IsCurrentRepositoryHead).ToList()
            .ForEach(branch => repository.Refs.Remove(branch.CanonicalName));
    });

    /// <summary>A name and password in the URL are handed over when asked for, and so never reach the disk.</summary>
    private static CredentialsHandler? CredentialsOf(RemoteAddress remote)
    {
        if (!Uri.TryCreate(remote.Url, UriKind.Absolute, out var url) || url.UserInfo == "")
        {
            return null;
        }

        var parts = Array.ConvertAll(url.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        return (_, _, _) =>
            new UsernamePasswordCredentials { Username = parts[0], Password = parts.ElementAtOrDefault(1) ?? "" };
    }

    private FetchOptions Options(RemoteAddress remote) => new()
    {
        CredentialsProvider = CredentialsOf(remote),
        OnTransferProgress = progress =>
        {
            report(new ScanProgress(ScanPhase.Cloning, progress.ReceivedObjects, progress.TotalObjects));
            return !cancellation.IsCancellationRequested;
        },
    };

    /// <summary>libgit2 hears of a cancellation only when data arrives, so a stalled transfer is left behind.</summary>
    private void Run(Action transfer)
    {
        var running = Workers.Start(() => Translating(transfer));
        running.WaitOrAbandon(cancellation);
        cancellation.ThrowIfCancellationRequested();
        running.GetAwaiter().GetResult();
    }

    private void Translating(Action transfer) => LibraryRepository.Translating(() =>
    {
        try
        {
            transfer();
            return true;
        }
        catch (UserCancelledException)
        {
            throw new OperationCanceledException(cancellation);
        }
    });
}
