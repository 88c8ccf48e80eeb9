import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { amendLayout } from "../../../web/src/layout/amend";
import type { ManifestFile } from "../../../web/src/manifest/manifest";
import { parentPath } from "../../../web/src/manifest/tree";
import { generateManifest, seededRandom } from "../../bench-page/generate";
import { treeOf } from "../manifest/tree-of";
import { firstOverlap, holds, KINDS, mappings, type Plan, planOf, rectsOf, SEEDED, trees } from "./plans";

function plotsOf({ roster, layout }: Plan) {
  const { files } = roster.tree.manifest;
  return new Map(rectsOf(layout.buildings).map((plot, building) => [files[roster.files[building]].path, plot]));
}

function amended(before: Plan, files: readonly ManifestFile[], mapping?: Parameters<typeof planOf>[2]) {
  const after = planOf(treeOf(files), before.layout.kind, mapping);
  const layout = amendLayout(before.layout, before, after);
  return layout && { ...after, layout };
}

describe.each(KINDS)("%s", (kind) => {
  const { files } = generateManifest(600, 3);
  const city = planOf(treeOf(files), kind);

  test("a save moves no other building, however much the file grows or shrinks", () => {
    for (const [at, lines] of [0, 1, 500, 1_000_000].entries()) {
      const { path } = files[at * 100];
      const saved = files.map((file) => (file.path === path ? { ...file, lines, bytes: lines * 40 } : file));
      const [before, after] = [plotsOf(city), plotsOf(amended(city, saved) as Plan)];
      if (lines === 0) expect(after.get(path)).not.toEqual(before.get(path));
      for (const plots of [before, after]) plots.delete(path);
      expect(after).toEqual(before);
    }
  });

  test("a file that is renamed within its folder stays on its plot", () => {
    const { path } = files[250];
    const renamed = files.map((file) => (file.path === path ? { ...file, path: `${path}.old` } : file));
    const plot = plotsOf(amended(city, renamed) as Plan).get(`${path}.old`) ?? [];
    for (const [side, at] of (plotsOf(city).get(path) ?? []).entries()) expect(plot[side]).toBeCloseTo(at, 2);
  });

  test("most new files find room without a new layout", () => {
    const random = seededRandom(1);
    const housed = Array.from({ length: 40 }, () => files[Math.floor(random() * files.length)]).filter((sibling) =>
      amended(city, [...files, { ...sibling, path: `${sibling.path}.new`, lines: 30, bytes: 900 }]),
    );
    expect(housed.length).toBeGreaterThan(20);
  });

  test("adding a folder to the root, renaming one and deleting one move no other building", () => {
    const before = plotsOf(city);
    const folder = `${parentPath(files[250].path)}/`;
    const inFolder = (path: string) => path.startsWith(folder);
    const renamed = (path: string) => (inFolder(path) ? `${folder.slice(0, -1)}2/${path.slice(folder.length)}` : path);
    const plotsAfter = (edited: readonly ManifestFile[]) => plotsOf(amended(city, edited) as Plan);

    const added = plotsAfter([...files, ...["a.c", "b/c.c"].map((name) => ({ ...files[0], path: `brand/${name}` }))]);
    expect([added.delete("brand/a.c"), added.delete("brand/b/c.c")]).toEqual([true, true]);
    expect(added).toEqual(before);
    expect(plotsAfter(files.map((file) => ({ ...file, path: renamed(file.path) })))).toEqual(
      new Map([...before].map(([path, plot]) => [renamed(path), plot])),
    );
    expect(plotsAfter(files.filter(({ path }) => !inFolder(path)))).toEqual(
      new Map([...before].filter(([path]) => !inFolder(path))),
    );
  });

  test("after any edits nothing overlaps, and every building is in its own block", () => {
    const edits = fc.array(
      fc.tuple(fc.constantFrom("save", "add", "add in a folder", "delete"), fc.nat(), fc.nat(5000)),
      {
        maxLength: 6,
      },
    );
    fc.assert(
      fc.property(trees, mappings, edits, (tree, mapping, steps) => {
        let plan = planOf(tree, kind, mapping);
        for (const [step, [edit, pick, lines]] of steps.entries()) {
          const all = plan.roster.tree.manifest.files;
          const old = all[pick % all.length];
          if (!old) return;
          const others = edit.startsWith("add") ? all : all.filter((file) => file !== old);
          const path = edit.startsWith("add") ? `${old.path}.${step}${edit === "add" ? "" : "/new"}` : old.path;
          const next = edit === "delete" ? others : [...others, { ...old, path, lines, bytes: lines * 30 }];
          plan = amended(plan, next, mapping) ?? planOf(treeOf(next), kind, mapping);
        }
        const { layout, roster } = plan;
        expect(firstOverlap([layout.buildings, layout.roads, layout.parks].flatMap(rectsOf))).toBeUndefined();
        const blocks = rectsOf(layout.blocks);
        const astray = [...plotsOf(plan)].filter(([path, plot], building) => {
          const directory = layout.roadDirectory[layout.buildingRoad[building]];
          return roster.directories[directory].path !== parentPath(path) || !holds(blocks[directory], plot);
        });
        expect(astray).toEqual([]);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});
