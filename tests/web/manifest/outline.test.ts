import { expect, it } from "vitest";
import { outline } from "../../../web/src/manifest/outline";
import { treeOf } from "./tree-of";

const tree = treeOf(["a.txt", "src/main/java/A.java", "src/main/java/ui/B.java", "web/x.ts"]);

function rows(...expanded: string[]): string[] {
  const { entries, levels } = outline(tree, new Set(expanded));
  return Array.from(entries, (entry, row) => {
    return `${levels[row]} ${(entry < 0 ? tree.directories[~entry] : tree.manifest.files[entry]).path}`;
  });
}

it("lists folders first, and a chain of folders as one row", () => {
  expect(rows()).toEqual(["0 src/main/java", "0 web", "0 a.txt"]);
});

it("lists what open folders hold, unless a folder above is closed", () => {
  expect(rows("src/main/java/ui")).toEqual(rows());
  expect(rows("src/main/java").slice(0, 4)).toEqual([
    "0 src/main/java",
    "1 src/main/java/ui",
    "1 src/main/java/A.java",
    "0 web",
  ]);
});
