import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BUILT_IN_LENSES } from "../../../web/src/lenses/built-in";
import { arcChoices, LONGEST_LENS_NAME, listIds, MOST_LENSES } from "../../../web/src/lenses/lens";
import {
  BY_EXTENSION,
  defaultMapping,
  groupingIds,
  limits,
  palettes,
  ramps,
  scales,
} from "../../../web/src/mapping/mapping";
import { metrics } from "../../../web/src/mapping/metrics";
import { configText } from "../../../web/src/state/config-file";
import { reusing } from "../../../web/src/state/layers";
import { DEFAULT_SETTINGS, layered, type Personal, personalFor, readSettings } from "../../../web/src/state/settings";
import { sharedPart } from "../../../web/src/state/team";

const NOBODY: Personal = { own: DEFAULT_SETTINGS, overrides: {} };
const SEEDED = { seed: 1, numRuns: 200 };

const someOf = (fields: Record<string, fc.Arbitrary<unknown>>) => fc.record(fields, { requiredKeys: [] });
const layer = someOf({
  layout: fc.constantFrom("streets", "districts"),
  hideGenerated: fc.boolean(),
  mapping: someOf({
    height: someOf({ metric: fc.constantFrom("lines", "commits"), range: fc.constantFrom([3, 120], [1, 50.5]) }),
    hues: fc.dictionary(fc.constantFrom("ts", "", "constructor", "__proto__"), fc.constantFrom(0, 90)),
    blockGap: fc.constantFrom(0, 0.2, 4),
  }),
});

describe("the team's settings", () => {
  const team = { layout: "districts", mapping: { height: { metric: "commits" }, hues: { ts: 10 } } };
  const own = readSettings({ theme: "day", mapping: { height: { metric: "bytes", scale: "log" }, hues: { go: 20 } } });

  it("lie over the user's, value by value", () => {
    expect(layered({ own, overrides: {} }, team)).toMatchObject({
      layout: "districts",
      theme: "day",
      mapping: { height: { metric: "commits", scale: "log" }, hues: { ts: 10, go: 20 } },
    });
  });

  it("are changed for one repository, even to a default, while the rest is changed for all", () => {
    const before = { own, overrides: {} };
    const after = personalFor({ ...layered(before, team), layout: "streets", minimap: false }, before, team);
    expect(after).toEqual({ own: { ...own, minimap: false }, overrides: { layout: "streets" } });
  });

  it("yield to any change, and hold again without the overrides", () => {
    fc.assert(
      fc.property(layer, layer, layer, (shared, mine, changed) => {
        const before = { own: readSettings(mine), overrides: {} };
        const shown = layered(before, shared);
        const asked = readSettings(changed);
        const hues = { ...shown.mapping.hues, ...asked.mapping.hues };
        const wanted = { ...asked, mapping: { ...asked.mapping, hues } };
        const after = personalFor(wanted, before, shared);
        expect(layered(after, shared)).toEqual(wanted);
        expect(layered({ ...after, overrides: {} }, shared)).toMatchObject(JSON.parse(JSON.stringify(shared)));
        expect(personalFor(shown, before, shared)).toEqual(before);
      }),
      SEEDED,
    );
  });

  it("keep the objects that a change does not touch", () => {
    const last = layered(NOBODY, team);
    const next = reusing(last, layered({ own: readSettings({ mapping: { blockGap: 3 } }), overrides: {} }, team));
    expect(next.mapping.blockGap).toBe(3);
    expect(next.mapping.height).toBe(last.mapping.height);
  });
});

describe("a downloaded codecity.json", () => {
  it("shows a newcomer what its author saw", () => {
    fc.assert(
      fc.property(layer, layer, (config, seen) => {
        const shown = readSettings(seen);
        expect(layered(NOBODY, sharedPart(JSON.parse(configText(config, shown, []))))).toEqual(shown);
      }),
      SEEDED,
    );
  });

  it("keeps the present file, and leaves out defaults and what is personal", () => {
    const config = { scan: {}, output: "a.html", layout: "streets", lenses: { Theirs: { arcs: "cycles" } } };
    const shown = readSettings({ editor: "a:{path}", theme: "day", lenses: { Mine: { arcs: "none" } } });
    expect(JSON.parse(configText(config, shown, [{ name: "Top", hash: "#dir=" }]))).toEqual({
      formatVersion: 1,
      output: "a.html",
      layout: "streets",
      lenses: { Theirs: { arcs: "cycles" }, Mine: { arcs: "none" } },
      views: { Top: { hash: "#dir=" } },
    });
  });
});

it("the schema has the page's own words and limits", () => {
  const { properties, $defs } = JSON.parse(readFileSync("docs/codecity.schema.json", "utf8"));
  const mapping = properties.mapping.properties;
  const ids = metrics.map(({ id }) => id);
  expect(Object.keys(mapping).sort()).toEqual(Object.keys(defaultMapping).sort());
  expect($defs.metric.anyOf[0].enum).toEqual(ids);
  expect($defs.colour.properties.metric.anyOf[0].enum).toEqual([BY_EXTENSION, ...groupingIds, ...ids]);
  expect($defs.ranking.properties.by.anyOf[0].enum).toEqual([...ids, ...listIds]);
  expect($defs.colour.properties.scale.enum).toEqual(scales);
  expect($defs.colour.properties.ramp.enum).toEqual(ramps);
  expect(mapping.palette.enum).toEqual(palettes);
  for (const [key, { min, max }] of Object.entries(limits)) {
    const shape = key === "hue" ? mapping.hues.additionalProperties : ($defs[key]?.properties.range ?? mapping[key]);
    expect(shape.items ?? shape, key).toMatchObject({ minimum: min, maximum: max });
  }

  const { additionalProperties, maxProperties, propertyNames } = properties.lenses;
  expect(additionalProperties.properties.arcs.enum).toEqual(arcChoices);
  expect([maxProperties, propertyNames.maxLength]).toEqual([MOST_LENSES, LONGEST_LENS_NAME]);
  const names = [...BUILT_IN_LENSES.flatMap(({ id, name }) => [id, name]), "Bugs"];
  expect(names.filter((name) => new RegExp(propertyNames.pattern, "u").test(name))).toEqual(["Bugs"]);
});
