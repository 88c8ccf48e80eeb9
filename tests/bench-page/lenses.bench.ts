import { expect, test } from "@playwright/test";
import { rosterOf } from "../../web/src/layout/roster";
import { admittedFiles } from "../../web/src/lenses/admitted";
import { BUILT_IN_LENSES } from "../../web/src/lenses/built-in";
import { lacksOf } from "../../web/src/lenses/lacks";
import { type Sight, seenThrough, sightOf } from "../../web/src/lenses/lens";
import { lensArcColours, traceRanking } from "../../web/src/lenses/lens-tracing";
import { listOf } from "../../web/src/lenses/ranking";
import type { Manifest } from "../../web/src/manifest/manifest";
import { buildTree } from "../../web/src/manifest/tree";
import { legendFor } from "../../web/src/mapping/legend";
import { defaultMapping } from "../../web/src/mapping/mapping";
import { looksOf } from "../../web/src/scene/looks";
import { generateManifest, seededRandom } from "./generate";
import { median, printTable } from "./table";

const FILES = 100_000;
const PEOPLE = 5000;
const RUNS = 5;
/** A lens may take this many times as long as the default one. */
const MOST = 2;

function withInsights(manifest: Manifest): Manifest {
  const random = seededRandom(2);
  const few = (most: number) => Math.floor(most * random() ** 4);
  const files = manifest.files.map((file) => ({
    ...file,
    role: "source" as const,
    recent: { week: few(2), month: few(5), quarter: few(12), year: few(40) },
    hotspot: few(100),
    mainAuthor: few(PEOPLE),
    mainShare: random(),
    knowledge: (["shared", "island", "abandoned"] as const)[few(3)],
    complexity: few(300),
    imports: [],
    orphan: random() < 0.02,
    fanIn: few(80),
    fanOut: few(30),
    coverage: { covered: 1, coverable: 2, share: random(), risk: few(300) },
  }));
  const coupling = files
    .slice(1, FILES / 2)
    .map(({ path }, at) => ({ a: files[at].path, b: path, shared: 5 + few(90), degree: 0.5, hidden: random() < 0.1 }));
  const directories = buildTree(manifest).directories.map(({ path, firstFile, endFile }) => {
    return { path, files: endFile - firstFile, truckFactor: 1 + few(5), keyAuthors: [0], activeKeyAuthors: 1 };
  });
  const authors = Array.from({ length: PEOPLE }, (_, at) => ({ name: `Author ${at}`, ownedFiles: PEOPLE - at }));
  return { ...manifest, files, coupling, directories, authors };
}

test("lenses", () => {
  const generated = buildTree(withInsights(generateManifest(FILES)));
  const roster = rosterOf(generated, "", new Set(), false);
  const colours = lensArcColours("standard", "night");

  /** The first switch to a lens. Columns are kept for each manifest, so each run has a new one. */
  function firstSwitch(sight: Sight, opened: boolean): number {
    const tree = { ...generated, manifest: { ...generated.manifest } };
    if (opened) legendFor(tree, defaultMapping, "night");
    const start = process.cpuUsage();
    const mapping = seenThrough(defaultMapping, sight, tree.manifest);
    looksOf({ ...roster, tree }, mapping, "night");
    legendFor(tree, mapping, "night");
    lacksOf(tree.manifest, mapping, sight.ranking);
    const { rows } = listOf(sight.ranking).rank({ tree, admitted: admittedFiles(tree, "", []) });
    traceRanking(tree, rows, rows, colours);
    return process.cpuUsage(start).user / 1000;
  }

  const time = (sight: Sight, opened = true) => median(Array.from({ length: RUNS }, () => firstSwitch(sight, opened)));
  const baseline = time(sightOf(BUILT_IN_LENSES[0], {}), false);
  const rows = [["Lens, at 100,000 files", "CPU, ms", "÷ colouring the city as it opens"]];
  for (const lens of BUILT_IN_LENSES) {
    const slowest = Math.max(...(lens.options ?? [undefined]).map((option) => time(sightOf(lens, { by: option?.id }))));
    rows.push([lens.name, slowest.toFixed(0), (slowest / baseline).toFixed(2)]);
    expect.soft(slowest / baseline, lens.name).toBeLessThanOrEqual(MOST);
  }
  printTable(rows);
});
