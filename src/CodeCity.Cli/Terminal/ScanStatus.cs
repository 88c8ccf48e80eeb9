using System.Diagnostics;
using CodeCity.Manifests;
using static CodeCity.Text.Wording;

namespace CodeCity.Cli.Terminal;

/// <summary>Tells how a scan is going, with bars on a terminal and plain lines elsewhere, and how it ended.</summary>
internal sealed class ScanStatus(bool isQuiet) : IDisposable
{
    private const int MaxListed = 10;

    private readonly Lock _lock = new();
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly bool _isTerminal =
        !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private readonly List<string> _heldBack = [];
    private ProgressBars? _bars;
    private ScanPhase? _phase;

    public static string TitleOf(ScanPhase phase) => phase switch
    {
        ScanPhase.Cloning => "Fetching the repository",
        ScanPhase.Listing => "Listing files",
        ScanPhase.Measuring => "Measuring files",
        ScanPhase.History => "Reading history",
        _ => "Parsing code",
    };

    public void Report(ScanProgress progress)
    {
        if (isQuiet)
        {
            return;
        }

        lock (_lock)
        {
            if (_isTerminal)
            {
                (_bars ??= new ProgressBars()).Show(progress);
            }
            else if (progress.Phase != _phase)
            {
                _phase = progress.Phase;
                Messages.Say(TitleOf(progress.Phase));
            }
        }
    }

    /// <summary>While bars are drawn, the line waits until they are gone.</summary>
    public void Say(string line)
    {
        lock (_lock)
        {
            if (_bars is not null)
            {
                _heldBack.Add(line);
            }
            else if (!isQuiet)
            {
                Messages.Say(line);
            }
        }
    }

    public void Finish(Manifest manifest)
    {
        Dispose();
        SayFirst(manifest.Skipped, "skipped", item => $"{item.Path} ({Explain(item)})");
        var isNote = manifest.Warnings
            .ToLookup(each => each.Code is Warnings.ConfigNarrowsScan or Warnings.ConfigSetsThresholds);
        SayFirst([.. isNote[true]], "note", each => each.Message);
        SayFirst([.. isNote[false]], "warning", each =>
            each.Path is null ? each.Message : $"{each.Path}: {each.Message}");
        var lines = 0L;
        foreach (var file in manifest.Files)
        {
            lines += file.Lines ?? 0;
        }

        var authors = manifest.Authors.Count > 0 ? $", {Count(manifest.Authors.Count, "author")}" : "";
        var seconds = Stopwatch.GetElapsedTime(_started).TotalSeconds;
        var size = lines > 0 || manifest.Files is not [{ Bytes: null }, ..] ? $", {Count(lines, "line")}" : "";
        Say($"{manifest.Name}: {Count(manifest.Files.Count, "file")}{size}{authors} in {seconds:0.0} s");
    }

    public void Dispose()
    {
        lock (_lock)
        {
            _bars?.Dispose();
            _bars = null;
            _heldBack.ForEach(Messages.Say);
            _heldBack.Clear();
        }
    }

    private static string Explain(SkippedItem item) => item.Reason switch
    {
        SkipReason.Symlink => "a symlink, which is never followed",
        SkipReason.Special => "a special file: a pipe, a socket or a device",
        _ when item.Path.Contains('\uFFFD') => "its name is not UTF-8",
        _ => "unreadable",
    };

    private void SayFirst<T>(IReadOnlyList<T> items, string label, Func<T, string> describe)
    {
        foreach (var item in items.Take(MaxListed))
        {
            Say($"{label}: {describe(item)}");
        }

        if (items.Count > MaxListed)
        {
            Say($"{label}: {items.Count - MaxListed:N0} more, which the manifest lists");
        }
    }
}
