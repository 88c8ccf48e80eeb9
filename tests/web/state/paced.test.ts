import { effect, signal } from "@preact/signals";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { paced } from "../../../web/src/state/paced";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it("rests after costly work, and then takes only the newest value", () => {
  const source = signal(0);
  const { latest, catchUp } = paced(source);
  const seen: number[] = [];
  effect(() => {
    seen.push(latest.value);
    vi.advanceTimersByTime(50);
  });
  source.value = 1;
  catchUp();
  source.value = 2;
  source.value = 3;
  vi.advanceTimersByTime(99);
  expect(seen).toEqual([0, 1]);
  vi.advanceTimersByTime(1);
  expect(seen).toEqual([0, 1, 3]);
});
