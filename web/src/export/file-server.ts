import type { FileDiff } from "../changes/comparison";
import type { Manifest } from "../manifest/manifest";
import type { Caller, Some, Target } from "../manifest/symbols";
import type { Server, StoredDocument } from "../state/server";
import { patchStored, readStored } from "./browser-storage";
import { openParts } from "./parts";
import { searchSymbols } from "./symbol-search";

const NO_DIFF: FileDiff = { before: "", after: "", hunks: [], withheld: "absent" };

async function absent(): Promise<never> {
  throw new Error("This export does not hold it.");
}

/** Answers the page from the document that it stands in. The entries' names are those of `Export/Contents.cs`. */
export function connectFile(): Server {
  const parts = openParts();
  const entry = async <T>(name: string) => (await parts.json<T>(name)) ?? absent();
  const manifest = entry<Manifest>("manifest");
  let symbols: Promise<Target[]> | undefined;

  // Chromium gives all files on disk one storage.
  const keyOf = async (name: StoredDocument) =>
    name === "settings" ? "codecity.settings" : `codecity.${name}.${(await manifest).name}`;

  return {
    watch(changed) {
      queueMicrotask(() => changed({ name: "", phase: "done", city: 1 }));
      return () => {};
    },
    manifest: async () => ({ manifest: await manifest, city: 1 }),
    patches: async () => [],
    workspace: () => entry("workspace"),
    commits: absent,
    symbols: (path) => entry(`symbols/${path}`),
    callers: async (path, symbol) =>
      (await entry<Record<number, Some<Caller>>>(`callers/${path}`))[symbol] ?? { items: [], total: 0 },
    async searchSymbols(query) {
      symbols ??= entry<Target[]>("search");
      return searchSymbols(await symbols, query);
    },
    revisions: absent,
    comparison: () => entry("comparison"),
    comparedCity: absent,
    diff: async (_, path) => (await parts.json<FileDiff>(`diff/${path}`)) ?? NO_DIFF,
    timeline: absent,
    timelineSizes: absent,
    imageAddress: (path) => parts.address(`image/${path}`) ?? "data:,",
    readRange: async (path, start, end) => (await parts.bytes(`source/${path}`))?.slice(start, end) ?? absent(),
    readStored: async (name) => readStored(await keyOf(name)),
    patchStored: async (name, patch) => patchStored(await keyOf(name), patch),
  };
}
