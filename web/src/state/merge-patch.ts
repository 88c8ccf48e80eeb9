export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * The JSON merge patch (RFC 7386) from one object to another. It names leaves only: an object that is gone has its
 * members deleted one by one, so that those which another server has added meanwhile survive.
 */
export function mergePatch(before: object, after: object): JsonObject {
  const old = new Map<string, unknown>(Object.entries(before));
  const now = new Map<string, unknown>(Object.entries(after));
  const changes: [string, unknown][] = [];
  for (const key of new Set([...old.keys(), ...now.keys()])) {
    const from = old.get(key) ?? {};
    const to = now.get(key) ?? {};
    if (isObject(from) && isObject(to)) {
      const inner = mergePatch(from, to);
      if (Object.keys(inner).length > 0) changes.push([key, inner]);
    } else if (JSON.stringify(from) !== JSON.stringify(to)) {
      changes.push([key, now.get(key) ?? null]);
    }
  }
  return Object.fromEntries(changes);
}

/** What a JSON merge patch makes of a value. */
export function applyPatch(target: unknown, patch: JsonObject): JsonObject {
  const members = new Map(Object.entries(isObject(target) ? target : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) members.delete(key);
    else members.set(key, isObject(value) ? applyPatch(members.get(key), value) : value);
  }
  return Object.fromEntries(members);
}
