import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gather } from "../../../web/src/graph/gather";
import { crossings, type FileRange, graphOf, rangeOf } from "../../../web/src/graph/graph";
import { flowsBetween, leadingFlows } from "../../../web/src/graph/merge";
import { outsideOf } from "../../../web/src/graph/outside";
import { reachedWithin, reachOf, shortestPath } from "../../../web/src/graph/reach";
import { isWithin } from "../../../web/src/manifest/paths";
import { treeOf } from "../manifest/tree-of";
import { allDistances, importsOf, placeIn, projects, SEEDED, switchedOff } from "./projects";

const sorted = (items: readonly object[]) => items.map((item) => JSON.stringify(item)).sort();

describe("what a file or a folder uses and is used by", () => {
  it("is every import across its border, with its line and kind", () => {
    const property = fc.property(projects, switchedOff, fc.nat(), (tree, without, choice) => {
      const place = placeIn(tree, choice);
      const range = rangeOf(tree, place) as FileRange;
      const { uses, usedBy } = graphOf(tree, without);
      const path = (file: number) => tree.manifest.files[file].path;
      const across = importsOf(tree, without).filter(({ from, to }) => isWithin(from, place) !== isWithin(to, place));
      const out = crossings(uses, range).map(({ own, other, ...rest }) => ({
        from: path(own),
        to: path(other),
        ...rest,
      }));
      const back = crossings(usedBy, range).map(({ own, other, ...rest }) => ({
        from: path(other),
        to: path(own),
        ...rest,
      }));
      expect(sorted(out)).toEqual(sorted(across.filter(({ from }) => isWithin(from, place))));
      expect(sorted(back)).toEqual(sorted(across.filter(({ to }) => isWithin(to, place))));
    });
    fc.assert(property, SEEDED);
  });

  it("counts a package once for each file, and keeps unresolved imports apart", () => {
    const { manifest } = treeOf([
      {
        path: "a.ts",
        imports: [],
        external: [
          { name: "rare", line: 1 },
          { name: "preact", line: 2 },
        ],
      },
      {
        path: "b.ts",
        imports: [],
        external: [{ name: "preact", line: 7 }],
        unresolved: [{ specifier: "./x", line: 3 }],
      },
      "c.md",
    ]);
    expect(outsideOf(manifest, [0, 3])).toEqual({
      external: [
        { name: "preact", file: 0, line: 2, files: 2 },
        { name: "rare", file: 0, line: 1, files: 1 },
      ],
      unresolved: [{ name: "./x", file: 1, line: 3, files: 1 }],
      parsed: 2,
    });
  });
});

describe("impact", () => {
  it("finds each file at its least distance, either way and to any depth", () => {
    const property = fc.property(
      projects,
      switchedOff,
      fc.nat(),
      fc.boolean(),
      fc.nat(5),
      (tree, without, choice, upstream, depth) => {
        const place = placeIn(tree, choice);
        const all = allDistances(tree, without);
        const files = [...tree.manifest.files.keys()];
        const inside = files.filter((file) => isWithin(tree.manifest.files[file].path, place));
        const wanted = files.map((file) =>
          Math.min(...inside.map((own) => (upstream ? all[own][file] : all[file][own]))),
        );
        const reach = reachOf(graphOf(tree, without)[upstream ? "uses" : "usedBy"], rangeOf(tree, place) as FileRange);
        expect([...reach.distances]).toEqual(wanted.map((distance) => (distance === Infinity ? -1 : distance)));
        const reached = [...reachedWithin(reach, depth)];
        expect(new Set(reached)).toEqual(new Set(files.filter((file) => wanted[file] > 0 && wanted[file] <= depth)));
        expect(reached).toEqual(reached.toSorted((a, b) => wanted[a] - wanted[b]));
      },
    );
    fc.assert(property, SEEDED);
  });

  it("follows a chain of 100,000 files", () => {
    const name = (file: number) => `f${String(file).padStart(6, "0")}.ts`;
    const link = (file: number) => ({
      path: name(file),
      imports: [{ path: name(file + 1), line: 1, kind: "value" as const }],
    });
    const graph = graphOf(treeOf(Array.from({ length: 100_000 }, (_, file) => link(file))), []);
    expect(reachOf(graph.usedBy, [99_999, 100_000]).distances[0]).toBe(99_999);
    expect(shortestPath(graph.uses, 0, 99_999)).toHaveLength(100_000);
  });
});

