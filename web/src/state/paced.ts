import { effect, type ReadonlySignal, signal } from "@preact/signals";

/** After work that took a given time, the next change waits this many times as long. */
const REST_FACTOR = 2;

/**
 * Follows a signal whose changes are costly to act on, newest value first, and leaves most of the time to the slider
 * or the text box that changes it. In a small city it follows at once.
 */
export function paced<Value>(source: ReadonlySignal<Value>): { latest: ReadonlySignal<Value>; catchUp(): void } {
  const latest = signal(source.peek());
  let restUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function catchUp(): void {
    clearTimeout(timer);
    timer = undefined;
    const start = performance.now();
    latest.value = source.peek();
    const end = performance.now();
    restUntil = end + REST_FACTOR * (end - start);
  }

  effect(() => {
    if (source.value !== latest.peek()) timer ??= setTimeout(catchUp, restUntil - performance.now());
  });
  return { latest, catchUp };
}
