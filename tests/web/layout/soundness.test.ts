import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layOut } from "../../../web/src/layout/lay-out";
import { pointAlong, roadAt } from "../../../web/src/layout/route";
import { buildTree, parentPath } from "../../../web/src/manifest/tree";
import { compactnessOf } from "../../bench-page/compactness";
import { generateManifest } from "../../bench-page/generate";
import { treeOf } from "../manifest/tree-of";
import {
  centreOf,
  firstOverlap,
  gapBetween,
  holds,
  KINDS,
  mappings,
  type Plan,
  planOf,
  ROUNDING,
  rectsOf,
  SEEDED,
  trees,
} from "./plans";

function oneBuildingEach({ roster, request, layout }: Plan): void {
  expect([...roster.files].sort((a, b) => a - b)).toEqual([...roster.tree.manifest.files.keys()]);
  const buildings = rectsOf(layout.buildings);
  expect(buildings).toHaveLength(roster.files.length);
  const misshapen = buildings.filter(([x0, z0, x1, z1], building) => {
    const [width, depth] = [request.widths[building], request.depths[building]];
    const is = (x: number, z: number) => Math.abs(x1 - x0 - x) + Math.abs(z1 - z0 - z) < ROUNDING;
    return !is(width, depth) && !is(depth, width);
  });
  expect(misshapen).toEqual([]);
}

function nothingOverlaps({ layout }: Plan): void {
  const rects = [layout.buildings, layout.roads, layout.parks].flatMap(rectsOf);
  const { width, depth } = layout;
  expect(rects.filter((rect) => !holds([-width / 2, -depth / 2, width / 2, depth / 2], rect))).toEqual([]);
  expect(firstOverlap(rects)).toBeUndefined();
}

function everyBuildingAtHome({ roster, request, layout }: Plan): void {
  const [blocks, roads] = [rectsOf(layout.blocks), rectsOf(layout.roads)];
  const deepestFrontYard = request.buildingGap / 2 + 1.2 + ROUNDING;
  const astray = rectsOf(layout.buildings).filter((plot, building) => {
    const road = layout.buildingRoad[building];
    const directory = layout.roadDirectory[road];
    const { path } = roster.tree.manifest.files[roster.files[building]];
    const onTheRoad = layout.kind === "districts" || gapBetween(plot, roads[road]) <= deepestFrontYard;
    return roster.directories[directory].path !== parentPath(path) || !holds(blocks[directory], plot) || !onTheRoad;
  });
  expect(astray).toEqual([]);
}

function blocksNest({ roster, layout }: Plan): void {
  const blocks = rectsOf(layout.blocks);
  const siblings = blocks.map((): typeof blocks => []);
  for (let directory = 1; directory < blocks.length; directory++) {
    siblings[roster.parents[directory]].push(blocks[directory]);
  }
  expect(siblings.flatMap((inner, parent) => inner.filter((block) => !holds(blocks[parent], block)))).toEqual([]);
  expect(siblings.map(firstOverlap).filter(Boolean)).toEqual([]);
}

const PROMISES = [
  ["each file has one building, of its own size", oneBuildingEach],
  ["no building, road or park overlaps another or leaves the bounds", nothingOverlaps],
  ["every building is on its own directory's street or district", everyBuildingAtHome],
  ["a block lies within its parent's, apart from its siblings'", blocksNest],
] as const;

