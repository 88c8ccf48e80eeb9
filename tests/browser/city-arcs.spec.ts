import type { Page } from "@playwright/test";
import type { Manifest } from "../../web/src/manifest/manifest";
import { arcColours } from "../../web/src/mapping/arc-colours";
import { installProbe, whenIdle } from "./city-probe";
import { cameraOf } from "./city-town";
import { expect, test } from "./support/fixtures";
import { details, legend } from "./support/panels";
import { writeTill } from "./support/till";

test.use({ deviceScaleFactor: 1, viewport: { width: 1100, height: 600 } });

/** So small a project is parsed before the page opens. This holds its code back until the answer is called. */
async function holdCodeBack(page: Page): Promise<() => Promise<void>> {
  await page.route("**/api/internal/city", async (route) => {
    const manifest: Manifest = await (await route.fetch()).json();
    const files = manifest.files.map(({ path, bytes, lines, binary, language }) => ({
      path,
      bytes,
      lines,
      binary,
      language,
    }));
    await route.fulfill({ json: { ...manifest, files, findings: undefined } });
  });
  await page.route("**/api/internal/patches?*", (route) => route.fulfill({ json: [] }));
  await page.addInitScript(() => {
    const listen = EventTarget.prototype.addEventListener;
    Object.assign(EventSource.prototype, {
      addEventListener(this: EventSource, type: string, listener: (event: { data: string }) => void) {
        listen.call(this, type, (event) => {
          const { data = "{}" } = event as MessageEvent<string>;
          const { phase, city } = JSON.parse(data);
          if (phase !== "done") return;
          listener({ data: JSON.stringify({ name: "shop", phase: "parsing", done: 3, total: 7, city: city - 1 }) });
          window.addEventListener("parsed", () => listener({ data }));
        });
      },
    });
  });
  return async () => {
    await page.unroute("**/api/internal/city");
    await page.evaluate(() => window.dispatchEvent(new Event("parsed")));
  };
}

function pixelsOf(page: Page, colour: string): Promise<number> {
  return page.locator("canvas[data-layer=names]").evaluate((canvas: HTMLCanvasElement, css) => {
    const wanted = [1, 3, 5].map((at) => Number.parseInt(css.slice(at, at + 2), 16));
    const data = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (wanted.every((value, channel) => Math.abs(data[at + channel] - value) < 24)) count++;
    }
    return count;
  }, colour);
}

test("code arrives as arcs, and moves neither a building nor the camera", async ({ page, repository, serve }) => {
  const { uses, usedBy } = arcColours("standard", "night");
  const release = await holdCodeBack(page);
  await installProbe(page);
  await page.goto(`${(await serve(writeTill(repository))).address}#file=src/cart.ts`);
  await page.evaluate(() => window.codecity.ready);
  await page.keyboard.press("d");
  await expect(page.locator(".notices")).toContainText("Parsing code3 of 7 files");
  await expect(details(page)).toContainText("The code is still being parsed");
  await page.keyboard.press("f");
  await expect.poll(async () => (await cameraOf(page)).span).toBeLessThan(150);
  const [before, camera] = [await whenIdle(page), await cameraOf(page)];
  expect(await pixelsOf(page, uses)).toBe(0);

  await release();
  await expect(legend(page)).toContainText("used by");
  const after = await whenIdle(page);
  expect(await pixelsOf(page, uses)).toBeGreaterThan(20);
  expect(await pixelsOf(page, usedBy)).toBeGreaterThan(20);
  expect([after.layouts, after.geometryUploads]).toEqual([before.layouts, before.geometryUploads]);
  expect(await cameraOf(page)).toEqual(camera);

  await page.keyboard.press("Escape");
  await expect(legend(page)).toContainText("the busiest in view");
  const resting = await whenIdle(page, 20);
  const ink = await pixelsOf(page, "#f4f7fc");
  await page.keyboard.press("a");
  await expect.poll(() => pixelsOf(page, "#f4f7fc")).toBeLessThan(ink - 20);
  expect((await whenIdle(page)).frames).toBe(resting.frames);

  await page.evaluate(() => location.assign("#file=src/price.ts&panel=0,caller,5,16"));
  await expect(details(page)).toContainText("2 calls");
  await expect.poll(() => pixelsOf(page, usedBy)).toBeGreaterThan(20);
});
