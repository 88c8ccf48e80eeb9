import { isObject, type JsonObject } from "./merge-patch";

// A layer is a part of the settings. Its leaves are whatever is no object, so a range is one leaf.

function member(data: unknown, key: string): unknown {
  return isObject(data) && Object.hasOwn(data, key) ? data[key] : undefined;
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** The leaves of both. Where they meet, the upper one's. */
export function layOver(lower: object, upper: object): JsonObject {
  const laid = Object.entries(upper).map(([key, value]) => {
    const below = member(lower, key);
    return [key, isObject(value) && isObject(below) ? layOver(below, value) : value];
  });
  return { ...lower, ...Object.fromEntries(laid) };
}

/** The leaves of `data` that `layer` has too. */
export function within(layer: JsonObject, data: unknown): JsonObject {
  const entries = Object.entries(layer).flatMap(([key, inner]) => {
    const value = isObject(inner) ? within(inner, member(data, key)) : member(data, key);
    return value === undefined || same(value, {}) ? [] : [[key, value]];
  });
  return Object.fromEntries(entries);
}

/** The leaves of `data` that `layer` lacks. */
export function outside(layer: JsonObject, data: object): JsonObject {
  const entries = Object.entries(data).flatMap(([key, value]) => {
    const inner = member(layer, key);
    if (inner === undefined) return [[key, value]];
    return isObject(inner) && isObject(value) ? [[key, outside(inner, value)]] : [];
  });
  return Object.fromEntries(entries);
}

export function countLeaves(data: unknown): number {
  return isObject(data) ? Object.values(data).reduce((sum: number, value) => sum + countLeaves(value), 0) : 1;
}

/** Equal to `next`, and made of the objects of `last` where they are equal, since a new object means new work. */
export function reusing<T>(last: unknown, next: T): T {
  if (same(last, next)) return last as T;
  if (!isObject(next)) return next;
  return Object.fromEntries(Object.entries(next).map(([key, value]) => [key, reusing(member(last, key), value)])) as T;
}
