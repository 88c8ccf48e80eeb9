// The search of `SymbolSearch.cs`, for a page without a server. A browser test compares the two.
import type { Some, Target } from "../manifest/symbols";

const MOST_RESULTS = 50;
const FITS = ["exact", "exact but for case", "start", "initials", "inside", "scattered"] as const;

/** `symbols` are in the order that they have within one fit. `cart.add` asks for a container too. */
export function searchSymbols(symbols: readonly Target[], query: string): Some<Target> {
  const [word, outer] = query.split(/[.: ]/).filter(Boolean).reverse();
  if (!word) return { items: [], total: 0 };
  const byFit = new Map(FITS.map((fit) => [fit, [] as Target[]]));
  const [lower, lowerOuter] = [word.toLowerCase(), outer?.toLowerCase()];
  for (const symbol of symbols) {
    const { name = "", container = "" } = symbol;
    if (holds(name, lower) && (!outer || holds(container, lowerOuter))) byFit.get(fitOf(name, word))?.push(symbol);
  }
  const found = [...byFit.values()].flat();
  return { items: found.slice(0, MOST_RESULTS), total: found.length };
}

function fitOf(name: string, word: string): (typeof FITS)[number] {
  if (name === word) return "exact";
  if (name.length === word.length) return "exact but for case";
  const at = name.toLowerCase().indexOf(word.toLowerCase());
  if (at === 0) return "start";
  if (holds(name, word.toLowerCase(), true)) return "initials";
  return at > 0 ? "inside" : "scattered";
}

/** With `onlyAtWords`, each run of letters must start where a word of the name does. */
function holds(name: string, lowerWord: string, onlyAtWords = false): boolean {
  const startsWord = (at: number) => at === 0 || /\p{Lu}/u.test(name[at]) || !/\p{L}/u.test(name[at - 1]);
  let matched = 0;
  for (let at = 0, isInRun = false; at < name.length && matched < lowerWord.length; at++) {
    isInRun = name[at].toLowerCase() === lowerWord[matched] && (!onlyAtWords || isInRun || startsWord(at));
    if (isInRun) matched++;
  }
  return matched === lowerWord.length;
}
