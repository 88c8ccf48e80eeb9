import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pacer } from "../../../web/src/scene/pacer";

const FRAME_MS = 16;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (callback: () => void) => setTimeout(callback, FRAME_MS));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** The level of detail of each frame, through three seconds of motion and until all is still. */
function detailsOnGpuThatTakes(milliseconds: number): number[] {
  const details: number[] = [];
  const motionEnds = performance.now() + 3000;
  let busyUntil = 0;
  const pacer = new Pacer({
    advance: () => performance.now() < motionEnds,
    expectsMore: () => false,
    drawCity(detail) {
      details.push(detail);
      busyUntil = Math.max(busyUntil, performance.now()) + milliseconds / 2 ** detail;
    },
    finished: () => performance.now() >= busyUntil,
    drawOverlay: () => false,
  });
  pacer.redrawCity();
  vi.advanceTimersByTime(10_000);
  expect(vi.getTimerCount(), "frames asked for at rest").toBe(0);
  return details;
}

test("a quick GPU draws every frame of a motion in full", () => {
  const details = detailsOnGpuThatTakes(5);
  expect(new Set(details)).toEqual(new Set([0]));
  expect(details.length).toBeGreaterThan(180);
});

test("a slow GPU draws drafts while the camera moves, and the last frame in full", () => {
  const details = detailsOnGpuThatTakes(300);
  expect(details.filter((detail) => detail > 0).length).toBeGreaterThan(0.7 * details.length);
  expect(details.at(-1)).toBe(0);
});
