import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { admittedFiles } from "../../../web/src/lenses/admitted";
import type { Ranking } from "../../../web/src/lenses/lens";
import { lensArcColours, pairsWithin, traceRanking } from "../../../web/src/lenses/lens-tracing";
import { listOf, MOST_ROWS } from "../../../web/src/lenses/ranking";
import type { Tree } from "../../../web/src/manifest/tree";
import { treeOf } from "../manifest/tree-of";

const fieldOf = (tree: Tree) => ({ tree, admitted: admittedFiles(tree, "", []) });
const rank = (tree: Tree, ranking: Ranking, person?: string) => listOf(ranking).rank({ ...fieldOf(tree), person });
const paths = (...args: Parameters<typeof rank>) => rank(...args).rows.map((row) => row.paths.join(" "));

const shop = treeOf(
  [
    { path: "docs/a.md", lines: 900, role: "docs", commits: 2, knowledge: "island", mainAuthor: 0, people: 1 },
    { path: "lock.json", lines: 9000, generated: true, commits: 50, mainAuthor: 0, metrics: { debt: 7 } },
    {
      path: "src/a.ts",
      lines: 10,
      role: "source",
      commits: 9,
      knowledge: "island",
      mainAuthor: 0,
      mainShare: 0.996,
      people: 2,
      metrics: { debt: -2 },
    },
    {
      path: "src/b.ts",
      lines: 20,
      role: "source",
      commits: 7,
      knowledge: "abandoned",
      mainAuthor: 1,
      people: 1,
      coverage: { covered: 0, coverable: 4, share: 0 },
    },
    {
      path: "src/c.ts",
      lines: 0,
      role: "source",
      coverage: { covered: 1, coverable: 2, share: 0.5 },
      metrics: { debt: 0 },
    },
  ],
  {
    authors: [{ name: "Author One" }, { name: "Author Two", lastCommit: "2020-03-01T00:00:00Z" }],
    coupling: [
      { a: "lock.json", b: "src/a.ts", shared: 30, degree: 1 },
      { a: "docs/a.md", b: "src/a.ts", shared: 9, degree: 0.9 },
      { a: "src/a.ts", b: "src/b.ts", shared: 5, degree: 0.625, imported: false, hidden: true },
    ],
    directories: [
      { path: "", files: 4, truckFactor: 2, keyAuthors: [0, 1], activeKeyAuthors: 1 },
      { path: "docs", files: 1, truckFactor: 1, keyAuthors: [0], activeKeyAuthors: 1 },
      { path: "src", files: 2, truckFactor: 1, keyAuthors: [0], activeKeyAuthors: 1 },
    ],
  },
);

describe("a ranking", () => {
  it("is the start of a whole sort", () => {
    const amounts = fc.array(fc.option(fc.nat(300), { nil: undefined }), { maxLength: 6 * MOST_ROWS, size: "max" });
    fc.assert(
      fc.property(amounts, (values) => {
        const tree = treeOf(values.map((commits, at) => ({ path: `f${at}`, commits, lines: at % 3 })));
        const sorted = tree.manifest.files
          .filter(({ commits }) => commits)
          .sort((a, b) => Number(b.commits) - Number(a.commits) || Number(b.lines) - Number(a.lines));
        expect(paths(tree, { by: "commits" })).toEqual(sorted.slice(0, MOST_ROWS).map(({ path }) => path));
        expect(rank(tree, { by: "commits" }).total).toBe(sorted.length);
      }),
      { seed: 6, numRuns: 20 },
    );
  });

  it.each<[Ranking, string[]]>([
    [{ by: "lines" }, ["docs/a.md", "src/b.ts", "src/a.ts"]],
    [{ by: "coverage", order: "lowest" }, ["src/b.ts", "src/c.ts"]],
    [{ by: "custom:debt" }, ["src/c.ts", "src/a.ts"]],
    [{ by: "custom:constructor" }, []],
    [{ by: "islands" }, ["src/a.ts", "docs/a.md"]],
    [{ by: "pairs" }, ["src/a.ts src/b.ts", "docs/a.md src/a.ts"]],
    [{ by: "hiddenPairs" }, ["src/a.ts src/b.ts"]],
    [{ by: "folders" }, ["src", "", "docs"]],
  ])("by %j leaves out what is generated or unknown", (ranking, expected) => {
    expect(paths(shop, ranking)).toEqual(expected);
  });

  it("shows one person's territory, and nobody's for a stranger", () => {
    expect(paths(shop, { by: "territory" }, "Author Two")).toEqual(["src/b.ts"]);
    expect(paths(shop, { by: "territory" }, "Author Nine")).toEqual([]);
  });

  it("keeps to the folder shown, and to what is neither hidden nor filtered out", () => {
    expect([...admittedFiles(shop, "src", ["src/b.ts", "gone"])]).toEqual([0, 0, 1, 0, 1]);
    expect([...admittedFiles(shop, "", [], Uint8Array.of(1, 1, 0, 0, 1))]).toEqual([1, 0, 0, 0, 1]);
  });

  it.each([
    ["islands", 0, "Author One wrote or co-wrote 99% of its commits, among 2 people."],
    ["abandoned", 0, "Its only author, Author Two, last committed on 1 Mar 2020."],
    ["pairs", 0, "They share 5 commits, 63% of theirs, yet neither imports the other."],
    ["pairs", 1, "They share 9 commits, 90% of theirs. Imports between them are unknown."],
    ["folders", 2, "Without Author One, its one file would have no author."],
    [
      "folders",
      1,
      "Without Author One and Author Two, most of its 4 source files would have no author. 1 of these people is inactive.",
    ],
  ])("by %s says why row %i is there", (by, row, reason) => {
    expect(rank(shop, { by }).rows[row].reason).toBe(reason);
  });
});

describe("the arcs of coupling", () => {
  it("put hidden pairs on top of the others, which are faint", () => {
    const colours = lensArcColours("standard", "night");
    const { rows } = rank(shop, { by: "pairs" });
    expect(traceRanking(shop, rows, rows, colours).arcs).toMatchObject([
      { from: [0], to: [2], colour: colours.other, faint: true },
      { from: [2], to: [3], colour: colours.hidden, faint: false },
    ]);
  });

  it("are two at most for a file among many that always change together, unless they are hidden", () => {
    const names = [..."abcdef"];
    const arcsOf = (hidden: boolean) => {
      const coupling = names.flatMap((a, at) =>
        names.slice(at + 1).map((b) => ({ a, b, shared: 9, degree: 1, hidden })),
      );
      const tree = treeOf(names, { coupling });
      const { rows } = rank(tree, { by: "pairs" });
      return traceRanking(tree, rows, rows, lensArcColours("standard", "night")).arcs;
    };
    expect(
      arcsOf(false)
        .flatMap(({ from, to }) => [...from, ...to])
        .sort()
        .join(""),
    ).toBe("001122334455");
    expect(arcsOf(true)).toHaveLength(15);
  });

  it("lead to a generated file only when it is the one selected", () => {
    expect(pairsWithin(fieldOf(shop), [2, 3]).map(({ shared }) => shared)).toEqual([5, 9]);
    expect(pairsWithin(fieldOf(shop), [1, 2]).map(({ shared }) => shared)).toEqual([30]);
  });
});
