import fuzzysort from "fuzzysort";
import { baseName, type Tree } from "./tree";

export interface Hit {
  readonly kind: "file" | "directory";
  readonly path: string;
  readonly score: number;
  /** The places in `path` that matched. */
  readonly marked: readonly number[];
}

export interface Found {
  /** The best ones first. */
  readonly hits: readonly Hit[];
  /** One flag for each file of the manifest. */
  readonly files: Uint8Array;
  readonly fileCount: number;
}

const MOST_HITS = 50;
/** Scoring costs about a hundred times as much as sieving, so only the likeliest paths are scored. */
const MOST_SCORED = 1000;
/** Below this score the letters are so scattered that they match by chance. */
const LEAST_FUZZY_SCORE = 0.4;
/** Puts a match in a name ahead of an equally good one in the folders above it. */
const NAME_BONUS = 0.15;
const LONGEST_RANKED_NAME = 255;
const Fit = { wordsInName: 0, wordsInPath: 1, lettersInName: 2, lettersInPath: 3 } as const;

/** Every path that holds the query's words is a match. So are the good fuzzy matches, or failing those the poor. */
export function createSearch(tree: Tree): (query: string) => Found {
  const fileTotal = tree.manifest.files.length;
  const paths = [...tree.manifest.files, ...tree.directories.slice(1)].map(({ path }) => path);
  const folded = paths.map(fold);
  const nameStarts = Uint32Array.from(folded, (path) => path.lastIndexOf("/") + 1);

  return (typed) => {
    const query = typed.trim().replaceAll("\\", "/");
    const words = fold(query).split(/\s+/);
    const lastName = baseName(words[words.length - 1]);
    const files = new Uint8Array(fileTotal);
    // Fit, length of name and index share one number, so that a typed array can sort them.
    const ranks = new Float64Array(query ? paths.length : 0);
    let candidates = 0;
    for (let index = 0; index < ranks.length; index++) {
      const fit = fitOf(words, folded[index], nameStarts[index]);
      if (fit === undefined) continue;
      // A folder that matches only through the folders above it would crowd out the files.
      if (index >= fileTotal && !hasLetters(folded[index], lastName, nameStarts[index])) continue;
      if (fit <= Fit.wordsInPath && index < fileTotal) files[index] = 1;
      const length = Math.min(folded[index].length - nameStarts[index], LONGEST_RANKED_NAME);
      ranks[candidates++] = (fit * (LONGEST_RANKED_NAME + 1) + length) * paths.length + index;
    }

    const scored = Array.from(ranks.subarray(0, candidates).sort().subarray(0, MOST_SCORED), (rank) => {
      const index = rank % paths.length;
      const literal = words.every((word) => folded[index].includes(word));
      return { index, literal, ...score(query, paths[index]) };
    });
    fuzzysort.cleanup();
    const good = scored.filter((entry) => entry.literal || entry.score >= LEAST_FUZZY_SCORE);
    const kept = (good.length > 0 ? good : scored).sort(
      (a, b) => b.score - a.score || paths[a.index].length - paths[b.index].length,
    );
    for (const { index } of kept) if (index < fileTotal) files[index] = 1;
    const hits = kept.slice(0, MOST_HITS).map(({ index, score, marked }): Hit => {
      return { kind: index < fileTotal ? "file" : "directory", path: paths[index], score, marked };
    });
    return { hits, files, fileCount: files.reduce((sum, flag) => sum + flag, 0) };
  };
}

/** macOS stores accents apart from their letters, and keyboards do not type them so. */
function fold(text: string): string {
  return text.toLowerCase().normalize();
}

function fitOf(words: readonly string[], path: string, nameStart: number): number | undefined {
  let worst: number = Fit.wordsInName;
  for (const word of words) {
    if (!hasLetters(path, word, 0)) return undefined;
    if (path.includes(word, nameStart)) continue;
    if (path.includes(word)) worst = Math.max(worst, Fit.wordsInPath);
    else worst = Math.max(worst, hasLetters(path, word, nameStart) ? Fit.lettersInName : Fit.lettersInPath);
  }
  return worst;
}

function hasLetters(text: string, letters: string, from: number): boolean {
  let at = from;
  for (let index = 0; index < letters.length; index++) {
    at = text.indexOf(letters[index], at) + 1;
    if (at === 0) return false;
  }
  return true;
}

function score(query: string, path: string): Pick<Hit, "score" | "marked"> {
  const name = baseName(path);
  const inName = fuzzysort.single(query, name);
  if (inName && inName.score >= LEAST_FUZZY_SCORE) {
    return { score: inName.score + NAME_BONUS, marked: inName.indexes.map((at) => at + path.length - name.length) };
  }
  const inPath = fuzzysort.single(query, path);
  return { score: inPath?.score ?? 0, marked: [...(inPath?.indexes ?? [])] };
}
