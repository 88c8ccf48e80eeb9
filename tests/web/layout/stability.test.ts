import { describe, expect, test } from "vitest";
import { rosterOf } from "../../../web/src/layout/roster";
import { buildTree } from "../../../web/src/manifest/tree";
import { generateManifest, seededRandom } from "../../bench-page/generate";
import { treeOf } from "../manifest/tree-of";
import { centreOf, KINDS, type Plan, planOf, rectsOf } from "./plans";

/** How far the buildings of one plan move to their places in another, on average, as a share of the diagonal. */
function drift(before: Plan, after: Plan): number {
  const later = rectsOf(after.layout.buildings);
  const moves = rectsOf(before.layout.buildings).map((plot, building) => {
    const { path } = before.roster.tree.manifest.files[before.roster.files[building]];
    const from = centreOf(plot);
    const to = centreOf(later[after.roster.buildingOfFile[after.roster.tree.fileByPath.get(path) ?? -1]]);
    return Math.hypot(to.x - from.x, to.z - from.z);
  });
  return moves.reduce((sum, move) => sum + move) / moves.length / Math.hypot(before.layout.width, before.layout.depth);
}

describe.each(KINDS)("%s", (kind) => {
  test("adding a file leaves the city recognisable", () => {
    const drifts = [1, 2, 3, 4, 5, 6].flatMap((seed) => {
      const { files } = generateManifest(1000, seed);
      const random = seededRandom(seed);
      const before = planOf(treeOf(files), kind);
      return Array.from({ length: 10 }, () => {
        const sibling = files[Math.floor(random() * files.length)];
        return drift(before, planOf(treeOf([...files, { ...sibling, path: `${sibling.path}.new` }]), kind));
      });
    });
    drifts.sort((a, b) => a - b);
    // Shuffled buildings would drift by more than a third.
    expect(drifts[drifts.length / 2], "the median").toBeLessThan(0.01);
    expect(drifts.at(-1), "the worst").toBeLessThan(0.15);
  });

  test("the arrival of history moves no building", () => {
    const manifest = generateManifest(500);
    const measured = manifest.files.map(({ created, modified, commits, authors, ...rest }) => rest);
    expect(planOf(buildTree(manifest), kind).layout).toEqual(planOf(treeOf(measured), kind).layout);
  });
});

describe("the roster", () => {
  const tree = treeOf(["a/b/one.c", "a/two.c", { path: "lib/three.c", vendored: true }, "top.c"]);
  test.each([
    ["everything", "", [], false, "top.c a/two.c a/b/one.c lib/three.c", " a a/b lib"],
    ["a focus", "a", [], false, "a/two.c a/b/one.c", "a a/b"],
    ["a focus that is gone", "gone", ["a"], false, "top.c lib/three.c", " lib"],
    ["a folder emptied by hiding", "", ["a/b/one.c"], false, "top.c a/two.c lib/three.c", " a lib"],
    ["nothing vendored", "", [], true, "top.c a/two.c a/b/one.c", " a a/b"],
    ["a focus with nothing to show", "lib", [], true, "", "lib"],
  ])("lists %s", (_, focus, hidden, hideGenerated, files, directories) => {
    const roster = rosterOf(tree, focus, new Set(hidden), hideGenerated);
    expect(Array.from(roster.files, (file) => tree.manifest.files[file].path).join(" ")).toBe(files);
    expect(roster.directories.map(({ path }) => path).join(" ")).toBe(directories);
  });
});
