import type { Manifest } from "./manifest";

/** How a manifest came from one with the same paths, so that what was worked out for that one can be kept. */
export interface Save {
  readonly earlier: Manifest;
  /** Indices of files. All others are the same objects in both. */
  readonly changed: readonly number[];
}

const saves = new WeakMap<Manifest, Save>();

export function noteSave(manifest: Manifest, save: Save): void {
  // Or each manifest would keep all those before it alive.
  saves.delete(save.earlier);
  saves.set(manifest, save);
}

export function saveBehind(manifest: Manifest): Save | undefined {
  return saves.get(manifest);
}
