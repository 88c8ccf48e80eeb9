using System.Diagnostics;
using System.Runtime.InteropServices;
using CodeCity.Storage;
using Wasmtime;

namespace CodeCity.Code.TreeSitter;

/// <summary>Why one file could not be parsed.</summary>
/// <param name="isRepeatable">The same text would fail again, so the failure may be cached.</param>
internal sealed class ParseException(string cause, bool isRepeatable) : Exception(cause)
{
    public bool IsRepeatable => isRepeatable;
}

/// <summary>Parses a text and runs a dialect's queries over it. After any exception it must be thrown away.</summary>
internal sealed class Parser : IDisposable
{
    /// <summary>A marshalled node: its id, offset, row, column and alias.</summary>
    private const int NodeWords = 5;

    /// <summary>The runtime's input buffer, less the unit that it keeps free.</summary>
    private const int ChunkLength = (5 << 10) - 1;
    private const int QueryArguments = 16;

    /// <summary>
    /// Each step of a query compares the open matches with each other, so they bound what a step costs.
    /// </summary>
    private const int MaxOpenMatches = 4096;

    /// <summary>A node costs a query as much as it is deep. Only generated expressions go further down.</summary>
    private const int MaxDepth = 2048;

    private readonly Sandbox _sandbox;
    private readonly Dictionary<Dialect, Query> _queries = [];
    private readonly Func<int, int> _endOfNode;
    private readonly Func<int, int> _countNamedChildren;
    private readonly Func<int, int, int, int, int, int> _parse;
    private readonly Func<int, int, int> _setLanguage;
    private readonly Action<int> _findRoot;
    private readonly Action<int> _deleteTree;
    private readonly Function _findMatches;
    private readonly int _transfer;
    private readonly int _parser;
    private readonly int _input;
    private string _text = "";
    private long _stepsLeft;
    private long _deadline = long.MaxValue;
    private CancellationToken _cancellation;

    public Parser(Cache? cache)
    {
        _sandbox = new Sandbox(cache, Callback, Tick);
        _endOfNode = _sandbox.Export("ts_node_end_index_wasm").WrapFunc<int, int>()!;
        _countNamedChildren = _sandbox.Export("ts_node_named_child_count_wasm").WrapFunc<int, int>()!;
        _parse = _sandbox.Export("ts_parser_parse_wasm").WrapFunc<int, int, int, int, int, int>()!;
        _setLanguage = _sandbox.Export("ts_parser_set_language").WrapFunc<int, int, int>()!;
        _findRoot = _sandbox.Export("ts_tree_root_node_wasm").WrapAction<int>()!;
        _deleteTree = _sandbox.Export("ts_tree_delete").WrapAction<int>()!;
        _findMatches = _sandbox.Export("ts_query_matches_wasm");
        _transfer = (int)_sandbox.Export("ts_init").Invoke()!;
        _sandbox.Export("ts_parser_new_wasm").Invoke();
        (_parser, _input) = (Transfer[0], Transfer[1]);
    }

    public int MemoryBytes => _sandbox.Size;

    private Span<int> Transfer => _sandbox.Words(_transfer, NodeWords);

    public List<Match> Run(
        Dialect dialect, string text, ParseLimits limits, Cache? cache, CancellationToken cancellation)
    {
        (_cancellation, _deadline) = (cancellation, long.MaxValue);
        if (!_queries.TryGetValue(dialect, out var query))
        {
            _queries[dialect] = query = new Query(_sandbox, dialect, _sandbox.LoadGrammar(dialect.Grammar, cache));
        }

        if (_setLanguage(_parser, query.Language) == 0)
        {
            throw new InvalidDataException($"The {dialect.Grammar} grammar is for another version of tree-sitter.");
        }

        (_text, _stepsLeft) = (text, limits.StepsFor(text.Length));
        _deadline = Stopwatch.GetTimestamp() + (long)(limits.Time.TotalSeconds * Stopwatch.Frequency);
        try
        {
            var tree = _parse(_parser, _input, 0, 0, 0);
            EnsureStepsLeft();
            var matches = Matches(query, tree);
            _deleteTree(tree);
            return matches;
        }
        catch (WasmtimeException error)
        {
            cancellation.ThrowIfCancellationRequested();
            var cause = IsLate ? $"it took over {limits.Time.TotalSeconds} s"
                : error is TrapException trap ? $"the parser crashed ({trap.Type})"
                : "the parser ran out of memory or gave up";
            throw new ParseException(cause, isRepeatable: false);
        }
        finally
        {
            _text = "";
        }
    }

