import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { footprintKey } from "../../../web/src/layout/request";
import { BUILT_IN_LENSES } from "../../../web/src/lenses/built-in";
import { lacksOf } from "../../../web/src/lenses/lacks";
import { readLenses, seenThrough, sightOf } from "../../../web/src/lenses/lens";
import { defaultMapping, readMapping } from "../../../web/src/mapping/mapping";
import { footprintsOf } from "../../../web/src/mapping/sizes";
import { formatHash, parseHash } from "../../../web/src/state/hash";
import { readSettings, settingsPatch } from "../../../web/src/state/settings";
import { treeOf } from "../manifest/tree-of";
import { EVERY_SIGHT, sightNamed } from "./sights";

describe("a lens", () => {
  it("that is built in survives being stored and read", () => {
    for (const { id: _, name, ...data } of BUILT_IN_LENSES) {
      expect(readLenses(JSON.parse(JSON.stringify({ [name]: data })))).toEqual({ [name]: data });
    }
  });

  it("keeps the valid parts of a file, and passes over the rest", () => {
    const stored = {
      Risky: {
        question: "Why\nnot?",
        mapping: { height: { metric: "owner", range: [9e9, -1] }, colour: { metric: "custom:bugs", ramp: "pink" } },
        ranking: { by: "constructor" },
        options: [{ id: "a", arcs: "coupling" }, { id: "a" }, 7],
        option: "b",
      },
      Husk: { mapping: { colour: {} } },
      ["x".repeat(41)]: { arcs: "none" },
      "": { arcs: "none" },
    };
    expect(readLenses(stored)).toEqual({
      Risky: {
        question: "Why not?",
        mapping: { height: { range: [0.5, 160] }, colour: { metric: "custom:bugs" } },
        options: [{ id: "a", label: "a", arcs: "coupling" }],
      },
    });
  });

  it("gives a valid mapping, whatever was stored", () => {
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom("hotspot", "owner", "log", "heat", "__proto__"),
    );
    const binding = fc.oneof(junk, fc.record({ metric: junk, scale: junk, ramp: junk, range: fc.array(fc.double()) }));
    const look = {
      mapping: fc.record({ height: binding, width: binding, colour: binding }),
      ranking: fc.record({ by: junk }),
    };
    const lens = fc.record({ ...look, options: fc.array(fc.record({ id: junk, ...look }), { maxLength: 2 }) });
    fc.assert(
      fc.property(fc.dictionary(fc.string(), lens, { maxKeys: 2 }), (stored) => {
        const read = readLenses(stored);
        expect(readLenses(read)).toEqual(read);
        for (const [name, data] of Object.entries(read)) {
          const { depthFrom: _, ...mapping } = seenThrough(defaultMapping, sightOf({ ...data, id: name, name }, {}));
          expect(readMapping(mapping)).toEqual(mapping);
        }
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  it("that is built in moves no plot", () => {
    const { manifest } = treeOf([
      { path: "a.ts", bytes: 900, lines: 10, complexity: 40, fanIn: 9, fanOut: 0 },
      { path: "b.ts", bytes: 50, lines: 700, complexity: 1, fanIn: 0, fanOut: 5 },
    ]);
    const files = Uint32Array.of(0, 1);
    for (const sight of EVERY_SIGHT) {
      const mapping = seenThrough(defaultMapping, sight, manifest);
      expect(footprintKey(mapping)).toBe(footprintKey(defaultMapping));
      expect(footprintsOf(manifest, files, mapping)).toEqual(footprintsOf(manifest, files, defaultMapping));
    }
    expect(seenThrough(defaultMapping, sightNamed("coverage"), manifest).height.metric).toBe("complexity");
    expect(seenThrough(defaultMapping, sightNamed("coverage"), treeOf(["a.md"]).manifest).height.metric).toBe("lines");
  });

  it("travels in the address with its parameters and adjustments", () => {
    const hash = "#lens=owners&by=x&person=Author%20%26%20One&adjust=%7B%22arcs%22%3A%22coupling%22%7D";
    expect(parseHash(hash)).toMatchObject({
      lens: "owners",
      by: "x",
      person: "Author & One",
      adjust: { arcs: "coupling" },
    });
    expect(formatHash(parseHash(hash))).toBe(hash);
    expect(parseHash("#lens=a&adjust={oops").adjust).toBeUndefined();
  });

  it("is deleted from the settings whole, and alone", () => {
    const [a, b] = [{ arcs: "none" }, { ranking: { by: "lines" } }];
    const patch = settingsPatch(readSettings({ lenses: { a, b } }), readSettings({ lenses: { a } }));
    expect(patch).toEqual({ lenses: { b: null } });
  });
});

describe("what a lens lacks", () => {
  const lacks = (id: string, tree: ReturnType<typeof treeOf>) => {
    const sight = sightNamed(id);
    return lacksOf(tree.manifest, seenThrough(defaultMapping, sight, tree.manifest), sight.ranking);
  };

  it("is said with its remedy", () => {
    const plain = treeOf([{ path: "a.txt", lines: 1 }]);
    const headlines = BUILT_IN_LENSES.map(({ id }) =>
      lacks(id, plain)
        .map(({ headline }) => headline)
        .join(),
    );
    expect(headlines).toEqual(["", ...Array(5).fill("No history"), "No parsed code", "No coverage"]);
    expect(lacks("coverage", plain)[0]).toMatchObject({ total: true, message: expect.stringContaining("--coverage") });
  });

  it("is the scanner's word where the facts are only cut short", () => {
    const totals = { files: 1, directories: 0, bytes: 1, lines: 1, parsed: 1 };
    const gaps = [{ subject: "history" as const, total: false, message: "The clone is shallow." }];
    const overview = { totals, languages: [], stack: [], entryPoints: [], findingCounts: [], gaps };
    const shallow = treeOf([{ path: "a.ts", commits: 1, complexity: 1, fanIn: 0 }], { overview });
    expect(lacks("owners", shallow)).toMatchObject([{ total: false, message: "The clone is shallow." }]);
    expect(lacks("structure", shallow)).toEqual([]);
  });
});
