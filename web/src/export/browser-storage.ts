import { applyPatch, isObject, type JsonObject } from "../state/merge-patch";

/** A browser may refuse storage to a file on disk. The page then starts with nothing stored. */
export function readStored(key: string): JsonObject {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? "{}");
    return isObject(stored) ? stored : {};
  } catch {
    return {};
  }
}

export function patchStored(key: string, patch: JsonObject): JsonObject {
  const patched = applyPatch(readStored(key), patch);
  try {
    localStorage.setItem(key, JSON.stringify(patched));
  } catch (cause) {
    throw new Error("The browser does not let this page store anything.", { cause });
  }
  return patched;
}
