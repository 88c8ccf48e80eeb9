import type { Page } from "@playwright/test";
import { whenIdle } from "./city-probe";
import { cameraAfter, commitTown, openProbed } from "./city-town";
import { expect, locate, test } from "./support/fixtures";
import { expectSelected, hashValue } from "./support/panels";

type Point = { x: number; y: number };
const FILE = "tools/f4.py";

async function drag(page: Page, from: Point, to: Point, button: "left" | "right"): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up({ button });
}

async function expectFileAt(page: Page, { x, y }: Point): Promise<void> {
  await page.mouse.move(x + 1, y);
  await expect(page.getByRole("tooltip")).toContainText("f4.py");
}

async function locateAndRest(page: Page) {
  let point = { x: 0, y: 0 };
  const camera = await cameraAfter(page, async () => {
    point = await locate(page, FILE);
  });
  return { point, camera };
}

test("the mouse pans, zooms toward the pointer and orbits", async ({ page, repository, serve }) => {
  await openProbed(page, await serve(commitTown(repository)));
  const { point, camera } = await locateAndRest(page);

  const moved = { x: point.x - 200, y: point.y - 90 };
  const panned = await cameraAfter(page, () => drag(page, point, moved, "right"));
  expect(panned).toMatchObject({ span: camera.span, azimuth: camera.azimuth, tilt: camera.tilt });
  await expectFileAt(page, moved);

  // Chromium takes an emulated wheel's travel in device pixels.
  const ratio = await page.evaluate(() => devicePixelRatio);
  const zoomed = await cameraAfter(page, () => page.mouse.wheel(0, -400 * ratio));
  expect(zoomed.span).toBeLessThan(camera.span / 2);
  await expectFileAt(page, moved);

  const swiped = await cameraAfter(page, () => page.mouse.wheel(-150 * ratio, 0));
  expect(swiped.span).toBe(zoomed.span);
  await expectFileAt(page, { x: moved.x + 150, y: moved.y });

  const orbited = await cameraAfter(page, () => drag(page, point, { x: point.x + 100, y: point.y + 50 }, "left"));
  expect(orbited.span).toBe(zoomed.span);
  expect(Math.abs(orbited.azimuth - camera.azimuth)).toBeGreaterThan(10);
  expect(orbited.tilt).toBeLessThan(camera.tilt);
  expect(await hashValue(page, "file"), "a drag is not a click").toBeNull();
});

test("the minimap moves the camera, and the top view comes and goes", async ({ page, repository, serve }) => {
  await openProbed(page, await serve(commitTown(repository)));
  const { camera } = await locateAndRest(page);
  const minimap = page.locator("canvas:not([data-layer])");
  const west = await cameraAfter(page, () => minimap.click({ position: { x: 45, y: 60 } }));
  const east = await cameraAfter(page, () => minimap.click({ position: { x: 125, y: 60 } }));
  expect(east.x - west.x).toBeGreaterThan(40);
  expect(east.z).toBeCloseTo(west.z, 0);

  expect((await cameraAfter(page, () => page.keyboard.press("t"))).tilt).toBe(0);
  const back = await cameraAfter(page, () => page.keyboard.press("t"));
  expect(back).toMatchObject({ azimuth: camera.azimuth, tilt: 48 });
});

test("a flight takes many frames, or one when motion is reduced", async ({ page, repository, serve }) => {
  await openProbed(page, await serve(commitTown(repository)));
  const framesOfFlight = async () => {
    const { frames } = await whenIdle(page);
    await cameraAfter(page, () => page.keyboard.press("t"));
    return (await whenIdle(page)).frames - frames;
  };
  // On a slow machine the one frame is a draft, and is drawn again in full.
  expect(await framesOfFlight()).toBeLessThanOrEqual(2);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await framesOfFlight()).toBeGreaterThanOrEqual(2);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("fingers pinch, twist, pan, orbit and tap", async ({ page, context, repository, serve }) => {
    await openProbed(page, await serve(commitTown(repository)));
    const { point, camera } = await locateAndRest(page);
    const session = await context.newCDPSession(page);
    const gesture = (from: number[][], to: number[][]) =>
      cameraAfter(page, async () => {
        for (const [type, fingers] of [
          ["touchStart", from],
          ["touchMove", to],
          ["touchEnd", []],
        ] as const) {
          const touchPoints = fingers.map(([x, y], id) => ({ x: point.x + x, y: point.y + y, id }));
          await session.send("Input.dispatchTouchEvent", { type, touchPoints });
        }
      });
    const pair = (x: number, y: number, shift = 0) => [
      [shift - x, -y],
      [shift + x, y],
    ];

    const pinched = await gesture(pair(50, 0), pair(100, 0));
    expect(pinched.span).toBeCloseTo(camera.span / 2, 0);
    const panned = await gesture(pair(100, 0), pair(100, 0, 60));
    expect(panned.span).toBeCloseTo(pinched.span, 0);
    expect(Math.hypot(panned.x - pinched.x, panned.z - pinched.z)).toBeGreaterThan(3);
    const twisted = await gesture(pair(100, 0), pair(80, 60));
    expect((twisted.azimuth - panned.azimuth + 360) % 360).toBeCloseTo(36.9, 0);
    const orbited = await gesture([[0, 0]], [[0, 60]]);
    expect(orbited.tilt).toBeLessThan(twisted.tilt);

    const { x, y } = await locate(page, FILE);
    await page.touchscreen.tap(x, y);
    await expectSelected(page, "f4.py");
  });
});
