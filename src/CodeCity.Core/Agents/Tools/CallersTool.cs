using CodeCity.Code;
using CodeCity.Code.Facts;
using CodeCity.Code.Navigation;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Agents.Tools;

internal static class CallersTool
{
    private const int MaxSourceLength = 120;
    private const int MaxMentioned = 3;

    private static readonly TextParameter Symbol = new("symbol", "A function, method or class: total, or Cart.total.")
    {
        IsRequired = true,
        MaxLength = SymbolSearch.MaxQueryLength,
    };

    private static readonly TextParameter Path =
        new("path", "Where it is defined, if the name is not unique: a folder, a file, or file:line.");

    public static AgentTool Tool { get; } = new(
        "callers",
        "Callers of a function",
        "Where a function or method is called, or a class is created, with each line of source. Calls are tied to the "
            + "definition through scopes and imports, so namesakes are left out. Dynamic calls may be missed.",
        [Symbol, Path, .. Answer.Paging],
        Ask);

    private static Answer Ask(Question question)
    {
        var (scan, name) = (question.Scan, question.Arguments[Symbol]!);
        var area = Areas.Find(scan, question.Arguments[Path]);
        var answer = new Answer(question);
        if (scan.Code is not { } code)
        {
            return answer.Say(scan.Root == "" ? "Callers: unknown. A saved city has no symbols." : "Callers: unknown.")
                .Caveats(GapSubject.Code);
        }

        var similar = code.SearchAll(name, area.Holds, question.Cancellation);
        var named = Named(similar, name, area.Line);
        if (named is [])
        {
            throw NoSuchSymbol(scan.Manifest, area, name, similar);
        }

        IReadOnlyList<Caller> CallsOf(Target symbol) =>
            code.CallersOf(symbol.Path, symbol.Symbol!.Value, question.Cancellation, int.MaxValue)!.Items;

        // Overloads, and a prototype with its body, are one thing to the asker.
        var calls = named.ConvertAll(CallsOf);
        var most = PlacesOf(calls.MaxBy(each => each.Count)!);
        var isOneThing = named.DistinctBy(each => (each.Path, each.Container)).Count() == 1
            || calls.TrueForAll(each => PlacesOf(each) is { Count: > 0 } places && places.IsSubsetOf(most));
        if (!isOneThing)
        {
            var counted = named.Zip(calls, (symbol, its) => (Symbol: symbol, its.Count));
            return answer.Say("Several definitions have this name. Ask again with one's place as path.").List(
                "Definitions",
                [.. counted.OrderByDescending(each => each.Count)],
                ["Symbol", "Defined at", "Direct calls"],
                each => [SearchTool.NameOf(each.Symbol), PlaceOf(each.Symbol), $"{each.Count:N0}"]);
        }

        List<Caller> InOrder(IEnumerable<Caller> all) =>
        [
            .. all.OrderBy(call => (!call.Certain, scan.FileAt(call.Path)!.Test == true))
                .DistinctBy(call => (call.Path, call.Line, call.Column)),
        ];

        var direct = InOrder(calls.SelectMany(each => each));
        var definitions = Phrase.Join(", ", named.Take(Answer.ShortList).Select(PlaceOf));
        answer.Say(SearchTool.NameOf(named[0]) + " is defined at " + definitions + ".")
            .List("Calls", direct, page => Table(scan, page));
        if (Overridden(code, named[0]) is [_, ..] overridden)
        {
            answer.Say("It overrides " + Mention(overridden) + ".").List(
                "Calls of what it overrides, which may reach it",
                InOrder(overridden.SelectMany(CallsOf).Except(direct)),
                page => Table(scan, page));
        }

        return answer.Say("Note: calls on a value of unknown type, and uses as a callback, are not listed.").Caveats();
    }

    private static Phrase PlaceOf(Target symbol) => Area.At(symbol.Path, symbol.Line);

