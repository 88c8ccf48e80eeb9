import { expect, test } from "vitest";
import { graphOf } from "../../../web/src/graph/graph";
import { editsIn, type Patch, patchTree, pathAfter } from "../../../web/src/manifest/patch";
import { buildTree, type Tree } from "../../../web/src/manifest/tree";
import { extensionsOf } from "../../../web/src/mapping/hues";
import { metricById } from "../../../web/src/mapping/metrics";
import { columnOf } from "../../../web/src/mapping/scale";
import { seededRandom } from "../../bench-page/generate";
import { treeOf } from "./tree-of";

const NOTHING: Patch = {
  city: 2,
  removed: [],
  added: [],
  changed: [],
  fields: {},
  touched: [],
  deleted: [],
  renamed: [],
};
const fileAt = (at: number, path: string, bytes = 1) => ({ at, file: { path, bytes, binary: false } });

test("files are added and removed at both ends and in the middle, and fields come and go", () => {
  const patch: Patch = {
    ...NOTHING,
    removed: [0, 2],
    added: [fileAt(0, "a"), fileAt(2, "d/e"), fileAt(4, "z")],
    changed: [fileAt(3, "f", 9)],
    fields: { name: "other", findings: null },
  };
  expect(patchTree(treeOf(["b", "c", "d", "f"], { findings: [] }), [patch])).toStrictEqual(
    treeOf(["a", "c", "d/e", { path: "f", bytes: 9 }, "z"], { name: "other" }),
  );
});

test("a save leaves the directories and the other files the same objects", () => {
  const before = treeOf(["a/b", "a/c"]);
  const after = patchTree(before, [{ ...NOTHING, changed: [fileAt(1, "a/c", 5)] }]);
  expect(after.root).toBe(before.root);
  expect(after.manifest.files[0]).toBe(before.manifest.files[0]);
  expect([before, after].map(({ manifest }) => manifest.files[1].bytes)).toEqual([1, 5]);
});

test("what is kept across saves is what a fresh city would give", () => {
  const random = seededRandom(3);
  const below = (count: number) => Math.floor(random() * count);
  const paths = ["a.c", "b.h", "c.c", "d"];
  const anyFile = (at: number) => {
    const imports = [[], [{ path: paths[below(2)], line: 1, kind: "value" as const }]][below(2)];
    return { at, file: { ...fileAt(at, paths[at], below(3)).file, lines: [undefined, 0, 70][below(3)], imports } };
  };
  const derived = (tree: Tree) => [
    graphOf(tree, []),
    extensionsOf(tree.manifest),
    ["bytes", "lines"].map((id) => columnOf(tree.manifest, metricById(id))),
  ];
  let tree = treeOf(paths);
  for (let save = 0; save < 200; save++) {
    const patches = Array.from({ length: 1 + below(2) }, () => ({ ...NOTHING, changed: [anyFile(below(4))] }));
    tree = patchTree(tree, patches);
    if (below(4) > 0) expect(derived(tree)).toEqual(derived(buildTree({ ...tree.manifest })));
  }
  expect(graphOf(tree, [])).toBe(graphOf(patchTree(tree, [NOTHING]), []));
  expect(graphOf(patchTree(tree, [NOTHING]), ["value"]).uses.starts.at(-1)).toBe(0);
});

test("the last edit is named, and a commit is none", () => {
  const [saved, deleted] = [{ touched: ["a", "b"] }, { deleted: ["c"] }].map((edit) => ({ ...NOTHING, ...edit }));
  expect(editsIn([NOTHING])).toBeUndefined();
  expect(editsIn([deleted, saved, NOTHING])).toMatchObject({ count: 3, last: { path: "b", kind: "saved" } });
  expect(editsIn([saved, deleted])?.last).toEqual({ path: "c", kind: "deleted" });
});

test.each([
  ["old/a.c", "last.c"],
  ["old/sub", "new/sub"],
  ["kept", "kept"],
  ["ol", "ol"],
])("%s is found at %s after moves", (path, expected) => {
  const moves = ["old/a.c new/a.c", "old/sub/b.c new/sub/b.c", "new/a.c last.c", "kept/x.c away/x.c"];
  const renamed = moves.map((move) => ({ from: move.split(" ")[0], to: move.split(" ")[1] }));
  expect(pathAfter(path, renamed, treeOf(["last.c", "new/sub/b.c", "away/x.c", "kept/y.c"]))).toBe(expected);
});
