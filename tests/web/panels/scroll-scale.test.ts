import fc from "fast-check";
import { expect, it } from "vitest";
import { rescale, TALLEST_ELEMENT } from "../../../web/src/panels/parts/scroll-scale";

it("maps a scroll bar onto a list of any length, end to end and back again", () => {
  const list = fc.integer({ min: TALLEST_ELEMENT, max: 2 ** 31 - 1 });
  fc.assert(
    fc.property(list, fc.nat(TALLEST_ELEMENT - 1), (length, position) => {
      const inList = (at: number) => rescale(at, TALLEST_ELEMENT, length);
      expect([inList(0), inList(TALLEST_ELEMENT)]).toEqual([0, length]);
      expect(inList(position + 1)).toBeGreaterThan(inList(position));
      expect(rescale(inList(position), length, TALLEST_ELEMENT)).toBeCloseTo(position);
    }),
    { seed: 2024 },
  );
});
