import { gather } from "../graph/gather";
import { type Crossing, EDGE_KINDS, type EdgeKind, type FileRange } from "../graph/graph";
import { type Reach, reachedWithin } from "../graph/reach";
import type { Directory, Tree } from "../manifest/tree";
import type { ArcColours } from "./arc-colours";

/** Where an arc ends: on one of these files, by their indices, or over a street. */
export type End = readonly number[] | Directory;

/** An arc always points from the file that imports or calls to the file that it uses. */
export interface Arc<At = End> {
  readonly from: At;
  readonly to: At;
  readonly colour: string;
  /** How many imports it stands for. */
  readonly weight: number;
  readonly kind: EdgeKind;
  /** It meets others at its end, so its arrowhead stands halfway, where it cannot be taken for theirs. */
  readonly converges?: boolean;
  /** It joins two files that change together, and so points to neither. */
  readonly mutual?: boolean;
  /** It is drawn thin and faint, behind the arcs that matter more. */
  readonly faint?: boolean;
}

/** What the city shows of a question about its code. */
export interface Tracing {
  /** For each file of the manifest, 0 to dim it, or else 1 more than its index into `tints`. */
  readonly lit: Uint8Array;
  /** CSS colours. Without them, lit buildings keep their own. */
  readonly tints?: readonly string[];
  readonly arcs: readonly Arc[];
  /** Files that are named at any zoom, as far as there is room. */
  readonly named: readonly number[];
  /** The arcs are few, and each of them matters. */
  readonly bold?: boolean;
  /** No arc leads to the lit buildings, so small ones need a pin. */
  readonly pinned?: boolean;
  /** The named buildings are outlined, as a selection is. */
  readonly outlined?: boolean;
  /** It adds a lens's names and arcs to the whole city, and dims nothing. */
  readonly ambient?: boolean;
}

export interface Neighbours {
  readonly uses: readonly Crossing[];
  readonly usedBy: readonly Crossing[];
}

/** One leg of a path, a cycle or a trail of calls. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  readonly kind: EdgeKind;
  readonly colour: string;
}

/** An open list of callers. */
export interface Calls {
  readonly callee: number;
  /** The file of each call. */
  readonly callers: readonly number[];
}

/** In each direction. Further files share an arc with their neighbours. */
const MOST_ARCS = { file: 48, street: 20 };
const MOST_IMPACT_ARCS = 60;
const MOST_LEGS = 200;
const MOST_BOLD_CALLERS = 6;
const MOST_NAMED = 40;

export function traceNeighbours(
  tree: Tree,
  range: FileRange,
  street: Directory | undefined,
  { uses, usedBy }: Neighbours,
  colours: ArcColours,
): Tracing | undefined {
  if (uses.length + usedBy.length === 0) return undefined;
  const lit = new Uint8Array(tree.manifest.files.length).fill(1, ...range);
  for (const { other } of [...uses, ...usedBy]) lit[other] = 1;
  const hub = street ?? [range[0]];
  const most = street ? MOST_ARCS.street : MOST_ARCS.file;
  const [outgoing, incoming] = [uses, usedBy].map((edges) => bundle(tree, edges, most));
  const alone = [...outgoing, ...incoming].filter(({ files }) => files.length === 1).map(({ files }) => files[0]);
  return {
    lit,
    arcs: [
      ...incoming.map(({ files, ...arc }) => ({
        ...arc,
        from: files,
        to: hub,
        colour: colours.usedBy,
        converges: true,
      })),
      ...outgoing.map(({ files, ...arc }) => ({ ...arc, from: hub, to: files, colour: colours.uses })),
    ],
    named: [...new Set(alone)].slice(0, MOST_NAMED),
  };
}

