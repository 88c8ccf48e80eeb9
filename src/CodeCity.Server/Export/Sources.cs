using System.Text.Json;
using CodeCity.Changes;
using CodeCity.Code.Navigation;
using CodeCity.Manifests;
using CodeCity.Server.Routes;

namespace CodeCity.Server.Export;

/// <summary>What --with-source adds: the files' content, their symbols, and the texts of diffs.</summary>
internal sealed class Sources(ScanResult scan, Parts parts, CancellationToken cancellation)
{
    // In bytes before packing. A browser reads the whole page before it draws.
    private const long MostOfAFile = 1 << 20;
    private const long MostOfFiles = 64 << 20;
    private const long MostOfDiffs = 32 << 20;
    private const int NamedInWarning = 3;

    /// <summary>Files that the server would show, and this page does not.</summary>
    public List<string> LeftOut { get; } = [];

    public List<ScanWarning> Warnings { get; } = [];

    public void AddFiles(Comparison? comparison)
    {
        var changed = comparison?.Files.Select(file => file.Path).ToHashSet() ?? [];
        var shown = scan.Manifest.Files
            .Where(file => file.Bytes > 0 && (file.Binary != true || FileRoutes.ImageTypeOf(file.Path) is not null))
            .ToList();
        var byWorth = shown.Where(file => file.Bytes <= MostOfAFile).OrderBy(file => (
            !changed.Contains(file.Path), file.Generated == true || file.Vendored == true, file.Binary == true,
            file.Imports is null, file.Bytes));
        var chosen = Fitting(byWorth, file => file.Bytes ?? 0, MostOfFiles);
        foreach (var file in shown)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!chosen.Contains(file) || !TryAdd(file))
            {
                LeftOut.Add(file.Path);
            }
        }

        Warn("source-left-out", "the content of", LeftOut, MostOfFiles);
        if (scan.Code is { } code)
        {
            AddSymbols(code);
        }
    }

    public void AddDiffs(Compared compared)
    {
        // The diff of a binary file only says that it is one.
        static long TextOf(FileSize? size) => size?.Lines is null ? 0 : size.Bytes;
        static long BothOf(ChangedFile file) => TextOf(file.Before) + TextOf(file.After);

        var files = compared.Comparison.Files;
        var small = files.Where(file => Math.Max(TextOf(file.Before), TextOf(file.After)) <= MostOfAFile);
        var chosen = Fitting(small.OrderBy(BothOf), BothOf, MostOfDiffs);
        var leftOut = FileDiffs.WithSides(compared, (before, after) =>
        {
            var lacking = new List<string>();
            foreach (var file in files)
            {
                cancellation.ThrowIfCancellationRequested();
                if (chosen.Contains(file) && FileDiffs.Of(before, after, file.Path, file) is { } diff)
                {
                    var json = JsonSerializer.SerializeToUtf8Bytes(diff, ComparisonJson.Default.FileDiff);
                    parts.Add($"diff/{file.Path}", json);
                }
                else
                {
                    lacking.Add(file.Path);
                }
            }

            return lacking;
        }, cancellation);
        Warn("diffs-left-out", "the diffs of", leftOut, MostOfDiffs);
    }

    private static HashSet<T> Fitting<T>(IEnumerable<T> byWorth, Func<T, long> sizeOf, long room)
        where T : class
    {
        var chosen = new HashSet<T>(ReferenceEqualityComparer.Instance);
        foreach (var item in byWorth.Where(item => sizeOf(item) <= room))
        {
            room -= sizeOf(item);
            chosen.Add(item);
        }

        return chosen;
    }

    /// <summary>False for a file that has gone or changed since the scan, whose symbols would no longer fit.</summary>
    private bool TryAdd(ManifestFile file)
    {
        using var stream = scan.Source.Open(file.Path);
        if (stream is null || stream.Length != file.Bytes)
        {
            return false;
        }

        var content = new byte[stream.Length];
        if (stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false) < content.Length)
        {
            return false;
        }

        if (file.Binary != true)
        {
            parts.Add($"source/{file.Path}", content);
        }

        if (FileRoutes.ImageTypeOf(file.Path) is { } type)
        {
            parts.AddUnpacked($"image/{file.Path}", type, content);
        }

        return true;
    }

    private void AddSymbols(CodeIndex code)
    {
        var leftOut = LeftOut.ToHashSet();
        foreach (var path in scan.Manifest.Files.Select(file => file.Path).Where(path => !leftOut.Contains(path)))
        {
            cancellation.ThrowIfCancellationRequested();
            if (code.Describe(path) is not { } detail)
            {
                continue;
            }

            var callers = detail.Symbols
                .Select(symbol => KeyValuePair.Create(symbol.Id, code.CallersOf(path, symbol.Id, cancellation)!))
                .Where(each => each.Value.Total > 0).ToDictionary();
            parts.Add($"symbols/{path}", JsonSerializer.SerializeToUtf8Bytes(detail, PageJson.Default.FileDetail));
            parts.Add(
                $"callers/{path}",
                JsonSerializer.SerializeToUtf8Bytes(callers, PageJson.Default.DictionaryInt32SomeCaller));
        }

        var searchable = code.Searchable(cancellation).FindAll(symbol => !leftOut.Contains(symbol.Path));
        parts.Add("search", JsonSerializer.SerializeToUtf8Bytes(searchable, PageJson.Default.ListTarget));
    }

    private void Warn(string code, string what, List<string> paths, long total)
    {
        if (paths is not [])
        {
            Warnings.Add(new ScanWarning
            {
                Code = code,
                Message = $"The export leaves out {what} {Wording.Count(paths.Count, "file")}: "
                    + $"{Wording.Some(paths, NamedInWarning)}. It takes {MostOfAFile >> 20} MiB of a file and "
                    + $"{total >> 20} MiB in all. --include and --exclude choose what goes in.",
            });
        }
    }
}
