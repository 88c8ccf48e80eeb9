import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EDGE_KINDS } from "../../../web/src/graph/graph";
import { type Inquiry, MARKS } from "../../../web/src/state/code-hash";
import { formatHash, parseHash } from "../../../web/src/state/hash";
import { MOST_PANELS, type Trail } from "../../../web/src/state/trail";

const path = fc.string({ unit: fc.constantFrom(..."a1,&=#% é\n"), minLength: 1 });
const inquiries: fc.Arbitrary<Inquiry | undefined> = fc.oneof(
  fc.constant(undefined),
  fc.record({ kind: fc.constant("impact"), upstream: fc.boolean(), depth: fc.constantFrom(undefined, 1, 12) }),
  fc.record({ kind: fc.constant("path"), from: path, to: path }),
  fc.record({ kind: fc.constant("cycle"), paths: fc.array(path, { minLength: 2 }) }),
  fc.record({ kind: fc.constant("mark"), mark: fc.constantFrom(...MARKS) }),
  fc.record({ kind: fc.constant("point"), paths: fc.array(path, { minLength: 1 }) }),
);
const panel = fc.record({
  parent: fc.nat(),
  way: fc.constantFrom("definition", "caller"),
  line: fc.nat(9999),
  column: fc.nat(200),
  shown: fc.record({ path, line: fc.integer({ min: 1, max: 9999 }) }),
});
const trails = fc
  .array(panel)
  .map((panels): Trail => panels.map((one, at) => ({ ...one, parent: one.parent % (at + 1), column: at })));

describe("the hash's keys about code", () => {
  it("keep their documented form", () => {
    const hash =
      "#file=a.ts&impact=upstream&depth=2&without=dynamic,type&panel=0,definition,6,4,9,src/b.ts&panel=1,caller,9,16";
    expect(parseHash(hash)).toMatchObject({
      inquiry: { kind: "impact", upstream: true, depth: 2 },
      without: ["dynamic", "type"],
      trail: [
        { parent: 0, way: "definition", line: 6, column: 4, shown: { path: "src/b.ts", line: 9 } },
        { parent: 1, way: "caller", line: 9, column: 16, shown: undefined },
      ],
    });
    expect(formatHash(parseHash(hash))).toBe(hash);
  });

  it("come back as they were written", () => {
    const property = fc.property(inquiries, fc.subarray([...EDGE_KINDS]), trails, (inquiry, without, trail) => {
      const address = { ...parseHash("#file=a.ts"), inquiry, without, trail };
      expect(parseHash(formatHash(address))).toEqual(address);
    });
    fc.assert(property, { seed: 9, numRuns: 300 });
  });

  it("select the start of a path or a cycle where nothing else is selected", () => {
    expect(parseHash("#from=a.ts&reach=b.ts").selection).toEqual({ kind: "file", path: "a.ts" });
    expect(parseHash("#cycle=c.ts&cycle=d.ts").selection).toEqual({ kind: "file", path: "c.ts" });
  });

  it("end the panels at one that has no parent, repeats another or is one too many", () => {
    const lengthOf = (...panels: string[]) => parseHash(`#file=a.ts&panel=${panels.join("&panel=")}`).trail.length;
    expect(lengthOf("0,caller,1,1", "2,caller,1,1", "0,caller,2,2")).toBe(1);
    expect(lengthOf("0,caller,1,1", "0,caller,1,1")).toBe(1);
    expect(lengthOf(...Array.from({ length: 99 }, (_, line) => `0,caller,${line},0`))).toBe(MOST_PANELS);
  });
});
