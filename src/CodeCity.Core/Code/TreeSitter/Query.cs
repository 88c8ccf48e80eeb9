using System.Text;

namespace CodeCity.Code.TreeSitter;

/// <summary>A dialect's queries, compiled in one sandbox. tree-sitter leaves their predicates to its host.</summary>
internal sealed class Query
{
    private const int EndOfPredicate = 0;

    private readonly Sandbox _sandbox;
    private readonly int _scratch;
    private readonly Predicate[][] _predicates;

    public Query(Sandbox sandbox, Dialect dialect, int language)
    {
        (_sandbox, Language) = (sandbox, language);
        _scratch = sandbox.Allocate(2 * sizeof(int));
        Address = Compile(dialect);
        Names = [.. Enumerable.Range(0, Count("capture")).Select(id => CaptureName.Parse(Text("capture_name", id)))];
        _predicates = [.. Enumerable.Range(0, Count("pattern")).Select(ReadPredicates)];
    }

    public int Language { get; }

    public int Address { get; }

    public CaptureName[] Names { get; }

    public bool Accepts(int pattern, ReadOnlySpan<Capture> captures, string text)
    {
        foreach (var predicate in _predicates[pattern])
        {
            foreach (var capture in captures)
            {
                if (ReferenceEquals(capture.Name, predicate.Subject)
                    && !predicate.Holds(text.AsSpan(capture.Start, capture.Length)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static string Read(string file)
    {
        using var reader = new StreamReader(typeof(Query).Assembly.GetManifestResourceStream("queries/" + file)
            ?? throw new InvalidDataException($"{file} is not among the embedded queries."));
        return reader.ReadToEnd();
    }

    private int Compile(Dialect dialect)
    {
        var source = Encoding.UTF8.GetBytes(string.Join('\n', dialect.Queries.Select(Read)));
        var address = _sandbox.Allocate(source.Length);
        source.CopyTo(_sandbox.Bytes(address, source.Length));
        var query = Call("ts_query_new", Language, address, source.Length, _scratch, _scratch + sizeof(int));
        _sandbox.Free(address);
        if (query == 0)
        {
            var rest = Encoding.UTF8.GetString(source.AsSpan(_sandbox.Words(_scratch, 1)[0]));
            throw new InvalidDataException(
                $"A query does not fit the {dialect.Grammar} grammar at: {rest.Split('\n')[0]}");
        }

        return query;
    }

    private Predicate[] ReadPredicates(int pattern)
    {
        var address = Call("ts_query_predicates_for_pattern", Address, pattern, _scratch);
        var steps = _sandbox.Words(address, 2 * _sandbox.Words(_scratch, 1)[0]).ToArray();
        var predicates = new List<Predicate>();
        var ids = new List<int>();
        for (var step = 0; step < steps.Length; step += 2)
        {
            if (steps[step] != EndOfPredicate)
            {
                ids.Add(steps[step + 1]);
                continue;
            }

            string[] given = [.. ids.Skip(2).Select(id => Text("string_value", id))];
            var words = given.ToHashSet().GetAlternateLookup<ReadOnlySpan<char>>();
            predicates.Add(new Predicate(Names[ids[1]], Text("string_value", ids[0]) switch
            {
                "eq?" or "any-of?" => text => words.Contains(text),
                "not-eq?" or "not-any-of?" => text => !words.Contains(text),
                "starts-with?" => text => text.StartsWith(given[0]),
                "capitalized?" => text => text is [var first, ..] && char.IsUpper(first),
                var other => throw new InvalidDataException($"Queries cannot use #{other}."),
            }));
            ids.Clear();
        }

        return [.. predicates];
    }

    private int Count(string what) => Call($"ts_query_{what}_count", Address);

    private string Text(string what, int id)
    {
        var address = Call($"ts_query_{what}_for_id", Address, id, _scratch);
        return Encoding.UTF8.GetString(_sandbox.Bytes(address, _sandbox.Words(_scratch, 1)[0]));
    }

    private int Call(string function, params ReadOnlySpan<Wasmtime.ValueBox> arguments) =>
        (int)_sandbox.Export(function).Invoke(arguments)!;

    private sealed record Predicate(CaptureName Subject, Func<ReadOnlySpan<char>, bool> Holds);
}
