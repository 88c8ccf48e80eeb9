import { expect, it } from "vitest";
import { commonFolder } from "../../../web/src/manifest/paths";

it("finds the deepest folder that holds all of the files", () => {
  expect(commonFolder(["src/link/mod.rs", "src/util.rs"])).toBe("src");
  expect(commonFolder(["src/a/x.rs", "src/ab/y.rs"])).toBe("src");
  expect(commonFolder(["src/a.rs", "b.rs"])).toBe("");
});
