import { join } from "node:path";
import type { Page } from "@playwright/test";
import { build, type Rolldown } from "vite";
import { whenIdle } from "../browser/city-probe";
import { button } from "../browser/support/panels";
import type { LayoutTimes } from "./layout-race";
import { median } from "./table";

const HOVER_GRID = 40;
const HOVER_ROUNDS = 5;
const FRAMES = 7;
const RESTING_FRAMES = 60;
const DRAG_STEPS = 50;
const DRAG_STEP_MILLISECONDS = 16;

/** Runs the layouts and their baseline in a blank page. */
export async function timeLayouts(page: Page, files: number): Promise<LayoutTimes> {
  const lib = { entry: join(import.meta.dirname, "layout-race.ts"), name: "race", formats: ["iife" as const] };
  const built = await build({ configFile: false, logLevel: "error", build: { write: false, lib } });
  await page.addScriptTag({ content: (built as Rolldown.RolldownOutput[])[0].output[0].code });
  return page.evaluate<LayoutTimes>(`race.raceLayouts(${files})`);
}

/** Milliseconds for one move of the pointer, which picks what is under it and updates the tooltip. */
export async function timeHover(page: Page): Promise<number> {
  const rounds = await page.locator("canvas[data-layer=city]").evaluate(
    async (canvas, [grid, count]) => {
      const { x, y, width, height } = document.querySelector(".clearing")?.getBoundingClientRect() ?? new DOMRect();
      const times: number[] = [];
      while (times.length < count) {
        const start = performance.now();
        for (let at = 0; at < grid * grid; at++) {
          const [clientX, clientY] = [x + (width * (at % grid)) / grid, y + (height * at) / grid / grid];
          canvas.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY, pointerType: "mouse" }));
          await Promise.resolve();
        }
        times.push((performance.now() - start) / grid / grid);
      }
      canvas.dispatchEvent(new PointerEvent("pointerleave", { pointerType: "mouse" }));
      return times;
    },
    [HOVER_GRID, HOVER_ROUNDS],
  );
  return median(rounds);
}

/** Milliseconds of script in a frame of an orbit, with its names and minimap. */
export async function timeFrames(page: Page): Promise<number> {
  const before = (await whenIdle(page)).frameMilliseconds.length;
  for (let frame = 0; frame < FRAMES; frame++) {
    const frames = await page.evaluate(() => window.probe.frames);
    await page.keyboard.press("Shift+ArrowRight");
    await page.waitForFunction((drawn) => window.probe.frames > drawn, frames);
  }
  return median((await whenIdle(page)).frameMilliseconds.slice(before));
}

export async function countRestingFrames(page: Page): Promise<number> {
  const { frames } = await whenIdle(page);
  return page.evaluate(
    async ([before, count]) => {
      for (let frame = 0; frame < count; frame++) await window.probe.nextFrame();
      return window.probe.frames - before;
    },
    [frames, RESTING_FRAMES],
  );
}

/** The layouts that a change asks for, and the bytes of positions and sizes that it sends to the GPU. */
export async function costOf(page: Page, change: () => Promise<unknown>) {
  const before = await whenIdle(page);
  await change();
  await page.waitForFunction((frames) => window.probe.frames > frames, before.frames);
  const after = await whenIdle(page);
  return { layouts: after.layouts - before.layouts, bytes: after.geometryBytes - before.geometryBytes };
}

/** Moves the slider of the gap between buildings at the rate of a screen. */
export async function dragSlider(page: Page) {
  const before = await whenIdle(page);
  const { waits, scripts, last } = await page.getByRole("slider", { name: "Gap between buildings" }).evaluate(
    async (slider: HTMLInputElement, [steps, pause]) => {
      const waits: number[] = [];
      // Only frames of 50 ms or more are reported, each with its scripts of 5 ms or more.
      const scripts = [0];
      const observer = new PerformanceObserver((list) => {
        for (const frame of list.getEntries()) {
          scripts.push(...frame.toJSON().scripts.map(({ duration }: PerformanceEntry) => duration));
        }
      });
      observer.observe({ type: "long-animation-frame" });
      while (waits.length < steps) {
        const start = performance.now();
        slider.stepUp();
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve, pause));
        waits.push(performance.now() - start - pause);
      }
      observer.disconnect();
      return { waits, scripts, last: slider.valueAsNumber };
    },
    [DRAG_STEPS, DRAG_STEP_MILLISECONDS],
  );
  const after = await whenIdle(page, RESTING_FRAMES);
  return {
    moves: DRAG_STEPS,
    layouts: after.layouts - before.layouts,
    atOnce: after.mostLayoutsAtOnce,
    stale: Number(after.buildingGap !== last),
    usualWait: median(waits),
    longestScript: Math.max(...scripts),
    longestWait: Math.max(...waits),
  };
}

/** Elements in the page, with the tree opened down to a file and a search that matches every file. */
export async function countElements(page: Page): Promise<number> {
  await button(page, "Files").click();
  await page.getByRole("combobox", { name: /Search/ }).fill("file");
  await page.getByRole("option").first().waitFor();
  return page.locator("*").count();
}

/** Bytes of live objects and typed arrays in the page's own thread. */
export async function weighHeap(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
}

/** Milliseconds of script from the key to the impact of the selection, coloured and listed. */
export async function timeImpact(page: Page): Promise<number> {
  await page.keyboard.press("Escape");
  await whenIdle(page);
  const time = await page.evaluate(async () => {
    const start = performance.now();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "x", bubbles: true }));
    await Promise.resolve();
    return performance.now() - start;
  });
  await page.getByRole("slider", { name: "Depth" }).waitFor();
  return time;
}
