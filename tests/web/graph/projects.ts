import fc from "fast-check";
import { EDGE_KINDS, type EdgeKind } from "../../../web/src/graph/graph";
import type { Tree } from "../../../web/src/manifest/tree";
import { treeOf } from "../manifest/tree-of";

export const SEEDED = { seed: 77, numRuns: 300 };

const folder = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 3 });
const made = fc.record({
  target: fc.nat(),
  line: fc.integer({ min: 1, max: 99 }),
  kind: fc.constantFrom(...EDGE_KINDS),
});

/** Small trees with imports of every kind, cycles among them, and some files that were not parsed. */
export const projects: fc.Arbitrary<Tree> = fc
  .array(fc.record({ folder, imports: fc.option(fc.array(made, { maxLength: 3 }), { nil: undefined }) }), {
    minLength: 1,
    maxLength: 24,
    size: "max",
  })
  .map((files) => {
    const paths = files.map(({ folder }, at) => [...folder, `${"0bz"[at % 3]}${at}.ts`].join("/"));
    return treeOf(
      files.map(({ imports }, at) => {
        const all = imports?.map(({ target, ...rest }) => ({ path: paths[target % paths.length], ...rest }));
        const once = all && [...new Map(all.map((one) => [one.path, one])).values()];
        return { path: paths[at], imports: once?.filter(({ path }) => path !== paths[at]) };
      }),
    );
  });

export const switchedOff = fc.subarray([...EDGE_KINDS]);

/** Read straight from the manifest, by path. */
export function importsOf({ manifest }: Tree, without: readonly EdgeKind[] = []) {
  return manifest.files.flatMap(({ path: from, imports = [] }) =>
    imports.filter(({ kind }) => !without.includes(kind)).map(({ path: to, line, kind }) => ({ from, to, line, kind })),
  );
}

/** The fewest imports from each file to each other, by Floyd and Warshall. */
export function allDistances(tree: Tree, without: readonly EdgeKind[]): number[][] {
  const paths = tree.manifest.files.map(({ path }) => path);
  const distances = paths.map((from) => paths.map((to) => (from === to ? 0 : Infinity)));
  for (const { from, to } of importsOf(tree, without)) distances[paths.indexOf(from)][paths.indexOf(to)] = 1;
  for (const middle of paths.keys()) {
    for (const row of distances) {
      for (const to of paths.keys()) row[to] = Math.min(row[to], row[middle] + distances[middle][to]);
    }
  }
  return distances;
}

/** A file's path or a directory's. */
export function placeIn({ manifest, directories }: Tree, choice: number): string {
  const places = [...manifest.files, ...directories];
  return places[choice % places.length].path;
}
