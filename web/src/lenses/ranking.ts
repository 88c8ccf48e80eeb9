import type { CoupledPair, Manifest, ManifestFile } from "../manifest/manifest";
import type { Tree } from "../manifest/tree";
import { groupingById } from "../mapping/groupings";
import { counted, formatCount, metricById, type Source } from "../mapping/metrics";
import { columnOf } from "../mapping/scale";
import type { ListId, Ranking } from "./lens";
import {
  abandonedReason,
  isAboutSource,
  metricReason,
  orphanReason,
  ownedReason,
  pairReason,
  truckReason,
} from "./reasons";

export interface Row {
  readonly kind: "file" | "pair" | "cycle" | "directory";
  /** One path, the two of a pair, or those of a cycle in its order. */
  readonly paths: readonly string[];
  readonly figure: string;
  /** Why it ranks here, as a sentence. */
  readonly reason: string;
  readonly pair?: CoupledPair;
}

export interface Ranked {
  /** The first `MOST_ROWS`. */
  readonly rows: readonly Row[];
  readonly total: number;
}

/** What a ranking is made of. */
export interface Field {
  readonly tree: Tree;
  /** One flag for each file that may be ranked. */
  readonly admitted: Uint8Array;
  readonly person?: string;
}

export interface List {
  readonly title: string;
  /** How it is ordered, for a tooltip. */
  readonly description: string;
  /** What it means when it is empty. */
  readonly none: string;
  readonly needs: Source | undefined;
  rank(field: Field): Ranked;
}

export const MOST_ROWS = 200;

/** Higher comes first, and later numbers break a tie. Undefined for an item that does not rank. */
type Score = readonly [number, number, number?] | undefined;

/** Keeps the best in one pass, since sorting all files of a large city would be felt at each switch. */
function best<Item>(
  items: readonly Item[],
  score: (item: Item, at: number) => Score,
  row: (item: Item) => Row,
): Ranked {
  type Entry = { readonly item: Item; readonly score: NonNullable<Score> };
  const behind = (a: Entry["score"], b: Entry["score"]) => b[0] - a[0] || b[1] - a[1] || (b[2] ?? 0) - (a[2] ?? 0);
  const trimmed = (entries: Entry[]) => entries.sort((a, b) => behind(a.score, b.score)).slice(0, MOST_ROWS);
  let kept: Entry[] = [];
  let bar: Score;
  let total = 0;
  items.forEach((item, at) => {
    const scored = score(item, at);
    if (!scored) return;
    total++;
    if (bar && behind(scored, bar) >= 0) return;
    if (kept.push({ item, score: scored }) < 2 * MOST_ROWS) return;
    kept = trimmed(kept);
    bar = kept[MOST_ROWS - 1].score;
  });
  return { rows: trimmed(kept).map(({ item }) => row(item)), total };
}

function bestFiles(
  { tree: { manifest }, admitted }: Field,
  score: (file: ManifestFile, at: number) => Score,
  figure: (file: ManifestFile) => string,
  reason: (file: ManifestFile, manifest: Manifest) => string,
): Ranked {
  return best(
    manifest.files,
    (file, at) => (admitted[at] ? score(file, at) : undefined),
    (file) => ({ kind: "file", paths: [file.path], figure: figure(file), reason: reason(file, manifest) }),
  );
}

const sourceThenLines = ({ role, lines = 0 }: ManifestFile): Score => [Number(role === "source"), lines];
const lineCount = ({ lines }: ManifestFile) => (lines === undefined ? "" : counted(lines, "line"));
const admits = ({ tree, admitted }: Field, path: string) => admitted[tree.fileByPath.get(path) ?? -1] === 1;

function longest(test: (file: ManifestFile) => boolean, reason: Parameters<typeof bestFiles>[3]): List["rank"] {
  return (field) => bestFiles(field, (file) => (test(file) ? sourceThenLines(file) : undefined), lineCount, reason);
}

const hasSource = ({ manifest, fileByPath }: Tree, paths: readonly string[]) =>
  paths.some((path) => manifest.files[fileByPath.get(path) ?? -1]?.role === "source");

function pairs(wanted: (pair: CoupledPair) => boolean | undefined): List["rank"] {
  return (field) =>
    best(
      field.tree.manifest.coupling ?? [],
      (pair) =>
        wanted(pair) && admits(field, pair.a) && admits(field, pair.b)
          ? [Number(pair.hidden === true), Number(hasSource(field.tree, [pair.a, pair.b])), pair.shared]
          : undefined,
      (pair) => ({
        kind: "pair",
        paths: [pair.a, pair.b],
        figure: `${formatCount(pair.shared)}×`,
        reason: pairReason(pair),
        pair,
      }),
    );
}

