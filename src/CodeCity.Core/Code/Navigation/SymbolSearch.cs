using CodeCity.Code.Facts;
using CodeCity.Code.Linking;

namespace CodeCity.Code.Navigation;

/// <summary>
/// Finds symbols whose names hold the letters of a query in order. <c>cart.add</c> asks for a container too.
/// An exported page does the same in <c>symbol-search.ts</c>, and a browser test compares the two.
/// </summary>
internal sealed class SymbolSearch
{
    public const int MaxQueryLength = 200;
    public const int MaxResults = 200;

    private const int NoMatch = -1;
    private const int FitShift = 33;

    private readonly List<Entity> _symbols = [];

    public SymbolSearch(IEnumerable<SourceFile> files, CancellationToken cancellation)
    {
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            _symbols.AddRange(Outline.Of(file));
        }
    }

    private enum Fit
    {
        Exact,
        ExactButForCase,
        Start,
        Initials,
        Inside,
        Scattered,
    }

    /// <summary>In the order that symbols have within one fit.</summary>
    public IEnumerable<Target> All => _symbols.OrderBy(each => RankOf(each.Definition!)).Select(Outline.TargetOf);

    public static string[] WordsOf(string query) => query.Split(['.', ':', ' '], StringSplitOptions.RemoveEmptyEntries);

    public Some<Target> Find(string query, int limit, CancellationToken cancellation)
    {
        var found = Match(query, cancellation);
        var best = found.Order().Take(Math.Clamp(limit, 1, MaxResults));
        return new Some<Target>([.. best.Select(each => Outline.TargetOf(_symbols[each.Index]))], found.Count);
    }

    /// <summary>Every match in some files. Those with scattered letters count only if there is no other.</summary>
    public List<Target> FindAll(string query, Func<string, bool> isWanted, CancellationToken cancellation)
    {
        var found = Match(query, cancellation).FindAll(each => isWanted(_symbols[each.Index].File!.Path));
        var good = found.FindAll(each => each.Rank >> FitShift < (long)Fit.Scattered);
        return [.. (good is [] ? found : good).Order().Select(each => Outline.TargetOf(_symbols[each.Index]))];
    }

    private List<(long Rank, int Index)> Match(string query, CancellationToken cancellation)
    {
        var words = WordsOf(query);
        var found = new List<(long Rank, int Index)>();
        for (var index = 0; words.Length > 0 && index < _symbols.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var definition = _symbols[index].Definition!;
            var fit = FitOf(definition.Name, words[^1]);
            if (fit != NoMatch && (words.Length == 1
                || FitOf(Outline.TargetOf(_symbols[index]).Container ?? "", words[^2]) != NoMatch))
            {
                found.Add((((long)fit << FitShift) + RankOf(definition), index));
            }
        }

        return found;
    }

    /// <summary>Within one fit, types and functions come before values and prototypes, and then short names.</summary>
    private static long RankOf(Definition definition) =>
        (definition.IsValue || definition.Is("declaration") ? 1L << 32 : 0) + definition.Name.Length;

    private static int FitOf(string name, string word)
    {
        if (!Holds(name, word, onlyAtWords: false))
        {
            return NoMatch;
        }

        var at = name.IndexOf(word, StringComparison.OrdinalIgnoreCase);
        return (int)(name == word ? Fit.Exact
            : name.Length == word.Length ? Fit.ExactButForCase
            : at == 0 ? Fit.Start
            : Holds(name, word, onlyAtWords: true) ? Fit.Initials
            : at > 0 ? Fit.Inside
            : Fit.Scattered);
    }

    /// <param name="onlyAtWords">Each run of letters must start where a word of the name does.</param>
    private static bool Holds(string name, string word, bool onlyAtWords)
    {
        var (matched, isInRun) = (0, false);
        for (var at = 0; at < name.Length && matched < word.Length; at++)
        {
            isInRun = char.ToLowerInvariant(name[at]) == char.ToLowerInvariant(word[matched])
                && (!onlyAtWords || isInRun || at == 0 || char.IsUpper(name[at]) || !char.IsLetter(name[at - 1]));
            matched += isInRun ? 1 : 0;
        }

        return matched == word.Length;
    }
}
