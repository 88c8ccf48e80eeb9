using CodeCity.Git.Library;
using LibGit2Sharp;

namespace CodeCity.Remotes;

/// <summary>Clones and fetches with libgit2, which knows nothing of the user's credential helpers.</summary>
internal sealed class LibraryTransfer(Action<ScanProgress> report, CancellationToken cancellation) : ITransfer
{
    private const string Fetched = "refs/remotes/origin/fetched";

    public void Clone(RemoteAddress remote, string folder) => Run(() =>
    {
        using var repository = new Repository(Repository.Clone(remote.Url, folder, new CloneOptions(Options())));
        repository.Config.Set("remote.origin.url", remote.Display);
    });

    public void Update(RemoteAddress remote, string folder) => Run(() =>
    {
        var head = Repository.ListRemoteReferences(remote.Url).OfType<SymbolicReference>()
            .FirstOrDefault(reference => reference.CanonicalName == "HEAD");
        if (head?.TargetIdentifier is not { } branch)
        {
            return;
        }

        using var repository = new Repository(folder);
        repository.Network.Fetch(remote.Url, [$"+{branch}:{Fetched}"], Options());
        repository.Refs.Add(branch, repository.Refs[Fetched].TargetIdentifier, allowOverwrite: true);
        repository.Refs.UpdateTarget("HEAD", branch);
        repository.Reset(ResetMode.Hard);
    });

    private FetchOptions Options() => new()
    {
        OnTransferProgress = progress =>
        {
            report(new ScanProgress(ScanPhase.Cloning, progress.ReceivedObjects, progress.TotalObjects));
            return !cancellation.IsCancellationRequested;
        },
    };

    private void Run(Action transfer) => LibraryRepository.Translating(() =>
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
