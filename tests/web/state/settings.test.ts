import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isObject } from "../../../web/src/state/merge-patch";
import { readViews } from "../../../web/src/state/saved-views";
import { DEFAULT_SETTINGS, readSettings, settingsPatch } from "../../../web/src/state/settings";

/** As RFC 7386 spells it out. */
function applyPatch(target: unknown, patch: unknown): unknown {
  if (!isObject(patch)) return patch;
  const result = new Map(Object.entries(isObject(target) ? target : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) result.delete(key);
    else result.set(key, applyPatch(result.get(key), value));
  }
  return Object.fromEntries(result);
}

const someOf = (fields: Record<string, fc.Arbitrary<unknown>>) => fc.record(fields, { requiredKeys: [] });
const settings = someOf({
  theme: fc.constantFrom("day", "night", "system", 3),
  leftWidth: fc.integer({ min: 0, max: 900 }),
  editor: fc.jsonValue(),
  mapping: someOf({
    height: someOf({ metric: fc.constantFrom("lines", "commits"), range: fc.tuple(fc.nat(99), fc.nat(99)) }),
    hues: fc.dictionary(fc.constantFrom("ts", "", "constructor", "__proto__"), fc.nat(360)),
  }),
}).map(readSettings);

describe("stored settings", () => {
  it("read back as they were set, after any run of changes", () => {
    fc.assert(
      fc.property(fc.array(settings), (changes) => {
        let stored: unknown = {};
        let before = DEFAULT_SETTINGS;
        for (const after of changes) {
          stored = applyPatch(stored, settingsPatch(before, after));
          expect(readSettings(stored)).toEqual(after);
          before = after;
        }
      }),
      { seed: 2024 },
    );
  });

  it("are patched only where they changed, and lose what is back at its default", () => {
    const changed = readSettings({ theme: "day", mapping: { hues: { ts: 10 } } });
    expect(settingsPatch(changed, { ...changed, minimap: false })).toEqual({ minimap: false });
    expect(settingsPatch(changed, DEFAULT_SETTINGS)).toEqual({ theme: null, mapping: { hues: { ts: null } } });
  });

  it.each([null, [], "text", { theme: 1, layout: {}, leftWidth: "wide", mapping: 7 }])("default from %j", (data) => {
    expect(readSettings(data)).toEqual(DEFAULT_SETTINGS);
  });
});

it("reads saved views in natural order, and passes over foreign entries", () => {
  const views = readViews({ "v 10": { hash: "#a" }, "v 9": { hash: "#b" }, odd: 1, other: { hash: 2 } });
  expect(views.map(({ name }) => name)).toEqual(["v 9", "v 10"]);
});