const formula = (grouping: string, order: string) => `${groupingById(grouping)?.description}. ${order}`;
const SOURCE_FIRST = "Source comes first, and the longest file first";

export const LISTS: Readonly<Record<ListId, List>> = {
  territory: {
    title: "Longest owned files",
    description: formula("owner", SOURCE_FIRST),
    none: "No file here has this main author.",
    needs: "history",
    rank(field) {
      const chosen = field.tree.manifest.authors.findIndex(({ name }) => name === field.person);
      const owned = ({ mainAuthor }: ManifestFile) => (field.person ? mainAuthor === chosen : mainAuthor !== undefined);
      return longest(owned, ownedReason)(field);
    },
  },
  islands: {
    title: "Made by one person",
    description: formula("knowledge", SOURCE_FIRST),
    none: "No file rests on one active person.",
    needs: "history",
    rank: longest((file) => file.knowledge === "island", ownedReason),
  },
  abandoned: {
    title: "No active author",
    description: formula("knowledge", SOURCE_FIRST),
    none: "Every file here with commits has an author who is still active.",
    needs: "history",
    rank: longest((file) => file.knowledge === "abandoned", abandonedReason),
  },
  folders: {
    title: "Lowest truck factors",
    description: formula("truckFactor", "Folders with source come first, and among equals the one with most files"),
    none: "No folder here has files with a main author.",
    needs: "history",
    rank: ({ tree, admitted }) =>
      best(
        tree.manifest.directories ?? [],
        (directory) => {
          const { firstFile = 0, endFile = 0 } = tree.directoryByPath.get(directory.path) ?? {};
          if (!admitted.subarray(firstFile, endFile).includes(1)) return undefined;
          return [Number(isAboutSource(directory, tree)), -directory.truckFactor, directory.files];
        },
        (directory) => ({
          kind: "directory",
          paths: [directory.path],
          figure: formatCount(directory.truckFactor),
          reason: truckReason(directory, tree),
        }),
      ),
  },
  pairs: {
    title: "Changed together",
    description: formula("pair", "Hidden pairs come first, then others with source in them, each by shared commits"),
    none: "No two files change together that often.",
    needs: "history",
    rank: pairs(() => true),
  },
  hiddenPairs: {
    title: "Hidden coupling",
    description: formula("pair", "The most shared commits come first"),
    none: "None is known. Only files that were parsed can be told to lack an import.",
    needs: "history",
    rank: pairs((pair) => pair.hidden),
  },
  cycles: {
    title: "Import cycles",
    description: formula("cycle", "Source comes first, and the shortest cycle first"),
    none: "No parsed files here import each other in a circle.",
    needs: "code",
    rank: (field) =>
      best(
        field.tree.manifest.findings ?? [],
        ({ kind, paths }) =>
          kind === "cycle" && paths.every((path) => admits(field, path))
            ? [Number(hasSource(field.tree, paths)), -paths.length]
            : undefined,
        ({ paths }) => ({
          kind: "cycle",
          paths,
          figure: `${formatCount(paths.length)} files`,
          reason: paths.length === 2 ? "Each imports the other." : "Each imports the next, and the last the first.",
        }),
      ),
  },
  orphans: {
    title: "Orphans",
    description: formula("orphan", SOURCE_FIRST),
    none: "Every parsed source file here is imported, or need not be.",
    needs: "code",
    rank: longest((file) => file.orphan === true, orphanReason),
  },
};

const NO_COVERAGE_RISK = "No parsed file here has untested lines. Rank by share to see files that were not parsed.";

export function listOf({ by, order }: Ranking): List {
  if (Object.hasOwn(LISTS, by)) return LISTS[by as ListId];
  const metric = metricById(by);
  const sign = order === "lowest" ? -1 : 1;
  return {
    title: order === "lowest" ? `${metric.label}, lowest first` : metric.label,
    description: metric.description,
    none: by === "coverageRisk" ? NO_COVERAGE_RISK : `No file here has a known value${sign > 0 ? " above zero" : ""}.`,
    needs: metric.needs,
    rank(field) {
      const { values, min } = columnOf(field.tree.manifest, metric);
      // A file with none of an amount has no place among those with the most.
      const ranks = (value: number) => !Number.isNaN(value) && (value !== 0 || sign < 0 || min < 0);
      return bestFiles(
        field,
        (file, at) => (ranks(values[at]) ? [sign * values[at], file.lines ?? 0] : undefined),
        (file) => metric.format(metric.value(file)),
        (file, manifest) => metricReason(metric, file, manifest),
      );
    },
  };
}
