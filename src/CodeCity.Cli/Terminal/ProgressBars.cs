using Spectre.Console;

namespace CodeCity.Cli.Terminal;

/// <summary>One bar for each phase, drawn on a thread of its own and cleared at the end.</summary>
internal sealed class ProgressBars : IDisposable
{
    /// <summary>A scan that ends sooner draws nothing, and so does not pay for loading the library.</summary>
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan BetweenFrames = TimeSpan.FromMilliseconds(100);

    private readonly ManualResetEventSlim _ended = new();
    private readonly List<ScanProgress> _phases = [];
    private readonly Task _drawing;

    public ProgressBars() => _drawing = Workers.Start(() =>
    {
        if (!_ended.Wait(Delay))
        {
            Draw();
        }
    });

    public void Show(ScanProgress progress)
    {
        lock (_phases)
        {
            _phases.RemoveAll(known => known.Phase == progress.Phase);
            _phases.Add(progress);
        }
    }

    public void Dispose()
    {
        _ended.Set();
        _drawing.WaitQuietly();
        _ended.Dispose();
    }

    private void Draw()
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
        });
        console.Progress().AutoClear(true).AutoRefresh(false)
            .Columns(new ProgressBarColumn(), new TaskDescriptionColumn { Alignment = Justify.Left })
            .Start(context =>
            {
                var bars = new List<ProgressTask>();
                do
                {
                    Update(context, bars);
                    context.Refresh();
                }
                while (!_ended.Wait(BetweenFrames));
            });
    }

    private void Update(ProgressContext context, List<ProgressTask> bars)
    {
        lock (_phases)
        {
            for (var index = 0; index < _phases.Count; index++)
            {
                var (phase, done, total) = _phases[index];
                var title = ScanStatus.TitleOf(phase);
                if (index == bars.Count)
                {
                    bars.Add(context.AddTask(title));
                }

                var isOver = index < _phases.Count - 1;
                var bar = bars[index];
                bar.IsIndeterminate = !isOver && total is null;
                bar.Value = isOver ? bar.MaxValue : total > 0 ? bar.MaxValue * done / total.Value : 0;
                var count = total is null ? $"{done:N0}" : $"{done:N0} of {total:N0}";
                bar.Description = isOver || done == 0 ? title : $"{title} {count}";
            }
        }
    }
}
