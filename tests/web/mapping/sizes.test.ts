import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { ManifestFile } from "../../../web/src/manifest/manifest";
import { defaultMapping, limits, type Mapping, readMapping, scales } from "../../../web/src/mapping/mapping";
import { footprintsOf, heightsOf } from "../../../web/src/mapping/sizes";
import { treeOf } from "../manifest/tree-of";

function sizesOf(sketches: readonly Partial<ManifestFile>[], mapping: Mapping = defaultMapping) {
  const { manifest } = treeOf(sketches.map((sketch, file) => ({ path: String(1000 + file), ...sketch })));
  const files = Uint32Array.from(sketches.keys());
  return { heights: heightsOf(manifest, files, mapping), ...footprintsOf(manifest, files, mapping) };
}

const textOf = (lines: number) => ({ lines, bytes: 30 * lines });

describe.each(scales)("on a %s scale", (scale) => {
  const { height, width } = defaultMapping;
  const mapping = { ...defaultMapping, height: { ...height, scale }, width: { ...width, scale } };

  test("a longer file is never lower, and every size is within its range", () => {
    const lengths = fc.array(fc.oneof(fc.nat(500), fc.maxSafeNat()), { minLength: 1, maxLength: 200 });
    fc.assert(
      fc.property(lengths, (lines) => {
        const { heights, widths, depths } = sizesOf(lines.toSorted((a, b) => a - b).map(textOf), mapping);
        expect(heights).toEqual(heights.toSorted());
        expect(heights.every((size) => size >= height.range[0] && size <= height.range[1])).toBe(true);
        expect([...widths, ...depths].every((size) => size >= width.range[0] && size <= width.range[1])).toBe(true);
      }),
      { seed: 1 },
    );
  });

  test.each([3, 20, 500])("one file of 200,000 lines does not flatten %i others", (count) => {
    const ordinary = Array.from({ length: count }, (_, file) => textOf(Math.round((400 * (file + 1)) / count)));
    const alone = sizesOf(ordinary, mapping).heights;
    const beside = sizesOf([...ordinary, textOf(200_000)], mapping).heights;
    expect(beside[count - 1] - beside[0]).toBeGreaterThan(0.75 * (alone[count - 1] - alone[0]));
    expect(beside[count]).toBeGreaterThan(beside[count - 1]);
  });

  test("an empty file has the smallest building, also where every file is empty", () => {
    for (const others of [[], [textOf(90)]]) {
      const { heights, widths, depths } = sizesOf([textOf(0), ...others], mapping);
      expect([heights[0], widths[0], depths[0]]).toEqual([height.range[0], width.range[0], width.range[0]]);
    }
  });
});

test("a binary file is low, whatever height is bound to", () => {
  const mapping = readMapping({ height: { metric: "bytes" } });
  const { heights } = sizesOf([{ bytes: 9000, binary: true }, textOf(300)], mapping);
  expect(heights[0]).toBe(mapping.height.range[0]);
  expect(heights[1]).toBeGreaterThan(4 * heights[0]);
});

test("no tower dwarfs a city of a few files", () => {
  const tallestOf = (count: number) => Math.max(...sizesOf(Array(count).fill(textOf(300))).heights);
  expect(tallestOf(9)).toBeLessThan(tallestOf(300) / 2);
  expect(tallestOf(900)).toBe(tallestOf(300));
});

test("depth goes from the width to the height as the blend does", () => {
  const files = [{ lines: 1000, bytes: 100 }, textOf(1000)];
  const [wide, halfway, tall] = [0, 0.5, 1].map((depthBlend) => sizesOf(files, { ...defaultMapping, depthBlend }));
  expect(wide.depths).toEqual(wide.widths);
  expect(tall.depths[0]).toBe(tall.depths[1]);
  expect(halfway.depths[0]).toBeCloseTo((wide.depths[0] + tall.depths[0]) / 2);
});

test("stored settings of any shape give a mapping that can be drawn", () => {
  const junk = fc.oneof(fc.jsonValue(), fc.double(), fc.tuple(fc.double(), fc.double()));
  const field = fc.oneof(junk, fc.record({ metric: junk, scale: junk, range: junk }));
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...Object.keys(defaultMapping)), field), (stored) => {
      const mapping = readMapping(stored);
      expect(readMapping(mapping)).toEqual(mapping);
      const { heights, widths } = sizesOf([textOf(0), textOf(50)], mapping);
      expect(Math.min(...heights)).toBeGreaterThanOrEqual(limits.height.min);
      expect(Math.max(...widths)).toBeLessThanOrEqual(limits.width.max);
    }),
    { seed: 1 },
  );
  expect(readMapping(null)).toEqual(defaultMapping);
});
