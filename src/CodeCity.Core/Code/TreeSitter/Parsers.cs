using System.Collections.Concurrent;
using CodeCity.Storage;

namespace CodeCity.Code.TreeSitter;

/// <summary>
/// Lends each thread a parser. They outlive a scan, since compiling queries costs more than most files.
/// </summary>
internal sealed class Parsers(ParseLimits limits, Cache? cache, CancellationToken cancellation) : IDisposable
{
    /// <summary>WebAssembly memory never shrinks, so a parser that a large file has swollen is not kept.</summary>
    private const long MaxIdleBytes = 128 << 20;

    private static readonly TimeSpan BetweenTicks = TimeSpan.FromMilliseconds(50);
    private static readonly ConcurrentBag<Parser> Idle = [];

    /// <summary>Makes running code look at the clock and at the token, however it is stuck.</summary>
    private readonly Timer _ticks = new(_ => WasmLibrary.Engine.IncrementEpoch(), null, BetweenTicks, BetweenTicks);

    public List<Match> Run(Dialect dialect, string text)
    {
        var parser = Idle.TryTake(out var idle) ? idle : NewParser(dialect);
        var isKept = false;
        try
        {
            var matches = parser.Run(dialect, text, limits, cache, cancellation);
            isKept = parser.MemoryBytes <= MaxIdleBytes && Idle.Count < Environment.ProcessorCount;
            return matches;
        }
        finally
        {
            if (isKept)
            {
                Idle.Add(parser);
            }
            else
            {
                parser.Dispose();
            }
        }
    }

    public void Dispose() => _ticks.Dispose();

    /// <summary>Most of a grammar is one function, which keeps one core busy while the others compile the runtime.</summary>
    private Parser NewParser(Dialect dialect)
    {
        var grammar = Workers.Start(() => WasmLibrary.Grammar(dialect.Grammar, cache));
        var parser = new Parser(cache);
        grammar.WaitQuietly();
        return parser;
    }
}
