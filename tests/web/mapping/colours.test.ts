import { differenceEuclidean, filterDeficiencyDeuter, filterDeficiencyProt, oklch } from "culori";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { ManifestFile } from "../../../web/src/manifest/manifest";
import { extensionOf, standardHue } from "../../../web/src/mapping/hues";
import { extensionColour, fileColours, legendFor } from "../../../web/src/mapping/legend";
import { defaultMapping, palettes, readMapping } from "../../../web/src/mapping/mapping";
import { treeOf } from "../manifest/tree-of";

const distance = differenceEuclidean("oklab");
const toneOf = (colour: string) => ({ h: 0, l: 0, c: 0, ...oklch(colour) });
const pairsOf = <T>(items: readonly T[]) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b] as const));
const dated = (year: number) => ({ created: `${year}-06-01T00:00:00Z`, modified: `${year}-06-01T00:00:00Z` });

function coloursOf(sketches: readonly Partial<ManifestFile>[], mapping = defaultMapping): string[] {
  const tree = treeOf(sketches.map((sketch, file) => ({ path: `${1000 + file}.ts`, ...sketch })));
  return sketches.map((_, file) => fileColours(tree, mapping, "night")(file));
}

test.each([
  ["src/Cart.TS", "ts"],
  ["a.tar.gz", "gz"],
  ["v1.2/Makefile", ""],
  ["a/.gitignore", ""],
])("the extension of %s is %j", (path, extension) => expect(extensionOf(path)).toBe(extension));

test.each([
  ["blue", "js jsx mjs ts tsx", 230, 270],
  ["orange", "py pyi", 50, 70],
  ["green", "css scss less", 135, 160],
])("%s is the hue of %s", (_, extensions, least, most) => {
  for (const extension of extensions.split(" ")) {
    const { h } = toneOf(extensionColour(extension, defaultMapping));
    expect(h).toBeGreaterThan(least);
    expect(h).toBeLessThan(most);
  }
});

test("nothing but JS and TS is blue", () => {
  const others = fc.oneof(fc.constantFrom("c", "h", "cpp", "go", "java", "cs", "constructor"), fc.string());
  fc.assert(
    fc.property(others, (extension) => {
      fc.pre(!/^[mc]?[jt]sx?$/.test(extension));
      expect(Math.abs(standardHue(extension) - 248)).toBeGreaterThan(45);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["c", "h", "sh", "adoc", "", "po", "txt"],
  ["js", "ts", "json", "css", "html", "svg", "md", "svelte"],
  ["java", "scala", "json", "py", "properties", "html", "sh"],
  ["rs", "md", "toml", "csv", ""],
])("the usual neighbours of .%s can be told apart", (...extensions) => {
  const colour = (extension: string) => extensionColour(extension, defaultMapping);
  expect(pairsOf(extensions).filter(([a, b]) => distance(colour(a), colour(b)) < 0.05)).toEqual([]);
});

test("the colour-blind palette keeps its tones apart without red or green cones", () => {
  const mapping = readMapping({ palette: "colour-blind" });
  const colours = ["html", "py", "json", "css", "js", "ts", "md"].map((name) => extensionColour(name, mapping));
  for (const see of [filterDeficiencyProt(1), filterDeficiencyDeuter(1)]) {
    expect(pairsOf(colours).filter(([a, b]) => distance(see(toneOf(a)), see(toneOf(b))) < 0.06)).toEqual([]);
  }
});

test("a chosen hue wins in either palette", () => {
  for (const palette of palettes) {
    expect(toneOf(coloursOf([{}], readMapping({ palette, hues: { ts: 20 } }))[0]).h).toBeCloseTo(20, -0.5);
  }
});

test("new is vivid and recent is bright, and neither changes the hue or the other", () => {
  const sketches = [dated(2010), { ...dated(2010), modified: dated(2020).modified }, dated(2020)];
  const [untouched, revised, fresh] = coloursOf(sketches).map(toneOf);
  expect(revised.l - untouched.l).toBeGreaterThan(0.15);
  expect(fresh.c / revised.c).toBeGreaterThan(1.5);
  expect(fresh.l).toBeCloseTo(revised.l, 2);
  expect(Math.abs(fresh.h - untouched.h)).toBeLessThan(3);
});

test.each([
  [1970, 2],
  [1970, 30],
  [1985, 30],
  [2999, 2],
  [2999, 30],
])("one date in %i does not flatten the colours of %i files", (year, count) => {
  const ordinary = Array.from({ length: count }, (_, file) => dated(2018 + Math.floor((6 * file) / count)));
  const tones = coloursOf([...ordinary, dated(year)]).map(toneOf);
  expect(tones[count - 1].l - tones[0].l).toBeGreaterThan(0.18);
});

test("generated and vendored files are muted", () => {
  const [plain, ...muted] = coloursOf([{}, { generated: true }, { vendored: true }]).map(toneOf);
  for (const { c } of muted) expect(c).toBeLessThan(plain.c / 3);
});

test.each(palettes)("a metric's %s ramp grows steadily lighter, and an unknown value is grey", (palette) => {
  const sketches = [{}, ...[1, 5, 20, 50, 100, 100].map((commits) => ({ commits }))];
  const mapping = readMapping({ palette, colour: { metric: "commits" } });
  const [unknown, ...known] = coloursOf(sketches, mapping).map(toneOf);
  expect(unknown.c).toBeLessThan(0.005);
  for (let step = 1; step < 5; step++) expect(known[step].l).toBeGreaterThan(known[step - 1].l);
});

test("the legend gives the ends of each scale, and the commonest extensions first", () => {
  const tree = treeOf([{ path: "a.py", lines: 3 }, { path: "b.ts", lines: 1200 }, "c.ts", "c.ts.ts", "d", "e"]);
  expect(legendFor(tree, defaultMapping, "day", { most: 2 })).toMatchObject({
    height: { ends: { low: "3", high: "1,200" }, unknown: 4 },
    colour: { extensions: [{ label: ".ts" }, { label: "no extension" }], more: 1, lightness: { ends: undefined } },
  });
});

test("the legend joins extensions of one colour, and leaves out files that are hidden", () => {
  const tree = treeOf(["a.rst", "b.rst", "c.md", { path: "vendor/d.go", vendored: true }]);
  expect(legendFor(tree, defaultMapping, "day")).toMatchObject({
    colour: { extensions: [{ label: ".rst .md", files: 3 }, { label: ".go" }], more: 0 },
    muted: { label: "vendored" },
  });
  expect(legendFor(tree, defaultMapping, "day", { hideMuted: true })).toMatchObject({
    colour: { extensions: [{ label: ".rst .md" }], more: 0 },
    muted: undefined,
  });
});