    public void Dispose() => _sandbox.Dispose();

    private bool IsLate => Stopwatch.GetTimestamp() > _deadline;

    private List<Match> Matches(Query query, int tree)
    {
        // Zero stands for no limit in all the ranges.
        var arguments = new ValueBox[QueryArguments];
        Array.Fill(arguments, 0);
        (arguments[0], arguments[1], arguments[^2], arguments[^1]) = (query.Address, tree, MaxOpenMatches, MaxDepth);
        _findRoot(tree);
        _findMatches.Invoke(arguments);
        EnsureStepsLeft();
        if (Transfer[2] != 0)
        {
            throw new ParseException("it is nested too deeply", isRepeatable: true);
        }

        var (count, start) = (Transfer[0], Transfer[1]);
        var matches = new List<Match>(count);
        for (var address = start; count > 0; count--)
        {
            var header = _sandbox.Words(address, 2);
            var (pattern, captures) = (header[0], new Capture[header[1]]);
            address += 2 * sizeof(int);
            for (var index = 0; index < captures.Length; index++, address += (1 + NodeWords) * sizeof(int))
            {
                captures[index] = ReadCapture(query, tree, address);
            }

            if (query.Accepts(pattern, captures, _text))
            {
                matches.Add(new Match(pattern, captures));
            }
        }

        _sandbox.Free(start);
        return matches;
    }

    private Capture ReadCapture(Query query, int tree, int address)
    {
        var words = _sandbox.Words(address, 1 + NodeWords);
        var (name, start) = (query.Names[words[0]], words[2]);
        words[1..].CopyTo(Transfer);
        var end = _endOfNode(tree);
        var isList = name.Role is Role.Arguments or Role.Parameters;
        return new Capture(name, start, end, isList ? Children(tree, start, end) : 0);
    }

    /// <summary>Counts the children of the node in the transfer buffer. Comments are the "extra" ones.</summary>
    private int Children(int tree, int start, int end)
    {
        var count = _countNamedChildren(tree);
        if (count == 0 || !_text.AsSpan(start, end - start).ContainsAny('/', '#'))
        {
            return count;
        }

        _sandbox.Export("ts_node_named_children_wasm").Invoke(tree);
        var (children, isExtra) = (Transfer[1], _sandbox.Export("ts_node_is_extra_wasm"));
        var extras = 0;
        for (var index = 0; index < count; index++)
        {
            _sandbox.Words(children + (index * NodeWords * sizeof(int)), NodeWords).CopyTo(Transfer);
            extras += (int)isExtra.Invoke(tree)!;
        }

        _sandbox.Free(children);
        return count - extras;
    }

    private void EnsureStepsLeft()
    {
        if (_stepsLeft < 0)
        {
            throw new ParseException("it takes far more work than code of its size does", isRepeatable: true);
        }
    }

    private Function? Callback(Store store, string name) => name switch
    {
        "tree_sitter_parse_callback" => Function.FromCallback<int, int, int, int, int>(store, Feed),
        "tree_sitter_progress_callback" => Function.FromCallback(store, (int _, int _) => Step()),
        "tree_sitter_query_progress_callback" => Function.FromCallback(store, (int _) => Step()),
        _ => null,
    };

    /// <summary>Asks tree-sitter to stop, with 1, once the steps are spent.</summary>
    private int Step() => --_stepsLeft < 0 ? 1 : 0;

    /// <summary>A lexer that rereads the text without end spends steps too, and then finds the text over.</summary>
    private void Feed(int buffer, int offset, int row, int column, int lengthAddress)
    {
        var rest = Step() == 0 && offset < _text.Length ? _text.AsSpan(offset) : [];
        var chunk = rest[..Math.Min(rest.Length, ChunkLength)];
        if (chunk is [_, .., var last] && char.IsHighSurrogate(last))
        {
            chunk = chunk[..^1];
        }

        MemoryMarshal.AsBytes(chunk).CopyTo(_sandbox.Bytes(buffer, chunk.Length * sizeof(char)));
        _sandbox.Words(lengthAddress, 1)[0] = chunk.Length;
    }

    private void Tick()
    {
        _cancellation.ThrowIfCancellationRequested();
        if (IsLate)
        {
            throw new TimeoutException();
        }
    }
}
