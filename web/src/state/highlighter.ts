import type { HighlightRequest } from "../text/highlight.worker";
import type { Tokens } from "../text/tokens";
import { startHighlightWorker } from "../workers";

/** Some grammars backtrack without end on unusual text. Such a page stays plain. */
const PATIENCE_MS = 10_000;

export type Highlight = (request: HighlightRequest, wanted: () => boolean) => Promise<Tokens | undefined>;

/** Colours one text at a time in a worker, and passes over those that are no longer `wanted` when their turn comes. */
export function createHighlighter(): Highlight {
  let worker: Worker | undefined;
  let queue: Promise<Tokens | undefined> = Promise.resolve(undefined);

  async function run(request: HighlightRequest): Promise<Tokens | undefined> {
    worker ??= await startHighlightWorker();
    const running = worker;
    return new Promise((resolve) => {
      const giveUp = () => {
        clearTimeout(timer);
        running.terminate();
        worker = undefined;
        resolve(undefined);
      };
      const timer = setTimeout(giveUp, PATIENCE_MS);
      running.onerror = giveUp;
      running.onmessage = ({ data }: MessageEvent<Tokens | undefined>) => {
        clearTimeout(timer);
        resolve(data);
      };
      running.postMessage(request);
    });
  }

  return (request, wanted) => {
    queue = queue.then(() => (wanted() ? run(request).catch(() => undefined) : undefined));
    return queue;
  };
}
