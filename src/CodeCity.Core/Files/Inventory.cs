using CodeCity.Git;
using CodeCity.Git.Library;
using CodeCity.Manifests;

namespace CodeCity.Files;

/// <summary>
/// Finds the files and the repositories below a folder, asking git inside a repository and walking elsewhere.
/// </summary>
internal sealed class Inventory(
    IFileSource source, ScanOptions options, Action<ScanProgress> report, CancellationToken cancellation) : IDisposable
{
    private const int FilesPerReport = 10_000;

    private readonly HashSet<string> _visited = [];
    private Folders _folders = null!;

    private string Root => source.Root;

    /// <summary>Sorted as in the manifest, each once.</summary>
    public List<ListedFile> Files { get; } = [];

    /// <summary>Where patterns are given, files that are left out though git does not ignore them.</summary>
    public HashSet<string>? LeftOut { get; } = options.Include.Count + options.Exclude.Count > 0 ? [] : null;

    public List<Checkout> Checkouts { get; } = [];

    public List<string> UnreadableFolders { get; } = [];

    /// <summary>By folder. Their files were found by walking.</summary>
    public Dictionary<string, GitException> UnreadableRepositories { get; } = [];

    /// <param name="opened">Hears of the repository that holds the root, before its files are listed.</param>
    public void Take(Action<Checkout> opened)
    {
        var filter = new PathFilter(options);
        var checkout = Open("");
        var top = checkout?.Repository.Info.WorkTree
            ?? (UnreadableRepositories.Count > 0 ? GitRepositories.TopOf(Root) : null)
            ?? Root;
        if (checkout is not null)
        {
            opened(checkout);
        }

        _folders = new Folders(top, source, filter);
        List("", checkout, top);
        Files.Sort((a, b) => Utf8Order.Compare(a.Path, b.Path));
        // A file in conflict is in the index up to three times.
        string? previous = null;
        Files.RemoveAll(file =>
        {
            var isRepeat = file.Path == previous;
            previous = file.Path;
            return isRepeat;
        });
    }

    /// <summary>The index in <see cref="Files"/>, or null if it is not listed.</summary>
    public int? IndexOf(string path) => Utf8Order.IndexOf(Files, file => file.Path, path);

    public void Dispose() => Checkouts.ForEach(checkout => checkout.Dispose());

    public static CodeCityException TooManyFiles(int limit) =>
        new($"There are over {limit:N0} files here. Narrow the scan with --depth or --exclude.");

    private Checkout? Open(string folder)
    {
        try
        {
            var repository = source.OpenRepository(folder, cancellation);
            if (repository is null || (folder != "" && repository.Info.Prefix != ""))
            {
                repository?.Dispose();
                return null;
            }

            Checkouts.Add(new Checkout(repository, folder));
            return Checkouts[^1];
        }
        catch (Exception error) when (source.Revision is null && GitException.From(error) is { } failure)
        {
            UnreadableRepositories[folder] = failure;
            return null;
        }
    }

    /// <param name="folder">Empty, or ending in a slash.</param>
    private void List(string folder, Checkout? checkout, string top)
    {
        bool Enters(string path) => _folders.At(folder + path) is not null;

        WorkTreeFiles? files = null;
        try
        {
            files = checkout?.Repository.ListFiles(options.UseGitignore, Enters);
        }
        catch (GitException failure) when (source.Revision is null)
        {
            UnreadableRepositories[folder] = failure;
        }

        if (files is null)
        {
            var rules = !options.UseGitignore ? null
                : UnreadableRepositories.ContainsKey(folder) ? LocalExcludes.OfUnreadable(top)
                : new IgnoreRules();
            Add(folder, FolderWalk.Run(top, Root + folder, rules, Enters, cancellation), null, isTracked: false, top);
            return;
        }

        Add(folder, files.Tracked, checkout, isTracked: true, top);
        Add(folder, files.Untracked, checkout, isTracked: false, top);
    }

    private void Add(string folder, Listing listing, Checkout? checkout, bool isTracked, string top)
    {
        foreach (var name in listing.Files)
        {
            AddFile(folder + name, checkout, isTracked);
        }

        UnreadableFolders.AddRange(listing.Unreadable.Select(name => (folder + name).TrimEnd('/'))
            .Where(path => _folders.At(path) is not null));
        foreach (var path in listing.Repositories.Select(name => folder + name))
        {
            if (_folders.At(path) is null || !_visited.Add(path) || !source.HasRepository(path + "/"))
            {
                continue;
            }

            var inner = Open(path + "/");
            var isRepository = inner is not null || UnreadableRepositories.ContainsKey(path + "/");
            if (isRepository)
            {
                _folders.StartRepositoryAt(path);
            }

            List(path + "/", inner, isRepository ? $"{Root}{path}/" : top);
        }
    }

    private void AddFile(string path, Checkout? checkout, bool isTracked)
    {
        if (_folders.Holding(path) is not { } folder)
        {
            LeftOut?.Add(path);
            return;
        }

        var fullPath = Root + path;
        var attributes = (checkout?.OwnAttributes.Of(fullPath) ?? default).Or(folder.Attributes.Of(fullPath));
        var file = new ListedFile(path, attributes, folder.IsVendored, isTracked);
        Files.Add(file);
        checkout?.Files.Add(file);
        if (Files.Count > options.MaxFiles)
        {
            throw TooManyFiles(options.MaxFiles);
        }

        if (Files.Count % FilesPerReport == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            report(new ScanProgress(ScanPhase.Listing, Files.Count));
        }
    }
}
