import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { graphOf } from "../../../web/src/graph/graph";
import { middleOf } from "../../../web/src/layout/box-tree";
import { buildTree } from "../../../web/src/manifest/tree";
import { frameCity } from "../../../web/src/scene/camera/framing";
import { MOST_FLOWS, type Overview, overviewOf } from "../../../web/src/scene/overview";
import { withImports } from "../../bench-page/imports";
import { importsOf } from "../graph/projects";
import { townOf, views } from "./town";

const city = townOf(2000);
const tree = buildTree(withImports(city.roster.tree.manifest));
const graph = graphOf(tree, []);

describe("the overview", () => {
  it("has a few arcs from any camera, each as heavy as the imports that it stands for", () => {
    const imports = importsOf(tree);
    const property = fc.property(views, (view) => {
      const { ends, flows, groupOfFile } = overviewOf(city, graph, view);
      const groupOf = (path: string) => groupOfFile[tree.fileByPath.get(path) ?? -1];
      expect(flows.length).toBeGreaterThan(0);
      expect(flows.length).toBeLessThanOrEqual(MOST_FLOWS);
      expect(ends).toHaveLength(new Set(flows.flatMap(({ from, to }) => [from, to])).size);
      const pairs = imports.map(({ from, to }) => `${groupOf(from)} ${groupOf(to)}`);
      for (const { from, to, weight } of flows) {
        expect(pairs.filter((pair) => pair === `${from} ${to}` || pair === `${to} ${from}`)).toHaveLength(weight);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it("opens folders, and at last files, as the camera goes in", () => {
    const [view] = fc.sample(views, { seed: 1, numRuns: 1 });
    const building = 1000;
    const { x, z } = middleOf(city.buildings.box(building), 0);
    const companions = ({ groupOfFile }: Overview) =>
      groupOfFile.filter((group) => group === groupOfFile[city.roster.files[building]]).length;
    const far = companions(overviewOf(city, graph, frameCity(view, city)));
    const near = companions(overviewOf(city, graph, view.with({ x, z, span: 80, tilt: 0.5 })));
    expect(far).toBeGreaterThan(5);
    expect(near).toBe(1);
  });
});
