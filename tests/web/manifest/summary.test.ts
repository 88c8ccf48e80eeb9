import { expect, it } from "vitest";
import { summarise } from "../../../web/src/manifest/summary";
import { treeOf } from "./tree-of";

it("sums up what lies below a directory, and nothing beside it", () => {
  const tree = treeOf([
    { path: "src/a.ts", bytes: 10, lines: 1, language: "TypeScript", modified: "2021-01-01T00:00:00Z" },
    { path: "src/deep/b.py", bytes: 30, lines: 5, language: "Python", modified: "2020-01-01T00:00:00Z" },
    { path: "src/logo.png", bytes: 20, binary: true },
    { path: "src2/c.ts", bytes: 99, lines: 99, language: "TypeScript" },
  ]);
  expect(summarise(tree, tree.directories[1])).toMatchObject({
    files: 3,
    lines: 6,
    bytes: 60,
    languages: [{ language: "Python" }, { language: "TypeScript", files: 1, lines: 1 }],
    largest: [{ bytes: 30 }, { bytes: 20 }, { bytes: 10 }],
    newest: [{ path: "src/a.ts" }, { path: "src/deep/b.py" }],
  });
});

it("ranks only the first few", () => {
  const tree = treeOf(Array.from({ length: 100 }, (_, at) => ({ path: `f${at}`, bytes: at })));
  expect(summarise(tree, tree.root).largest.map(({ bytes }) => bytes)).toEqual([99, 98, 97, 96, 95, 94]);
});
