import { expect, it } from "vitest";
import { commonFolder, folderTail, nameAmong } from "../../../web/src/manifest/paths";

it("finds the deepest folder that holds all of the files", () => {
  expect(commonFolder(["src/link/mod.rs", "src/util.rs"])).toBe("src");
  expect(commonFolder(["src/a/x.rs", "src/ab/y.rs"])).toBe("src");
  expect(commonFolder(["src/a.rs", "b.rs"])).toBe("");
});

it("names a file by as much of its path as tells it from the others", () => {
  const paths = ["math/src/index.ts", "common/src/index.ts", "ui/index.ts", "index.ts", "ui/reindex.ts"];
  expect(
    paths.map((path) =>
      nameAmong(
        `a/${path}`,
        paths.map((other) => `a/${other}`),
      ),
    ),
  ).toEqual(["math/src/index.ts", "common/src/index.ts", "ui/index.ts", "a/index.ts", "reindex.ts"]);
});

it("cuts a folder between its names", () => {
  const tails = [10, 8, 7, 4, 3, -2].map((room) => folderTail("web/src/ui", room));
  expect(tails).toEqual(["web/src/ui", "…/src/ui", "…/ui", "…/ui", "…", "…"]);
  expect(folderTail("", -2)).toBe("");
});
