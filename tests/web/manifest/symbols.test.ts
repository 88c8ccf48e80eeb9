import { describe, expect, it } from "vitest";
import { type CodeSymbol, hotspotsOf, nestingOf, symbolAround } from "../../../web/src/manifest/symbols";

const symbols: CodeSymbol[] = [
  { id: 0, name: "Cart", kind: "class", line: 1, column: 6, endLine: 9 },
  { id: 2, name: "add", kind: "method", line: 2, column: 2, endLine: 6, parent: 0 },
  { id: 5, name: "limit", kind: "constant", line: 3, column: 10, endLine: 5, parent: 2 },
];

describe("a file's code", () => {
  it("gives each stretch of a line one hotspot, for a link or a name that can be called", () => {
    const link = (line: number, column: number, endColumn: number) => ({
      kind: "call",
      line,
      column,
      endColumn,
      targets: [],
    });
    const spots = hotspotsOf({ symbols, links: [link(2, 20, 25), link(2, 22, 24), link(2, 25, 26)] });
    expect(spots.get(2)?.map(({ column, endColumn }) => `${column}-${endColumn}`)).toEqual(["2-5", "20-25", "25-26"]);
    expect(spots.get(3)).toBeUndefined();
  });

  it("names a line after what starts there, or else the function around it", () => {
    const names = [3, 4, 8, 10].map((line) => symbolAround({ symbols, links: [] }, line)?.name);
    expect(names).toEqual(["limit", "add", "Cart", undefined]);
  });

  it("nests by ids, which have gaps", () => {
    expect(nestingOf(symbols)).toEqual([0, 1, 2]);
  });
});
