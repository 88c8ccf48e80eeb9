import type { Page } from "@playwright/test";
import { whenIdle } from "./city-probe";
import { cityCanvas, commitTown, openProbed } from "./city-town";
import { cityPicture, clickBuilding, expect, locate, test } from "./support/fixtures";
import { button, expectSelected } from "./support/panels";

const MOST_DRAW_CALLS = 50;
const QUIET_FRAMES = 30;
const canvasSize = (page: Page) =>
  cityCanvas(page).evaluate((canvas: HTMLCanvasElement) => [canvas.width, canvas.height]);

test("only what changed is redone", async ({ page, repository, serve }) => {
  await openProbed(page, await serve(commitTown(repository)));
  const start = await whenIdle(page);
  expect(start.layouts, "the arrival of history needs no layout").toBe(1);
  await page.mouse.move(700, 380);
  await page.mouse.move(800, 330, { steps: 4 });
  expect((await whenIdle(page, QUIET_FRAMES)).frames, "frames while resting and hovering").toBe(start.frames);

  await button(page, "Controls").click();
  let last = await whenIdle(page);
  // A selection writes the few rectangles of its route, and nothing else.
  for (const [uploads, change] of [
    [1, () => clickBuilding(page, "src/core/f3.ts")],
    [0, () => page.getByRole("slider", { name: "Hue of .ts" }).fill("20")],
    [0, () => page.getByLabel("Colour metric").selectOption("Commits")],
    [0, () => page.emulateMedia({ colorScheme: "light" })],
    [0, () => page.getByRole("combobox", { name: /Search/ }).fill("core")],
  ] as const) {
    await change();
    await page.waitForFunction((frames) => window.probe.frames > frames, last.frames);
    const now = await whenIdle(page);
    expect([now.layouts, now.geometryUploads], String(change)).toEqual([1, last.geometryUploads + uploads]);
    last = now;
  }
  expect(last.mostDrawCalls).toBeGreaterThan(0);
  expect(last.mostDrawCalls).toBeLessThanOrEqual(MOST_DRAW_CALLS);
});

test("the city comes back after a lost context", async ({ page, repository, serve }) => {
  await openProbed(page, await serve(commitTown(repository)));
  const before = await cityPicture(page);
  const switcher = await cityCanvas(page).evaluateHandle((canvas: HTMLCanvasElement) =>
    canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context"),
  );
  await switcher.evaluate((extension) => extension?.loseContext());
  await expect.poll(async () => (await cityPicture(page)).equals(before)).toBe(false);
  await switcher.evaluate((extension) => extension?.restoreContext());
  await expect.poll(async () => (await cityPicture(page)).equals(before)).toBe(true);
  await clickBuilding(page, "tools/f1.py");
  await expectSelected(page, "f1.py");
});

test("the city follows the window's size and pixel ratio", async ({ page, context, repository, serve }) => {
  await openProbed(page, await serve(commitTown(repository)));
  await page.setViewportSize({ width: 1000, height: 600 });
  await expect.poll(() => canvasSize(page)).toEqual([500, 300]);
  await clickBuilding(page, "tools/f1.py");
  await expectSelected(page, "f1.py");

  const session = await context.newCDPSession(page);
  const metrics = { width: 1000, height: 600, deviceScaleFactor: 1, mobile: false };
  await session.send("Emulation.setDeviceMetricsOverride", metrics);
  // An emulated ratio reaches media queries only when some other emulation changes.
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce", contrast: "more" });
  await expect.poll(() => canvasSize(page)).toEqual([1000, 600]);
  await clickBuilding(page, "styles/f2.css");
  await expectSelected(page, "f2.css");
});

test.describe("at twice the pixel ratio", () => {
  test.use({ deviceScaleFactor: 2, viewport: { width: 900, height: 560 } });

  for (const projection of ["isometric", "perspective"]) {
    test(`picking ends where the picture does, ${projection}`, async ({ page, repository, serve }) => {
      repository.commit({ "avenue/only.ts": "line\n".repeat(50) });
      await openProbed(page, await serve(repository), `#projection=${projection}`);
      const roof = await locate(page, "avenue/only.ts");
      await whenIdle(page);
      await page.locator("canvas[data-layer=names]").evaluate(({ style }) => style.setProperty("opacity", "0"));
      const clip = { x: roof.x - 100, y: roof.y + 30, width: 200, height: 1 };
      const strip = [...(await page.screenshot({ clip }))];

      const { drawn, picked } = await page.evaluate(
        async ([png, { x, y, width }]) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(png)]));
          const context = new OffscreenCanvas(image.width, 1).getContext("2d");
          context?.drawImage(image, 0, 0);
          const pixels = context?.getImageData(0, 0, image.width, 1).data ?? [];
          const columns = { drawn: [] as number[], picked: [] as number[] };
          for (let column = 0; column < 2 * width; column++) {
            const [red, blue] = [pixels[4 * column], pixels[4 * column + 2]];
            if (blue - red > 45) columns.drawn.push(column);
            const at = { clientX: x + (column + 0.5) / 2, clientY: y + 0.25, pointerType: "mouse" };
            document.querySelector("canvas[data-layer=city]")?.dispatchEvent(new PointerEvent("pointermove", at));
            await Promise.resolve();
            if (document.querySelector("[role=tooltip]")?.textContent?.includes("only.ts")) columns.picked.push(column);
          }
          return columns;
        },
        [strip, clip] as const,
      );
      expect(picked.length).toBeGreaterThan(40);
      expect(Math.abs(picked[0] - drawn[0])).toBeLessThanOrEqual(1);
      expect(Math.abs(picked[picked.length - 1] - drawn[drawn.length - 1])).toBeLessThanOrEqual(1);
    });
  }

  test("a click on the asphalt selects the street", async ({ page, repository, serve }) => {
    repository.commit({ "avenue/a.ts": "1\n", "avenue/b.ts": "1\n" });
    // From above, the street runs down the middle of the canvas between its two buildings.
    await openProbed(page, await serve(repository), "#camera=0,0,16,0,0");
    await page.mouse.click(450, 190);
    await expectSelected(page, "avenue");
    await page.mouse.click(450 + 60, 190);
    await expectSelected(page, "b.ts");
  });
});
