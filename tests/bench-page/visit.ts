import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { installProbe, whenIdle } from "../browser/city-probe";
import { buildingCount, clickBuilding, expect, locate, openCity } from "../browser/support/fixtures";
import { button } from "../browser/support/panels";
import type { RunningServer } from "../browser/support/server";
import { generateManifest } from "./generate";
import { withImports } from "./imports";
import {
  costOf,
  countElements,
  countRestingFrames,
  dragSlider,
  timeFrames,
  timeHover,
  timeImpact,
  weighHeap,
} from "./measures";

export type Visit = Awaited<ReturnType<typeof visit>>;

/** Opens the real page on a generated city, whose manifest is too large to hand over through Playwright. */
async function openGenerated(page: Page, server: RunningServer, json: string): Promise<number> {
  const source = createServer((_, response) => response.end(json)).listen(0, "127.0.0.1");
  try {
    await once(source, "listening");
    const url = `http://127.0.0.1:${(source.address() as AddressInfo).port}/`;
    await page.route("**/api/internal/city", (route) => route.continue({ url }));
    await page.route("**/api/file?*", (route) => route.fulfill({ body: "generated\n" }));
    await page.route("**/api/internal/commits?*", (route) => route.fulfill({ json: [] }));
    await page.route("**/api/internal/symbols?*", (route) => route.fulfill({ json: { symbols: [], links: [] } }));
    await installProbe(page);
    const start = performance.now();
    await openCity(page, server);
    return performance.now() - start;
  } finally {
    source.close();
  }
}

/** Does what a user does in a city of so many files, and measures each step. */
export async function visit(page: Page, server: RunningServer, files: number) {
  const manifest = withImports(generateManifest(files));
  const { path } = manifest.files[files >> 1];
  const opening = await openGenerated(page, server, JSON.stringify(manifest));
  expect(await buildingCount(page)).toBe(files);
  const { triangles } = await whenIdle(page);
  const restingFrames = await countRestingFrames(page);
  const overview = { hover: await timeHover(page), frame: await timeFrames(page) };
  await locate(page, path);
  await whenIdle(page);
  const street = { hover: await timeHover(page), frame: await timeFrames(page) };

  await button(page, "Controls").click();
  const selection = await costOf(page, () => clickBuilding(page, path));
  const colour = await costOf(page, () => page.getByLabel("Colour metric").selectOption("Date modified"));
  const drag = await dragSlider(page);
  let elements = 0;
  const filter = await costOf(page, async () => {
    elements = await countElements(page);
  });
  const { mostDrawCalls: drawCalls } = await whenIdle(page);
  const impact = await timeImpact(page);
  const heap = await weighHeap(page);
  return {
    files,
    opening,
    triangles,
    restingFrames,
    overview,
    street,
    selection,
    colour,
    filter,
    drag,
    impact,
    elements,
    drawCalls,
    heap,
  };
}