describe.each(KINDS)("%s", (kind) => {
  test.each(PROMISES)("%s", (_, check) => {
    fc.assert(
      fc.property(trees, mappings, (tree, mapping) => check(planOf(tree, kind, mapping))),
      SEEDED,
    );
  });

  test("the same request gives the same city", () => {
    fc.assert(
      fc.property(trees, (tree) => {
        const { request, layout } = planOf(tree, kind);
        expect(layOut(structuredClone(request))).toEqual(layout);
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });

  test("50,000 files in one folder fold into a block", () => {
    const files = Array.from({ length: 50_000 }, (_, n) => ({ path: `big/${n}.c`, bytes: n % 977, lines: n % 89 }));
    const plan = planOf(treeOf(files), kind);
    for (const [, check] of PROMISES) check(plan);
    expect(compactnessOf(plan.layout).aspect).toBeLessThan(1.3);
    expect(compactnessOf(plan.layout).cover).toBeGreaterThan(0.25);
  });

  test.each([
    ["a file in each", Array.from({ length: 201 }, (_, depth) => `${"d/".repeat(depth)}f.c`)],
    ["one file at the end", [`${"d/".repeat(200)}f.c`]],
  ])("folders 200 deep, with %s", (_, paths) => {
    const plan = planOf(treeOf(paths), kind);
    for (const [, check] of PROMISES) check(plan);
    expect(Math.max(plan.layout.width, plan.layout.depth)).toBeLessThan(3000);
  });

  test.each([300, 2000, 10_000])("a repository of %i files is compact", (count) => {
    for (const seed of [1, 2, 3]) {
      const { aspect, cover } = compactnessOf(planOf(buildTree(generateManifest(count, seed)), kind).layout);
      expect(aspect).toBeLessThanOrEqual(2);
      expect(cover).toBeGreaterThanOrEqual(0.25);
    }
  });
});

test("every road starts at the kerb of a road of its own directory, or of the one above", () => {
  fc.assert(
    fc.property(trees, mappings, (tree, mapping) => {
      const { roster, layout } = planOf(tree, "streets", mapping);
      const roads = rectsOf(layout.roads);
      const cutOff = [...roads.keys()].slice(1).filter((road) => {
        const { x, z } = pointAlong(roadAt(layout, road), 0);
        const parent = layout.roadParent[road];
        let above = layout.roadDirectory[road];
        while (layout.directoryRoad[above] === road) above = roster.parents[above];
        return Math.abs(gapBetween([x, z, x, z], roads[parent])) > ROUNDING || layout.roadDirectory[parent] !== above;
      });
      expect(cutOff).toEqual([]);
    }),
    SEEDED,
  );
});

test("a street is wider the more it holds", () => {
  const sizes = [1, 10, 100, 1000];
  const paths = sizes.flatMap((size) => Array.from({ length: size }, (_, file) => `${size}/${file}.c`));
  const { layout } = planOf(treeOf(paths), "streets");
  const [root, ...widths] = Array.from(layout.directoryRoad, (road) => roadAt(layout, road).width);
  for (const [at, width] of widths.entries()) expect(width).toBeLessThan(widths[at + 1] ?? root);
});

test("along every road, files go out on the left and come back on the right, in order", () => {
  fc.assert(
    fc.property(trees, (tree) => {
      const { layout } = planOf(tree, "streets");
      const walked = new Map<number, number>();
      const outOfOrder = rectsOf(layout.buildings).filter((plot, building) => {
        const road = layout.buildingRoad[building];
        const { start, direction, length } = roadAt(layout, road);
        const [x, z] = [centreOf(plot).x - start.x, centreOf(plot).z - start.z];
        const along = x * direction.x + z * direction.z;
        const walk = z * direction.x - x * direction.z < 0 ? along : 2 * length - along;
        const before = walked.get(road) ?? 0;
        walked.set(road, walk);
        return walk <= before;
      });
      expect(outOfOrder).toEqual([]);
    }),
    SEEDED,
  );
});

test("a district lies after each earlier sibling, across or down", () => {
  fc.assert(
    fc.property(trees, (tree) => {
      const { roster, layout } = planOf(tree, "districts");
      const blocks = rectsOf(layout.blocks);
      const outOfOrder = blocks.filter((block, later) =>
        blocks.slice(0, later).some((other, earlier) => {
          const follows = Math.max(block[0] - other[2], block[1] - other[3]) > -ROUNDING;
          return roster.parents[earlier] === roster.parents[later] && !follows;
        }),
      );
      expect(outOfOrder).toEqual([]);
    }),
    SEEDED,
  );
});
