import fc from "fast-check";
import { layOut } from "../../../web/src/layout/lay-out";
import { type Layout, RECT } from "../../../web/src/layout/layout";
import { requestFor } from "../../../web/src/layout/request";
import { rosterOf } from "../../../web/src/layout/roster";
import type { Tree } from "../../../web/src/manifest/tree";
import { defaultMapping, type Limit, limits, type Mapping, readMapping } from "../../../web/src/mapping/mapping";
import { treeOf } from "../manifest/tree-of";

export const KINDS = ["streets", "districts"] as const;
export const SEEDED = { seed: 1, numRuns: 120 };
/** Positions are 32-bit floats, so edges that meet may cross by this much. */
export const ROUNDING = 0.005;

export type Rect = readonly [x0: number, z0: number, x1: number, z1: number];
export type Plan = ReturnType<typeof planOf>;

export function planOf(tree: Tree, kind: Layout["kind"], mapping: Mapping = defaultMapping) {
  const roster = rosterOf(tree, "", new Set(), false);
  const request = requestFor(roster, mapping, kind);
  return { roster, request, layout: layOut(request) };
}

const folders = fc.array(fc.constantFrom("a", "b", "c", "d.e", "街"), { maxLength: 5 });
const lengths = fc.oneof(fc.nat(60), fc.nat(3000), fc.nat(200_000));
const contents = fc.oneof(fc.array(lengths, { maxLength: 4 }), fc.array(lengths, { maxLength: 70, size: "max" }));

export const trees = fc
  .uniqueArray(fc.tuple(folders, contents), { selector: ([path]) => path.join("/"), maxLength: 20, size: "max" })
  .map((directories) =>
    treeOf(
      directories.flatMap(([path, files]) =>
        files.map((lines, file) => ({ path: [...path, `f${file}.ts`].join("/"), lines, bytes: lines * (1 + file) })),
      ),
    ),
  );

const positionsOf = ({ min, max, step }: Limit) => fc.nat(Math.round((max - min) / step)).map((at) => min + at * step);

/** The defaults, or anything that the sliders allow. */
export const mappings = fc.oneof(
  fc.constant(defaultMapping),
  fc
    .record({
      width: fc.record({ range: fc.tuple(positionsOf(limits.width), positionsOf(limits.width)) }),
      depthBlend: positionsOf(limits.depthBlend),
      streetWidth: fc.tuple(positionsOf(limits.streetWidth), positionsOf(limits.streetWidth)),
      buildingGap: positionsOf(limits.buildingGap),
      blockGap: positionsOf(limits.blockGap),
    })
    .map(readMapping),
);

export function rectsOf(numbers: Float32Array): Rect[] {
  return Array.from({ length: numbers.length / RECT }, (_, item) => {
    const [x0, z0, x1, z1] = numbers.subarray(item * RECT);
    return [x0, z0, x1, z1];
  });
}

/** The clear ground between two rectangles, which is negative where they overlap. */
export function gapBetween(a: Rect, b: Rect): number {
  return Math.max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3]);
}

export function holds(outer: Rect, inner: Rect): boolean {
  return Math.max(outer[0] - inner[0], outer[1] - inner[1], inner[2] - outer[2], inner[3] - outer[3]) < ROUNDING;
}

export function centreOf([x0, z0, x1, z1]: Rect): { x: number; z: number } {
  return { x: (x0 + x1) / 2, z: (z0 + z1) / 2 };
}

export function firstOverlap(rects: readonly Rect[]): [Rect, Rect] | undefined {
  const sorted = rects.toSorted((a, b) => a[0] - b[0]);
  for (const [at, rect] of sorted.entries()) {
    for (let next = at + 1; next < sorted.length && sorted[next][0] < rect[2]; next++) {
      if (gapBetween(rect, sorted[next]) < -ROUNDING) return [rect, sorted[next]];
    }
  }
  return undefined;
}
