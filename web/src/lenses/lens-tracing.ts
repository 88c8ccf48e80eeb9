import type { FileRange } from "../graph/graph";
import type { CoupledPair } from "../manifest/manifest";
import type { Tree } from "../manifest/tree";
import { CALM, SIGNALS } from "../mapping/glows";
import type { Palette, Theme } from "../mapping/mapping";
import { cssTone, mixTones } from "../mapping/palette";
import type { Arc, Tracing } from "../mapping/tracing";
import type { Field, Row } from "./ranking";

/** CSS colours. */
export interface LensArcColours {
  readonly hidden: string;
  readonly other: string;
  readonly cycle: string;
}

const MOST_NAMED = 6;
const MOST_NAMED_PARTNERS = 24;
export const MOST_PAIRS = 60;
/** Ten files that always change together make 45 pairs, which would bury all others. */
const MOST_EXPLAINED_OF_A_FILE = 2;
const MOST_EXPLAINED = 24;
const MOST_LEGS = 40;
/** Arcs lie over buildings of the same hue, so they are this much nearer to the colour of text. */
const INK_SHARE = 0.3;

export function lensArcColours(palette: Palette, theme: Theme): LensArcColours {
  const { alarm, warning, note } = SIGNALS[palette][theme];
  const ink = [theme === "night" ? 1 : 0.25, 0, CALM[theme][2]] as const;
  const [hidden, other, cycle] = [warning, note, alarm].map((tone) => cssTone(mixTones(tone, ink, INK_SHARE)));
  return { hidden, other, cycle };
}

/** Hidden pairs come last, and so lie on top. Where there are any, the others are faint. */
function pairArcs({ fileByPath }: Tree, pairs: readonly CoupledPair[], colours: LensArcColours): Arc[] {
  const anyHidden = pairs.some(({ hidden }) => hidden);
  return pairs.toReversed().map(({ a, b, shared, hidden }) => ({
    from: [fileByPath.get(a) ?? -1],
    to: [fileByPath.get(b) ?? -1],
    colour: hidden ? colours.hidden : colours.other,
    weight: shared,
    kind: "value",
    mutual: true,
    faint: anyHidden && !hidden,
  }));
}

function thinned(pairs: readonly CoupledPair[]): CoupledPair[] {
  const drawn = new Map<string, number>();
  let room = MOST_EXPLAINED;
  return pairs.filter(({ a, b, hidden }) => {
    if (hidden) return true;
    if ([a, b].some((path) => drawn.get(path) === MOST_EXPLAINED_OF_A_FILE)) return false;
    for (const path of [a, b]) drawn.set(path, (drawn.get(path) ?? 0) + 1);
    return room-- > 0;
  });
}

function filesOf(tree: Tree, paths: readonly string[]): number[] {
  return [...new Set(paths)].flatMap((path) => tree.fileByPath.get(path) ?? []);
}

/** Names the first of a ranking in the city, with arcs for these pairs and cycles. */
export function traceRanking(
  tree: Tree,
  rows: readonly Row[],
  joined: readonly Row[],
  colours: LensArcColours,
): Tracing {
  const pairs = thinned(joined.flatMap(({ pair }) => pair ?? [])).slice(0, MOST_PAIRS);
  const legs = new Map<string, Arc>();
  for (const { kind, paths } of joined) {
    if (kind !== "cycle" || legs.size + paths.length > MOST_LEGS) continue;
    const files = filesOf(tree, paths);
    // Two files that import each other need one arc, and no arrowhead.
    const mutual = files.length === 2;
    (mutual ? files.slice(0, 1) : files).forEach((from, at) => {
      const to = files[(at + 1) % files.length];
      legs.set(`${from} ${to}`, {
        from: [from],
        to: [to],
        colour: colours.cycle,
        weight: 1,
        kind: "value",
        converges: !mutual,
        mutual,
      });
    });
  }
  const first = rows.slice(0, MOST_NAMED).flatMap(({ paths }) => paths);
  return {
    lit: new Uint8Array(tree.manifest.files.length).fill(1),
    arcs: [...pairArcs(tree, pairs, colours), ...legs.values()],
    named: filesOf(tree, first).slice(0, MOST_NAMED),
    ambient: true,
  };
}

/** The pairs that a file or a folder has a part in, hidden ones first and then by their shared commits. */
export function pairsWithin({ tree, admitted }: Field, [first, end]: FileRange): CoupledPair[] {
  const touches = ({ a, b }: CoupledPair) => {
    const files = [tree.fileByPath.get(a) ?? -1, tree.fileByPath.get(b) ?? -1];
    const inside = (file: number) => file >= first && file < end;
    return files.some(inside) && files.every((file) => admitted[file] || (inside(file) && end === first + 1));
  };
  return (tree.manifest.coupling ?? [])
    .filter(touches)
    .sort((x, y) => Number(y.hidden === true) - Number(x.hidden === true) || y.shared - x.shared);
}

export function tracePartners(
  tree: Tree,
  range: FileRange,
  pairs: readonly CoupledPair[],
  colours: LensArcColours,
): Tracing {
  const lit = new Uint8Array(tree.manifest.files.length).fill(1, ...range);
  const partners = filesOf(
    tree,
    pairs.flatMap(({ a, b }) => [a, b]),
  );
  for (const file of partners) lit[file] = 1;
  return {
    lit,
    arcs: pairArcs(tree, pairs.slice(0, MOST_PAIRS), colours),
    named: partners.slice(0, MOST_NAMED_PARTNERS),
  };
}