describe("the shortest path", () => {
  it("is made of imports, is as short as any, and is absent only if there is none", () => {
    const property = fc.property(projects, switchedOff, fc.nat(), (tree, without, choice) => {
      const all = allDistances(tree, without);
      const from = choice % all.length;
      const { uses } = graphOf(tree, without);
      for (const to of all.keys()) {
        const path = shortestPath(uses, from, to);
        expect((path?.length ?? Infinity) - 1).toBe(all[from][to]);
        if (!path) continue;
        expect([path[0], path.at(-1)]).toEqual([from, to]);
        expect(path.slice(1).filter((file, at) => all[path[at]][file] !== 1)).toEqual([]);
      }
    });
    fc.assert(property, SEEDED);
  });
});

describe("merging", () => {
  it("counts the imports between each pair of groups, heaviest first", () => {
    const groups = fc.array(fc.integer({ min: -1, max: 3 }), { minLength: 24, maxLength: 24 });
    const property = fc.property(projects, groups, (tree, chosen) => {
      const groupOf = (path: string) => chosen[tree.fileByPath.get(path) ?? -1];
      const flows = flowsBetween(
        graphOf(tree, []).uses,
        Int32Array.from(chosen.slice(0, tree.manifest.files.length)),
        4,
      );
      const pairs = importsOf(tree).map(({ from, to }) => [groupOf(from), groupOf(to)]);
      const count = (from: number, to: number) => pairs.filter(([a, b]) => a === from && b === to).length;
      for (const { from, to, weight, back } of flows) {
        expect([weight - back, back]).toEqual([count(from, to), count(to, from)]);
        expect(2 * back).toBeLessThanOrEqual(weight);
      }
      const between = pairs.filter(([a, b]) => a !== b && a >= 0 && b >= 0);
      expect(flows).toHaveLength(new Set(between.map((pair) => String(pair.toSorted()))).size);
      expect(flows).toEqual(flows.toSorted((a, b) => b.weight - a.weight));
    });
    fc.assert(property, SEEDED);
  });

  it("leaves room for others beside a hub", () => {
    const spokes = [1, 2, 3, 4].map((from) => ({ from, to: 0, weight: 10 - from, back: 0 }));
    const others = [5, 6].map((from) => ({ from, to: 7, weight: 1, back: 0 }));
    expect(leadingFlows([...spokes, ...others], 3, 2)).toEqual([spokes[0], spokes[1], others[0]]);
  });

  it("gathers every file once, into as many runs as are allowed", () => {
    const property = fc.property(projects, fc.integer({ min: 1, max: 30 }), (tree, most) => {
      const files = [...tree.manifest.files.keys()];
      const runs = gather(tree, files, most);
      expect(runs.flat()).toEqual(files);
      expect(runs.filter((run) => run.length > 0)).toHaveLength(Math.min(most, files.length));
    });
    fc.assert(property, SEEDED);
  });

  it("gathers by the outermost folders first", () => {
    const tree = treeOf(["a/x/1", "a/x/2", "a/y/3", "b/4", "b/5", "b/6"]);
    const files = [0, 1, 2, 3, 4, 5];
    expect(gather(tree, files, 2)).toEqual([
      [0, 1, 2],
      [3, 4, 5],
    ]);
    expect(gather(tree, files, 3)).toEqual([[0, 1], [2], [3, 4, 5]]);
  });
});
