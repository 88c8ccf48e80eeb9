import { describe, expect, it } from "vitest";
import { crossings, graphOf } from "../../../web/src/graph/graph";
import { reachOf } from "../../../web/src/graph/reach";
import { arcColours, distanceColours } from "../../../web/src/mapping/arc-colours";
import { traceLegs, traceNeighbours, traceReach, withCallers } from "../../../web/src/mapping/tracing";
import { treeOf } from "../manifest/tree-of";

const colours = arcColours("standard", "night");
const tints = distanceColours("standard", "night", 3);
const importing = (path: string, ...targets: string[]) => ({
  path,
  imports: targets.map((target) => ({ path: target, line: 1, kind: "value" as const })),
});

describe("tracing", () => {
  it("lights all users of a hub, and shares a few arcs among them without losing an import", () => {
    const users = Array.from({ length: 5000 }, (_, at) => importing(`users/${at % 70}/${at}.ts`, "hub.ts"));
    const tree = treeOf([importing("hub.ts", "leaf.ts"), "leaf.ts", "other.ts", ...users]);
    const { uses, usedBy } = graphOf(tree, []);
    const neighbours = { uses: crossings(uses, [0, 1]), usedBy: crossings(usedBy, [0, 1]) };
    const { arcs = [], lit = [] } = traceNeighbours(tree, [0, 1], undefined, neighbours, colours) ?? {};
    expect([...lit.keys()].filter((file) => !lit[file])).toEqual([2]);
    expect(arcs.length).toBeLessThan(100);
    const incoming = arcs.filter(({ colour }) => colour === colours.usedBy);
    expect(incoming.reduce((sum, { weight }) => sum + weight, 0)).toBe(5000);
    expect(new Set(incoming.map(({ to }) => String(to)))).toEqual(new Set(["0"]));
    expect(arcs.filter(({ colour }) => colour === colours.uses)).toMatchObject([{ from: [0], to: [1] }]);
  });

  it("lights every listed caller, and bounds the arcs to them", () => {
    const tree = treeOf(Array.from({ length: 502 }, (_, at) => `${at % 20}/${at}.ts`));
    const callers = Array.from({ length: 501 }, (_, file) => file);
    const { lit, arcs } = withCallers(tree, traceLegs(tree, [0], []), [{ callee: 0, callers }], colours.usedBy);
    expect([...lit.keys()].filter((file) => !lit[file])).toEqual([501]);
    expect(arcs).toHaveLength(48);
    expect(arcs.reduce((sum, { weight }) => sum + weight, 0)).toBe(500);
  });

  it("keeps the kind of an import on the arc of an impact", () => {
    const tree = treeOf([{ path: "a", imports: [{ path: "b", line: 1, kind: "type" }] }, "b"]);
    const reach = reachOf(graphOf(tree, []).usedBy, [1, 2]);
    expect(traceReach(reach, 1, false, tints).arcs).toMatchObject([{ kind: "type" }]);
  });

  it("tints by distance down to the depth, and points each arc at what is imported", () => {
    const { uses, usedBy } = graphOf(treeOf([importing("a", "b"), importing("b", "c"), importing("c", "d"), "d"]), []);
    const impact = traceReach(reachOf(usedBy, [3, 4]), 2, false, tints);
    expect([...impact.lit]).toEqual([0, 3, 2, 1]);
    expect(impact.arcs.map(({ from, to }) => `${from}>${to}`)).toEqual(["1>2", "2>3"]);
    const upstream = traceReach(reachOf(uses, [0, 1]), 1, true, tints);
    expect([...upstream.lit]).toEqual([1, 2, 0, 0]);
    expect(upstream.arcs.map(({ from, to }) => `${from}>${to}`)).toEqual(["0>1"]);
  });
});
