import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Address, formatHash, parseHash } from "../../../web/src/state/hash";

const SEEDED = { seed: 2024, numRuns: 500 };
const NO_CODE = { inquiry: undefined, without: [], trail: [] };
const segment = fc
  .oneof(
    fc.string({ unit: "binary", minLength: 1 }),
    fc.string({ unit: fc.constantFrom(..."a&=#%+ ,?'(2F"), minLength: 1 }),
  )
  .filter((name) => !name.includes("/") && name !== ".");
const path = fc.array(segment, { minLength: 1, maxLength: 4 }).map((segments) => segments.join("/"));
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });
const address: fc.Arbitrary<Address> = fc
  .record({
    selection: maybe(fc.record({ kind: fc.constantFrom("file", "directory"), path })),
    line: maybe(fc.integer({ min: 1 })),
    focus: fc.oneof(fc.constant(""), path),
    hidden: fc.array(path, { maxLength: 4 }).map((paths) => new Set(paths)),
    layout: fc.constantFrom("streets", "districts", undefined),
    hideGenerated: maybe(fc.boolean()),
    projection: fc.constantFrom("isometric", "perspective"),
    camera: maybe(
      fc.array(
        fc.integer().map((value) => value / 100),
        { minLength: 1 },
      ),
    ),
  })
  .map((parts) => ({ ...NO_CODE, ...parts, line: parts.selection?.kind === "file" ? parts.line : undefined }));

describe("the hash", () => {
  it("keeps its documented form", () => {
    const hash =
      "#file=src/a%20b.ts&line=12&focus=src&hide=src/old&hide=src/x%2By&layout=districts&generated=hide" +
      "&projection=perspective&camera=1.5,-2,3";
    expect(parseHash(hash)).toEqual({
      ...NO_CODE,
      selection: { kind: "file", path: "src/a b.ts" },
      line: 12,
      focus: "src",
      hidden: new Set(["src/old", "src/x+y"]),
      layout: "districts",
      hideGenerated: true,
      projection: "perspective",
      camera: [1.5, -2, 3],
    });
    expect(formatHash(parseHash(hash))).toBe(hash);
  });

  it.each([
    ["#file=c++/a+b.cc", { selection: { kind: "file", path: "c++/a+b.cc" } }],
    ["#file=100%.txt", { selection: { kind: "file", path: "100%.txt" } }],
    ["#file=a%FF", { selection: { kind: "file", path: "a%FF" } }],
    ["#file=./src//a=b.ts", { selection: { kind: "file", path: "src/a=b.ts" } }],
    ["#dir=", { selection: { kind: "directory", path: "" } }],
    ["#focus=a&focus=b/", { focus: "b" }],
    ["#lens=owners&layout=districts&&junk", { layout: "districts" }],
    ["#layout=spiral&projection=fisheye&generated=2", { layout: undefined, projection: "isometric" }],
    ["#file=a&line=-3&camera=1,,2", { line: undefined, camera: undefined }],
    ["#hide=&camera=1,Infinity", { hidden: new Set(), camera: undefined }],
  ])("reads %s tolerantly", (hash, expected) => {
    expect(parseHash(hash)).toMatchObject(expected);
  });

  it("carries any view through a URL unchanged", () => {
    fc.assert(
      fc.property(address, (view) => {
        const hash = formatHash(view);
        expect(parseHash(new URL(hash, "http://127.0.0.1/").hash)).toEqual(view);
      }),
      SEEDED,
    );
  });

  it("makes of any text a view that it can write again", () => {
    const piece = fc.oneof(fc.constantFrom("&", "file=", "dir=", "hide=", "camera=", "%", "%E4", "/"), fc.string());
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const hash = formatHash(parseHash(pieces.join("")));
        expect(formatHash(parseHash(hash))).toBe(hash);
      }),
      SEEDED,
    );
  });
});
