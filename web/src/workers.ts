// Every worker starts here, because an exported page has `export/workers.ts` in this module's place.

export function startLayoutWorker(): Worker {
  return new Worker(new URL("./layout/worker.ts", import.meta.url), { type: "module" });
}

export async function startHighlightWorker(): Promise<Worker> {
  return new Worker(new URL("./text/highlight.worker.ts", import.meta.url), { type: "module" });
}
