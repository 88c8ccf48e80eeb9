import { expect, test } from "vitest";
import { layOut } from "../../../web/src/layout/lay-out";
import type { LayoutRequest } from "../../../web/src/layout/layout";
import { buildTree } from "../../../web/src/manifest/tree";
import { defaultMapping, readMapping } from "../../../web/src/mapping/mapping";
import { Builder, type BuildInput } from "../../../web/src/scene/builder";
import type { City } from "../../../web/src/scene/city";
import { generateManifest } from "../../bench-page/generate";
import { treeOf } from "../manifest/tree-of";

const manifest = generateManifest(200);
const first: BuildInput = {
  tree: treeOf(manifest.files.map(({ created, modified, commits, authors, ...measured }) => measured)),
  mapping: defaultMapping,
  layout: "streets",
  focus: "",
  hidden: new Set(),
  hideGenerated: false,
};

/** A builder with its first city built, whose worker answers only when it is told to. */
function started() {
  const requests: LayoutRequest[] = [];
  const cities: City[] = [];
  const failures: string[] = [];
  const worker = { postMessage: (request: LayoutRequest) => void requests.push(request) } as Worker;
  const builder = new Builder(worker, {
    city: (city) => cities.push(city),
    failed: (error) => failures.push(error.message),
  });
  const answer = () => worker.onmessage?.({ data: layOut(requests[requests.length - 1]) } as MessageEvent);
  builder.build(first);
  answer();
  return { builder, worker, requests, cities, failures, answer };
}

test("history and colours need no layout and no new geometry", () => {
  const { builder, requests, cities } = started();
  const tree = buildTree(manifest);
  builder.build({ ...first, tree });
  builder.build({ ...first, tree, mapping: readMapping({ colour: { metric: "commits" }, hues: { c: 9 } }) });
  expect(requests).toHaveLength(1);
  expect(cities).toHaveLength(2);
  expect(cities[1].roster.tree).toBe(tree);
  expect(cities[1].buildings).toBe(cities[0].buildings);
});

test("the range of heights raises the buildings where they stand", () => {
  const { builder, requests, cities } = started();
  builder.build({ ...first, mapping: readMapping({ height: { range: [1, 9] } }) });
  expect(requests).toHaveLength(1);
  expect(cities[1].buildings.tallest).toBeLessThanOrEqual(9);
});

test("of the inputs that arrive while the worker is busy, only the newest is laid out", async () => {
  const { builder, requests, cities, answer } = started();
  for (const buildingGap of [1, 2, 3, 4]) builder.build({ ...first, mapping: { ...defaultMapping, buildingGap } });
  const settled = builder.settled().then(() => cities.length);
  answer();
  await Promise.resolve();
  answer();
  expect(requests.slice(1).map(({ buildingGap }) => buildingGap)).toEqual([1, 4]);
  expect(await settled).toBe(3);
});

test("a worker's failure is reported, and keeps nobody waiting", async () => {
  const { builder, worker, failures } = started();
  builder.build({ ...first, layout: "districts" });
  const settled = builder.settled();
  worker.onerror?.(Object.assign(new Event("error"), { message: "out of memory" }) as ErrorEvent);
  await settled;
  expect(failures).toEqual(["The city could not be laid out: out of memory."]);
});
