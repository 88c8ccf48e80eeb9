using System.IO.Hashing;
using System.Text;
using CodeCity.Code.Extraction;
using CodeCity.Code.Facts;
using CodeCity.Code.TreeSitter;
using CodeCity.Files;
using CodeCity.Storage;

namespace CodeCity.Code;

/// <summary>
/// Gets the facts of many files on all cores. Wasmtime is loaded only for a content that is not cached.
/// </summary>
/// <param name="started">A time before any file was looked at.</param>
internal sealed class ParseRun(
    IFileSource origin,
    ParseLimits limits,
    Cache? cache,
    DateTime started,
    Action<ScanProgress> report,
    CancellationToken cancellation)
{
    private readonly Lazy<Parsers> _parsers = new(() => new Parsers(limits, cache, cancellation));
    private int _taken;
    private int _done;

    /// <summary>Sets <see cref="ListedFile.Code"/> where a file of code lacks it.</summary>
    /// <param name="earlier">The files of an earlier scan by this process, which then stand in for the cache.</param>
    public void Complete(IEnumerable<ListedFile> files, IEnumerable<ListedFile>? earlier)
    {
        var code = files.Where(file => file.Code is null && CodeLayer.LanguageOf(file) is not null).ToList();
        if (code.Count == 0)
        {
            return;
        }

        var languages = code.ConvertAll(file => CodeLayer.LanguageOf(file)!);
        var parsedBefore = earlier?.Where(file => file.Code is not null).ToDictionary(file => file.Path) ?? [];
        var known = new FactsCache(earlier is null ? cache : null, origin, started);
        known.Remember(parsedBefore.Values.Select(file => file.Code!.Outcome));
        var outcomes = ParseAll(code, languages, known);
        foreach (var (index, file) in code.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var before = parsedBefore.GetValueOrDefault(file.Path)?.Code;
            file.Code = ParsedFile.Of(file.Path, languages[index], outcomes[index], before);
        }
    }

    private Parsed[] ParseAll(List<ListedFile> files, List<Language> languages, FactsCache known)
    {
        var outcomes = new Parsed[files.Count];
        var pending = new List<int>();
        for (var index = 0; index < files.Count; index++)
        {
            if (known.Find(files[index]) is { } parsed)
            {
                outcomes[index] = parsed;
            }
            else
            {
                pending.Add(index);
            }
        }

        // The largest go first, so that no core is left alone with one at the end.
        pending.Sort((a, b) => files[b].Disk.Size.CompareTo(files[a].Disk.Size));
        void Work()
        {
            while (Interlocked.Increment(ref _taken) - 1 is var next && next < pending.Count)
            {
                cancellation.ThrowIfCancellationRequested();
                var index = pending[next];
                outcomes[index] = Parse(files[index], languages[index], known);
                report(new ScanProgress(ScanPhase.Parsing, Interlocked.Increment(ref _done), pending.Count));
            }
        }

        try
        {
            Workers.RunAll(Enumerable.Repeat(Work, Math.Min(Environment.ProcessorCount, pending.Count)));
        }
        finally
        {
            if (_parsers.IsValueCreated)
            {
                _parsers.Value.Dispose();
            }
        }

        known.Save(files, outcomes);
        return outcomes;
    }

    private Parsed Parse(ListedFile file, Language language, FactsCache known)
    {
        if (file.Disk.Size > ParseLimits.MaxBytes)
        {
            return new Parsed(null, null, "it is over 1 MiB");
        }

        if (SourceText.Read(origin, file.Path) is not { } bytes)
        {
            return new Parsed(null, null, "it could not be read");
        }

        var extension = Path.GetExtension(file.Path).ToLowerInvariant();
        var content = XxHash128.HashToUInt128(bytes, (long)XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(extension)));
        return known.Find(content) ?? Parse(content, language.Prepare(extension, SourceText.Decode(bytes)));
    }

    private Parsed Parse(UInt128 content, (Dialect Dialect, string Text) source)
    {
        try
        {
            return new Parsed(content, Extractor.Extract(source.Text, _parsers.Value.Run(source.Dialect, source.Text)));
        }
        catch (ParseException failure)
        {
            return new Parsed(failure.IsRepeatable ? content : null, null, failure.Message);
        }
    }
}
