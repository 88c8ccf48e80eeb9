import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../browser/support/fixtures";
import { Repository } from "../browser/support/repository";
import type { LayoutTimes } from "./layout-race";
import { timeLayouts } from "./measures";
import { printTable } from "./table";
import { type Visit, visit } from "./visit";

type Run = Visit & LayoutTimes;
/** `most` is the target. `first` is the run of the smallest city. */
type Row = readonly [label: string, figure: (run: Run, first: Run) => number, most?: number];

const SMALL = 10_000;
/** Targets are judged at this size. */
const LARGE = 100_000;
const SIZES = [SMALL, Number(process.env.CODECITY_BENCH_FILES ?? LARGE)];
/** Ten times the files may take this many times as long, where the time must not be in proportion to them. */
const SUBLINEAR = 3;
/** A pause that a hand on a slider would notice. */
const STALL_MILLISECONDS = 100;

const growth = (label: string, time: (run: Run) => number, most: number): Row[] => [
  [`${label}, ms`, time],
  ["  ÷ its own at 10,000", (run, first) => time(run) / time(first), most],
];

const ROWS: readonly Row[] = [
  ["Draw calls in a frame", (run) => run.drawCalls, 50],
  ["Triangles for each file, whole city", (run) => run.triangles / run.files],
  ["Frames drawn while nothing changes", (run) => run.restingFrames, 0],
  ...growth("Street layout", (run) => run.streets, 12),
  ["  ÷ d3's hierarchy, sum and treemap", (run) => run.streets / run.treemap, 5],
  ["  ÷ d3's treemap step alone", (run) => run.streets / run.tiling],
  ["District layout ÷ d3's hierarchy, sum and treemap", (run) => run.districts / run.treemap],
  [
    "Layouts for a colour, a filter and a selection",
    (r) => r.colour.layouts + r.filter.layouts + r.selection.layouts,
    0,
  ],
  ["Geometry sent for a colour and a filter, kB", (run) => (run.colour.bytes + run.filter.bytes) / 1000, 0],
  ["Geometry sent for a selection's route, kB", (run) => run.selection.bytes / 1000],
  ["  ÷ its own at 10,000", (run, first) => run.selection.bytes / first.selection.bytes, 1],
  ["Slider: layouts for each move", (run) => run.drag.layouts / run.drag.moves],
  ["Slider: layouts in the worker at once", (run) => run.drag.atOnce, 1],
  ["Slider: cities left at an older value", (run) => run.drag.stale, 0],
  ["Slider: median wait of a move, ms", (run) => run.drag.usualWait],
  ["Slider: longest script, ms", (run) => run.drag.longestScript, STALL_MILLISECONDS],
  ["Slider: longest wait, with software drawing, ms", (run) => run.drag.longestWait],
  ...growth("Hover and pick, whole city", (run) => run.overview.hover, SUBLINEAR),
  ...growth("Hover and pick, street level", (run) => run.street.hover, SUBLINEAR),
  ...growth("Script in a frame, whole city", (run) => run.overview.frame, SUBLINEAR),
  ...growth("Script in a frame, street level", (run) => run.street.frame, SUBLINEAR),
  ["Impact of a file, ms", (run) => run.impact],
  ["Script heap, MB", (run) => run.heap / 1e6, 300],
  ["Elements, with the tree, the search and a file open", (run) => run.elements],
  ["  ÷ its own at 10,000", (run, first) => run.elements / first.elements, 1.5],
  ["Opening the page to the first city, s", (run) => run.opening / 1000],
];

const figures = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

test("scale", async ({ context, home, serve }) => {
  const runs: Run[] = [];
  for (const files of SIZES) {
    const page = await context.newPage();
    const times = await timeLayouts(page, files);
    const server = await serve(new Repository(join(home, String(files))));
    runs.push({ ...times, ...(await visit(page, server, files)) });
    await page.close();
    await server.stop();
    // The next city starts from the default settings again.
    rmSync(join(home, "config"), { recursive: true, force: true });
  }

  const judged = runs.find(({ files }) => files === LARGE);
  const missed = ROWS.filter(([, figure, most]) => judged && most !== undefined && !(figure(judged, runs[0]) <= most));
  printTable([
    ["Files", ...SIZES.map((files) => figures.format(files)), "Target at 100,000", ""],
    ...ROWS.map((row) => {
      const [label, figure, most = ""] = row;
      const cells = runs.map((run) => figures.format(figure(run, runs[0])));
      return [label, ...cells, String(most), missed.includes(row) ? "MISSED" : ""];
    }),
  ]);
  expect(missed.length, "targets missed at 100,000 files").toBe(0);
});