    private static Phrase Mention(IEnumerable<Target> symbols) =>
        Phrase.Join(", ", symbols.Take(MaxMentioned).Select(each => SearchTool.NameOf(each) + " at " + PlaceOf(each)));

    /// <summary>The methods of this name in the types that its own extends or implements, nearest first.</summary>
    private static List<Target> Overridden(CodeIndex code, Target method)
    {
        var found = new List<Target>();
        var owner = code.Describe(method.Path)!.Symbols.First(each => each.Id == method.Symbol).Parent;
        List<(string Path, int? Id)> types = method.Kind == SymbolKind.Method ? [(method.Path, owner)] : [];
        for (var at = 0; at < types.Count; at++)
        {
            var (path, id) = types[at];
            var symbols = code.Describe(path)?.Symbols ?? [];
            if (symbols.FirstOrDefault(each => each.Id == id) is not { } type)
            {
                continue;
            }

            found.AddRange(symbols.Where(each => at > 0 && each.Parent == id && each.Name == method.Name)
                .Select(each => new Target(path, each.Line, Name: each.Name, Symbol: each.Id, Container: type.Name)));
            var bases = (type.Bases ?? []).SelectMany(each => each.Targets).Select(each => (each.Path, each.Symbol));
            types.AddRange([.. bases.Except(types)]);
        }

        return found;
    }

    private static HashSet<(string, int, int)> PlacesOf(IEnumerable<Caller> calls) =>
        [.. calls.Where(call => call.Certain).Select(call => (call.Path, call.Line, call.Column))];

    private static List<Target> Named(List<Target> similar, string name, int? line)
    {
        var words = SymbolSearch.WordsOf(name);
        var named = similar.FindAll(each =>
            each.Name == words[^1] && (words.Length == 1 || each.Container == words[^2]));
        return line is null ? named
            : named.FindAll(each => each.Line == line) is [_, ..] exact ? exact
            : named.FindAll(each => each.Line <= line && line <= each.EndLine) is [_, ..] around ? around
            : named;
    }

    private static CodeCityException NoSuchSymbol(Manifest manifest, Area area, string name, List<Target> similar)
    {
        Phrase remedy = area.File is { Imports: null } file ? FileFacts.WhyUnparsed(manifest, file)
            : similar is not [] ? "Nearest: " + Mention(similar) + "."
            : area.Path == "" ? "Try search with a part of the name."
            : "Give the path of its definition, or none.";
        return AgentText.Refusal("No symbol " + Phrase.Code(name) + " is defined in "
            + (area.Path == "" ? "the parsed files" : area.Name) + ". " + remedy);
    }

    private static Table Table(ScanResult scan, IEnumerable<Caller> calls)
    {
        var texts = new Dictionary<string, string[]>();
        string SourceOf(Caller call)
        {
            var lines = texts.GetValueOrDefault(call.Path)
                ?? (texts[call.Path] = SourceText.Decode(SourceText.Read(scan.Source, call.Path) ?? []).Split('\n'));
            var line = lines.ElementAtOrDefault(call.Line - 1) ?? "";
            var start = line.Length > call.Column && line.Trim().Length > MaxSourceLength
                ? Math.Max(0, call.Column - MaxSourceLength / 2)
                : 0;
            start += start > 0 && char.IsLowSurrogate(line[start]) ? 1 : 0;
            var shown = (string.IsNullOrWhiteSpace(line[..start]) ? "" : "…") + line[start..].Trim();
            return Wording.Shorten(shown.Replace('\t', ' '), MaxSourceLength);
        }

        return new Table(
            [new("At"), new("In"), new("Source"), new("Doubt")],
            [
                .. calls.Select(call => (Phrase[])
                [
                    Area.At(call.Path, call.Line),
                    call.From is { } from ? SearchTool.NameOf(from) : "top level",
                    Phrase.Code(SourceOf(call)),
                    call.Certain ? "" : "may call another definition",
                ]),
            ]);
    }
}
