import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { branchThrough, childrenOf, depthOf, keyOf, pruned, showing, type Trail } from "../../../web/src/state/trail";

const SEEDED = { seed: 5, numRuns: 200 };
const trails = fc
  .array(fc.nat(), { minLength: 1, maxLength: 12 })
  .map(
    (choices): Trail =>
      choices.map((choice, at) => ({ parent: choice % (at + 1), way: "definition", line: 20 - at, column: 0 })),
  );
const keysOf = (trail: Trail) => trail.map((_, at) => keyOf(trail, at + 1));

describe("the tree of panels", () => {
  it("loses a panel with all that grew from it, and keeps the rest where they were", () => {
    const property = fc.property(trails, fc.nat(), (trail, choice) => {
      const number = 1 + (choice % trail.length);
      const key = keyOf(trail, number);
      const unrelated = keysOf(trail).filter((other) => !other.startsWith(`${key}-`));
      expect(keysOf(pruned(trail, (_, other) => other === number))).toEqual(unrelated.filter((other) => other !== key));
      expect(keysOf(showing(trail, number, { path: "a.ts", line: 1 }))).toEqual(unrelated);
    });
    fc.assert(property, SEEDED);
  });

  it("stacks a panel's children in the order of its text", () => {
    const at = (parent: number, line: number) => ({ parent, way: "definition" as const, line, column: 0 });
    const trail = [at(0, 30), at(1, 5), at(0, 10)];
    expect(childrenOf(trail, 0)).toEqual([3, 1]);
    expect(depthOf(trail)).toBe(2);
    expect(branchThrough(trail, 0)).toEqual([0, 3]);
    expect(branchThrough(trail, 1)).toEqual([0, 1, 2]);
  });
});
