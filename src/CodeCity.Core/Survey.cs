using CodeCity.Code;
using CodeCity.Files;
using CodeCity.History;
using CodeCity.Insights;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity;

/// <summary>What a scan has found so far. It outlives the scan's processes, so that a live city can go on.</summary>
internal sealed class Survey(ScanTarget target, IFileSource source, ScanOptions options, Inventory inventory)
{
    private InsightLayer _insights = new(options);

    public ScanTarget Target => target;

    public IFileSource Source => source;

    public ScanOptions Options => options;

    public Inventory Inventory => inventory;

    public Cache? Cache { get; } = Cache.For(options, target.Root);

    /// <summary>By the repository's folder.</summary>
    public Dictionary<string, KnownHistory> Histories { get; } = [];

    /// <summary>In a live city, it may have been linked before the latest edits.</summary>
    public CodeLayer? Code { get; private set; }

    public ScanWarning? CodeFailure { get; private set; }

    public bool HasCode => options.Parse && inventory.Files.Exists(file => CodeLayer.LanguageOf(file) is not null);

    public List<ListedFile> MeasuredFiles() => inventory.Files.FindAll(file => file.Measure is not null);

    /// <summary>Takes over what <see cref="Result"/> keeps from one call to the next.</summary>
    public void Follow(Survey earlier) => _insights = earlier._insights;

    /// <param name="reading">It has ended, perhaps in a failure.</param>
    public void TakeCode(Task<CodeLayer?> reading)
    {
        var error = reading.Exception?.GetBaseException();
        Code = error is null ? reading.Result : null;
        // The loader's own message lists the absolute paths that it tried.
        CodeFailure = error is null ? null : Warnings.ParsingFailed(
            error is DllNotFoundException or BadImageFormatException or FileNotFoundException
                ? "Wasmtime cannot be loaded on this system."
                : error.Message);
    }

    /// <summary>A live city asks for it after every save.</summary>
    public ScanResult Result()
    {
        var built = SoFar(pending: null);
        var manifest = _insights.AddTo(built.Manifest, built.Commits, source);
        return (built with { Manifest = manifest }).JoinedTo(options.Outside);
    }

    public ScanResult SoFar(ScanPhase? pending)
    {
        var checkouts = inventory.Checkouts.ToDictionary(checkout => checkout.Folder);
        var repositories = checkouts.Keys.Union(inventory.UnreadableRepositories.Keys)
            .Select(folder => Describe(folder, checkouts.GetValueOrDefault(folder)));
        var files = MeasuredFiles();
        var code = Code?.Within(files);
        return new ScanResult(
            ManifestBuilder.Build(target.Name, inventory, code, repositories, WarningsOn(files)),
            source,
            inventory.Checkouts.ToDictionary(checkout => checkout.Folder, checkout => checkout.Repository.Info),
            files.ConvertAll(file => file.Commits))
        {
            Options = options,
            Listed = files,
            Pending = pending,
            Code = code?.Index,
        };
    }

    private List<ScanWarning> WarningsOn(List<ListedFile> files)
    {
        List<ScanWarning> warnings = [.. options.Applied?.Warnings ?? [], .. target.Warnings];
        foreach (var checkout in inventory.Checkouts)
        {
            warnings.AddRange(Histories.GetValueOrDefault(checkout.Folder)?.Warnings ?? []);
            if (options.ReadHistory && checkout.Repository.Info.Head is null
                && !inventory.UnreadableRepositories.ContainsKey(checkout.Folder))
            {
                warnings.Add(Warnings.NoCommits(checkout.Folder));
            }
        }

        if (Code is not null)
        {
            warnings.AddRange(files.FindAll(file => file.Code is { File: null })
                .Select(file => Warnings.NotParsed(file.Path, file.Code!.Outcome.Failure!)));
        }

        warnings.AddRange(CodeFailure is null ? source.Warnings : [CodeFailure, .. source.Warnings]);
        warnings.AddRange(inventory.UnreadableRepositories.Select(each => Warnings.Unreadable(each.Key, each.Value)));
        if (files.Count == 0 && source.Warnings is [])
        {
            warnings.Add(Warnings.NoFiles());
        }

        return warnings;
    }

    private ManifestRepository Describe(string folder, Checkout? checkout) => new()
    {
        Path = folder.TrimEnd('/'),
        Head = checkout?.Repository.Info.Head?.ToString(),
        Branch = checkout?.Repository.Info.Branch,
        History = Histories.GetValueOrDefault(folder)?.Extent ?? HistoryExtent.None,
    };
}
