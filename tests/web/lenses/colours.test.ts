import { differenceEuclidean, filterDeficiencyDeuter, filterDeficiencyProt, oklch } from "culori";
import { describe, expect, it } from "vitest";
import { seenThrough } from "../../../web/src/lenses/lens";
import type { ManifestFile } from "../../../web/src/manifest/manifest";
import { unknowns } from "../../../web/src/mapping/colours";
import { fileColours } from "../../../web/src/mapping/legend";
import { defaultMapping, palettes } from "../../../web/src/mapping/mapping";
import { sceneries } from "../../../web/src/scene/theme";
import { treeOf } from "../manifest/tree-of";
import { sightNamed } from "./sights";

type Facts = Partial<ManifestFile>;

const distance = differenceEuclidean("oklab");
const recent = { week: 1, month: 1, quarter: 1, year: 1 };
const covered = (share: number): Facts => ({ coverage: { covered: 4 * share, coverable: 4, share } });

/** A lens, the facts of a file that matters under it, and those of one that does not. */
const CASES: [string, Parameters<typeof sightNamed>[1], Facts, Facts][] = [
  ["activity", {}, { commits: 1, recent }, { commits: 1 }],
  ["hotspots", {}, { hotspot: 100 }, { hotspot: 0 }],
  ["owners", { person: "Author One" }, { mainAuthor: 0, mainShare: 1, authors: [] }, { mainAuthor: 1, authors: [] }],
  ["knowledge", {}, { knowledge: "abandoned", role: "source" }, { knowledge: "shared", role: "source" }],
  ["structure", {}, { fanIn: 10 }, { fanIn: 0 }],
  ["structure", { by: "cycles" }, { inCycle: true, imports: [] }, { imports: [] }],
  ["structure", { by: "orphans" }, { orphan: true, imports: [] }, { imports: [] }],
  ["coverage", {}, covered(0), covered(1)],
];

describe.each(CASES)("under %s %j", (id, parameters, matters, calm) => {
  const authors = [{ name: "Author One" }, { name: "Author Two" }];
  const tree = treeOf([{ path: "a", ...matters }, { path: "b", ...calm }, "c"], { authors });

  it("what matters stands out, and unknown is not like zero, in every theme and palette", () => {
    for (const palette of palettes) {
      for (const theme of ["night", "day"] as const) {
        const mapping = seenThrough({ ...defaultMapping, palette }, sightNamed(id, parameters));
        const eyes = palette === "standard" ? [undefined] : [filterDeficiencyDeuter(1), filterDeficiencyProt(1)];
        for (const eye of eyes) {
          const colours = [0, 1, 2].map(fileColours(tree, mapping, theme));
          const [hot, zero, unknown, ground] = [...colours, sceneries[theme].ground].map((css) =>
            eye ? eye(css as never) : css,
          );
          expect(distance(hot, zero), `${palette} ${theme}`).toBeGreaterThan(0.15);
          expect(distance(hot, ground)).toBeGreaterThan(distance(zero, ground));
          expect(distance(zero, unknown), `${palette} ${theme}`).toBeGreaterThan(0.07);
        }
        expect([0, 1, 2].map(unknowns(tree.manifest, mapping, theme))).toEqual([false, false, true]);
      }
    }
  });
});

it("a faint colour is not the grey of the unknown", () => {
  const tree = treeOf([{ path: "a", knowledge: "island", role: "test" }, "b"]);
  for (const theme of ["night", "day"] as const) {
    const colour = fileColours(tree, seenThrough(defaultMapping, sightNamed("knowledge")), theme);
    expect([0, 1].map((file) => (oklch(colour(file))?.c ?? 0) > 0.05)).toEqual([true, false]);
  }
});