/** A bundle is of the strongest kind among its imports. */
function bundle(tree: Tree, edges: readonly Pick<Crossing, "other" | "kind">[], most: number) {
  const byFile = new Map<number, { weight: number; rank: number }>();
  for (const { other, kind } of edges) {
    const { weight, rank } = byFile.get(other) ?? { weight: 0, rank: EDGE_KINDS.length };
    byFile.set(other, { weight: weight + 1, rank: Math.min(rank, EDGE_KINDS.indexOf(kind)) });
  }
  const others = [...byFile.keys()].sort((a, b) => a - b);
  return gather(tree, others, most).map((files) => {
    const parts = files.flatMap((file) => byFile.get(file) ?? []);
    const weight = parts.reduce((sum, part) => sum + part.weight, 0);
    return { files, weight, kind: EDGE_KINDS[parts.reduce((least, { rank }) => Math.min(least, rank), Infinity)] };
  });
}

/** Arcs show by which way each file is reached, for as many whole steps as stay few enough to follow. */
export function traceReach(reach: Reach, depth: number, upstream: boolean, tints: readonly string[]): Tracing {
  const { distances, ends, kinds, order, via } = reach;
  const lit = new Uint8Array(distances.length);
  const tintOf = (file: number) => Math.min(distances[file], tints.length - 1);
  for (const file of order.subarray(0, ends[0] + reachedWithin(reach, depth).length)) lit[file] = 1 + tintOf(file);
  const drawnDepth = ends.findLastIndex((end) => end - ends[0] <= MOST_IMPACT_ARCS);
  const drawn = [...reachedWithin(reach, Math.min(depth, drawnDepth))];
  const arcs = drawn.map((file): Arc => {
    const [from, to] = upstream ? [via[file], file] : [file, via[file]];
    const colour = tints[tintOf(file)];
    return { from: [from], to: [to], colour, weight: 1, kind: EDGE_KINDS[kinds[file]], converges: !upstream };
  });
  return { lit, tints, arcs: arcs.reverse(), named: drawn.slice(0, MOST_NAMED) };
}

export function traceLegs(tree: Tree, files: readonly number[], legs: readonly Leg[]): Tracing {
  const lit = new Uint8Array(tree.manifest.files.length);
  for (const file of files) lit[file] = 1;
  const between = new Map(legs.filter(({ from, to }) => from !== to).map((leg) => [`${leg.from} ${leg.to}`, leg]));
  const arcs = [...between.values()].slice(0, MOST_LEGS).map(({ from, to, ...look }) => ({
    ...look,
    from: [from],
    to: [to],
    weight: 1,
    converges: true,
  }));
  return { lit, arcs, named: [...new Set(files)].slice(0, MOST_NAMED), bold: true, pinned: arcs.length === 0 };
}

/** Among many files, names and outlines for the first few would single them out for no reason. */
export function tracePointed(tree: Tree, files: readonly number[]): Tracing {
  const tracing = traceLegs(tree, files, []);
  return files.length > MOST_NAMED ? { ...tracing, named: [] } : { ...tracing, pinned: false, outlined: true };
}

/** Adds lists of callers to the tracing of a trail. Together they get as many arcs as one file's users do. */
export function withCallers(tree: Tree, trail: Tracing, lists: readonly Calls[], colour: string): Tracing {
  const lit = trail.lit.slice();
  const fans = lists.flatMap(({ callee, callers }) => {
    for (const file of callers) lit[file] = 1;
    const calls = callers.filter((file) => file !== callee).map((other) => ({ other, kind: "value" as const }));
    const bundles = bundle(tree, calls, Math.ceil(MOST_ARCS.file / lists.length));
    return bundles.map(({ files, ...arc }) => ({ ...arc, from: files, to: [callee], colour, converges: true }));
  });
  if (fans.length === 0) return trail;
  const alone = fans.flatMap(({ from }) => (from.length === 1 ? from : []));
  return {
    lit,
    arcs: [...fans, ...trail.arcs],
    named: [...new Set([...trail.named, ...alone])].slice(0, MOST_NAMED),
    bold: fans.length <= MOST_BOLD_CALLERS,
  };
}
