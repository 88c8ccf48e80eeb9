using CodeCity.Code.Linking;
using CsCheck;

namespace CodeCity.Tests;

public sealed class RandomCodeTests
{
    private static readonly Gen<int[][]> Graphs = Gen.Int[1, 9].SelectMany(count => Gen.Int[0, count - 1].Array[0, 3]
        .Array[count].Select(all => all.Select((next, node) => next.Except([node]).ToArray()).ToArray()));

    private static readonly (string Extension, string Code)[] Samples =
    [
        (".tsx", """
            import a , { type B as C } from "./f0" ; export * from "./f1" ; export default class D < T > extends a
            implements C { x : D = new D ( ) ; f ( y : C ) : D { this . x . f ( ) ?. f ( ) ; super . f ( ) ; } }
            const g = ( ) => < D /> , o = { h ( ) { g ( ) ; } } ; type E = E & C ; module . exports = { g } ; // 😀
            """),
        (".vue", """<!-- <script> --> <script lang = "ts" a=' > '> import "./f0" ; f ( ) </script> <script /> <script"""),
        (".py", """
            from . import f0 as a , f1
             from .f1 import *
             import f0 . b
             class B ( a . B , B ) :
                @property
                def f ( self , x : "B" = 1 ) -> B : self . y = x . f ( ) ; super ( ) . f . f ( ) # é
             x = x ( ) ; B ( ) . y . f ( )
            """),
        (".cpp", """
            #include "f0.cpp"
             namespace a { class B : public B { B ( int x = 1 ) ; B * f ( void ) ; } ; } using namespace a ;
            typedef struct { int x , y ( ) ; } C ; a :: B * a :: B :: f ( ) { auto b = new B ( ) ; b -> f ( ) ; }
            """),
    ];

    [Fact]
    public void Every_node_on_a_cycle_gets_a_shortest_one() => Graphs.SampleSeeded(300, edges =>
    {
        var cycles = new Cycles(edges);
        var found = cycles.Shortest(limit: 100);
        Assert.Equal(found.Select(cycle => cycle.Length).Order(), found.Select(cycle => cycle.Length));
        Assert.All(found, cycle => Assert.All(
            cycle.Index(), step => Assert.Contains(cycle[(step.Index + 1) % cycle.Length], edges[step.Item])));
        for (var node = 0; node < edges.Length; node++)
        {
            var expected = StepsBack(edges, node);
            Assert.Equal(expected, found.Find(cycle => cycle.Contains(node))?.Length);
            Assert.Equal(expected is not null, cycles.Includes(node));
        }

        Assert.Equal(found.Take(2), cycles.Shortest(limit: 2));
    });

    [Fact]
    public void A_ring_of_any_length_is_searched_within_the_stack_and_the_budget()
    {
        const int Count = 200_000;
        var cycles = new Cycles([.. Enumerable.Range(1, Count).Select(next => new[] { next % Count })]);
        Assert.Equal(Count, Assert.Single(cycles.Shortest(limit: 5)).Length);
    }

    [Fact]
    public void A_name_is_found_through_re_exports_exactly_when_a_path_leads_to_it() => Graphs.SampleSeeded(25, edges =>
    {
        var files = edges.Select((next, node) => $"--- m{node}.js\n"
            + string.Concat(next.Select(other => $"export * from './m{other}';"))
            + (node == 0 ? "export function f() {}" : "")
            + $"\n--- use{node}.js\nimport {{ f }} from './m{node}'; f();");
        var project = new Project(string.Join('\n', files));
        for (var node = 0; node < edges.Length; node++)
        {
            var isReached = node == 0 || Levels(edges, node).Any(level => level.Contains(0));
            Assert.Equal(isReached ? "f>m0.js:1" : "", project.Calls($"use{node}.js"));
        }
    });

    [Fact]
    public void Mangled_code_never_fails_and_every_link_stays_within_its_line() =>
        Gen.Select(Gen.Int[0, 999], Gen.Int[0, 999], Gen.Bool).Array[0, 6].Array[3].SampleSeeded(30, edits =>
        {
            var files = Samples
                .SelectMany(sample => edits.Select((each, index) => ($"f{index}{sample.Extension}", Mangle(sample.Code, each))))
                .ToDictionary();
            var project = new Project(string.Join('\n', files.Select(file => $"--- {file.Key}\n{file.Value}")));
            foreach (var (path, text) in files)
            {
                var (detail, lines) = (project.Code.Describe(path)!, text.Split('\n'));
                Assert.InRange(project[path].CodeLines!.Value + project[path].CommentLines!.Value, 0, lines.Length);
                Assert.All(detail.Links, link => Assert.InRange(link.EndColumn, link.Column, lines[link.Line - 1].Length));
                Assert.All(detail.Symbols, symbol => Assert.NotNull(project.Code.CallersOf(path, symbol.Id, default)));
            }
        });

    [Fact]
    public void Search_puts_the_closest_names_first_and_counts_the_rest()
    {
        var project = new Project("""
            --- a.js
            function abroad() {} function dreadful() {} function readAll() {} function Read() {} function read() {}
            function reactorEnds() {} function rebuildAllData() {} function write() { const read = 1; read.x(); }
            """);
        var found = project.Code.Search("read", limit: 5, default);
        Assert.Equal(["read", "Read", "readAll", "rebuildAllData", "dreadful"], found.Items.Select(each => each.Name));
        Assert.Equal(6, found.Total);
    }

    private static string Mangle(string code, (int From, int To, bool IsCopy)[] edits)
    {
        var words = code.Replace("\n ", " \n").Split(' ').ToList();
        foreach (var (from, to, isCopy) in edits)
        {
            words[to % words.Count] = isCopy ? words[from % words.Count] : "";
        }

        return string.Join(' ', words);
    }

    private static int? StepsBack(int[][] edges, int node) =>
        Levels(edges, node).ToList().FindIndex(level => level.Contains(node)) is >= 0 and var index ? index + 1 : null;

    /// <summary>Where one step can lead, then two, and so on.</summary>
    private static IEnumerable<int[]> Levels(int[][] edges, int start)
    {
        int[] level = [start];
        return edges.Select(_ => level = [.. level.SelectMany(node => edges[node]).Distinct()]);
    }
}
