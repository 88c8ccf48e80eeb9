import { expect, it } from "vitest";
import { subjectOf } from "../../../web/src/manifest/findings";

it.each([
  ["hotspot", ["src/cart.ts"], "cart.ts", "src"],
  ["hidden-coupling", ["src/a/index.ts", "src/b/index.ts"], "a/index.ts and b/index.ts", "src"],
  ["cycle", ["a.ts", "src/b.ts"], "a.ts ⇄ b.ts", ""],
  ["cycle", ["x/a", "x/b", "x/c", "x/d"], "a → b → c…", "x"],
  ["deep-nesting", ["a/b/c/1.ts", "a/b/c/d/2.ts"], "c/", "a/b"],
  ["crowded-root", ["a.ts", "b.ts"], "The root folder", ""],
  ["of-a-later-format", ["src/cart.ts"], "cart.ts", "src"],
])("names what a %s is about", (kind, paths, name, folder) => {
  expect(subjectOf({ kind, paths, severity: "low", message: "" })).toEqual({ name, folder });
});
