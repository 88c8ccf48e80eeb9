import { expect, test } from "vitest";
import { changeColours } from "../../../web/src/changes/change-colours";
import { stageChanges, withGhosts } from "../../../web/src/changes/change-staging";
import type { ChangedFile, Hunk } from "../../../web/src/changes/comparison";
import { diffRows, editedPart, linesOf, spanOf } from "../../../web/src/changes/diff-rows";
import { buildTree } from "../../../web/src/manifest/tree";
import { ABSENT } from "../../../web/src/mapping/staging";

const allRows = (rows: ReturnType<typeof diffRows>) => Array.from({ length: rows.count }, (_, row) => rows.at(row));

test("a diff keeps three lines around each change, and folds the rest", () => {
  const hunks = [
    { before: 10, removed: 1, after: 10, added: 2 },
    { before: 20, removed: 1, after: 21, added: 0 },
  ];
  const shape = (open: number) =>
    allRows(diffRows(hunks, 40, (fold) => fold === open))
      .map(({ kind, count }) => ({ same: ".", added: "+", removed: "-", fold: `(${count})` })[kind])
      .join("");
  expect(shape(-1)).toBe("(7)...-++.........-...(16)");
  expect(shape(24)).toBe(`(7)...-++.........-${".".repeat(19)}`);
  expect(diffRows(hunks, 40, () => false).hunkRows).toEqual([4, 16]);
});

test("whatever the hunks, the rows go through each text once and in order", () => {
  let seed = 7;
  const random = (below: number) => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % below;
  };
  for (let round = 0; round < 200; round++) {
    const hunks: Hunk[] = [];
    let [before, after] = [0, 0];
    for (let left = random(5); left > 0; left--) {
      const [gap, removed] = [random(15) + hunks.length, random(3)];
      const hunk = { before: before + gap, removed, after: after + gap, added: random(3) + Number(removed === 0) };
      hunks.push(hunk);
      [before, after] = [hunk.before + hunk.removed, hunk.after + hunk.added];
    }
    const tail = random(12);
    const seen = { before: 0, after: 0 };
    for (const row of allRows(diffRows(hunks, before + tail, (fold) => fold % 3 === 0))) {
      for (const side of ["before", "after"] as const) {
        if (row.kind === (side === "before" ? "added" : "removed")) continue;
        expect(row[side]).toBe(seen[side]);
        seen[side] += row.kind === "fold" ? row.count : 1;
      }
    }
    expect(seen).toEqual({ before: before + tail, after: after + tail });
  }
});

test("lines lose their endings, and an edit within one is marked by whole words", () => {
  const [before, after] = [linesOf("\nconst total = price;\r\nalpha"), linesOf("\nconst total = prime;\r\nunlike it")];
  expect([0, 1, 2].map((line) => spanOf(before, line))).toEqual([
    { from: 0, to: 0 },
    { from: 1, to: 21 },
    { from: 23, to: 28 },
  ]);
  const hunk = { before: 1, removed: 2, after: 1, added: 2 };
  const marked = allRows(diffRows([hunk], 3, () => false))
    .slice(1)
    .map((row) => {
      const part = editedPart(row, hunk, before, after);
      return part && (row.kind === "removed" ? before : after).text.slice(...part);
    });
  expect(marked).toEqual(["price", undefined, "prime", undefined]);
});

test("removed files get plots in the manifest's order, and only the change is lit", () => {
  const files = ["a/new", "a/same", "z", "😀"].map((path) => ({ path, bytes: 9, lines: 5, binary: false }));
  const lists = { repositories: [], authors: [], skipped: [], warnings: [] };
  const target = buildTree({ formatVersion: 1, name: "shop", files, ...lists });
  const size = (lines: number) => ({ bytes: 9, lines });
  const changes: ChangedFile[] = [
    { path: "a/new", kind: "added", after: size(5) },
    { path: "b/gone", kind: "removed", before: size(7) },
    { path: "z", kind: "shrunk", before: size(8), after: size(5) },
    { path: "\uff5e", kind: "removed", before: { bytes: 3 } },
  ];
  const colours = changeColours("standard", "night");

  const tree = withGhosts(target, [changes[1], changes[3]]);
  const staging = stageChanges(tree, changes, colours);

  expect(tree.manifest.files.map(({ path }) => path)).toEqual(["a/new", "a/same", "b/gone", "z", "\uff5e", "😀"]);
  expect([...staging.lines]).toEqual([5, 5, ABSENT, 5, ABSENT, 5]);
  expect([...(staging.linesBefore ?? [])]).toEqual([ABSENT, 5, 7, 8, 0, 5]);
  expect([...(staging.lit ?? [])]).toEqual([1, 0, 1, 1, 1, 0]);
  expect([...(staging.tints ?? [])]).toEqual([colours.added, -1, colours.removed, colours.shrunk, colours.removed, -1]);
  const sized = changes.map((change, at) => ({ ...change, linesAdded: at }));
  const named = stageChanges(tree, sized, colours).named?.map((file) => tree.manifest.files[file].path);
  expect(named).toEqual(changes.map(({ path }) => path).reverse());
  expect(withGhosts(target, [{ path: "z", kind: "removed" }])).toBe(target);
});
