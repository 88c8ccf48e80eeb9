import { execFileSync } from "node:child_process";
import { basename, join } from "node:path";
import type { Page } from "@playwright/test";
import { installProbe, whenIdle } from "../browser/city-probe";
import { expect, openCity, test } from "../browser/support/fixtures";
import { isolatedEnvironment, type Repository } from "../browser/support/repository";
import { EXECUTABLE } from "../browser/support/server";
import { seededRandom } from "./generate";
import { weighHeap } from "./measures";
import { generatedProject, modulePath, moduleText } from "./project";
import { median, printTable } from "./table";

const FILES = Number(process.env.CODECITY_BENCH_FILES ?? 100_000);
const SAVES = 7;
const MOST_SHARE_OF_A_SCAN = 0.2;

const EDITED_FILES = 500;
const EDITS = 1000;
const WEIGHED_EVERY = 100;
/** Between the first half of the run and the second, which leaves room for a collector's moods and no more. */
const MOST_GROWTH = 1.1;

const random = seededRandom(2);

/** Milliseconds from the write until the page has rebuilt its city and names the file. Drawing is not counted. */
async function timeSave(page: Page, repository: Repository, number: number): Promise<number> {
  const path = modulePath(number);
  const waiting = await page.evaluateHandle((name) => {
    const named = new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (document.querySelector(".live-name")?.textContent !== name) return;
        observer.disconnect();
        resolve(Date.now());
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    return { named };
  }, basename(path));
  const start = Date.now();
  repository.write({ [path]: `${moduleText(number, random)}// ${start}\n` });
  const end = await waiting.evaluate(({ named }) => named);
  await waiting.dispose();
  return end - start;
}

function timeScan(repository: Repository, home: string, flags: readonly string[]): number {
  const env = { ...isolatedEnvironment(), CODECITY_CACHE: join(home, "cache") };
  const start = performance.now();
  execFileSync(EXECUTABLE, ["scan", repository.path, "--quiet", ...flags], { env, stdio: "ignore" });
  return performance.now() - start;
}

for (const flags of [["--no-parse"], []]) {
  test(`one save, ${flags[0] ?? "parsed"}`, async ({ page, home, request, serve }) => {
    const repository = await generatedProject(FILES);
    const first = timeScan(repository, home, flags);
    const cached = median([1, 2, 3].map(() => timeScan(repository, home, flags)));
    const server = await serve(repository, ...flags);
    await request.head(`${server.address}api/manifest`, { timeout: 0 });
    await installProbe(page);
    await openCity(page, server);
    const saves: number[] = [];
    for (let save = 1; save <= SAVES; save++) {
      // The save before is over once its imports are linked and its pulse has been drawn.
      await request.head(`${server.address}api/manifest`, { timeout: 0 });
      await page.waitForTimeout(2000);
      await whenIdle(page);
      saves.push(await timeSave(page, repository, Math.floor((FILES * save) / (SAVES + 1))));
    }
    const row = (label: string, time: number) => [label, time.toFixed(0), (median(saves) / time).toFixed(3)];
    printTable([
      [`${FILES} files`, "ms", `A save ÷ it (target ${MOST_SHARE_OF_A_SCAN})`],
      row("A full scan, no cache", first),
      row("A full scan, all cached", cached),
      ["A save, until the page has it: median", String(median(saves)), ""],
      ["  slowest", String(Math.max(...saves)), ""],
    ]);
    expect(median(saves) / cached).toBeLessThanOrEqual(MOST_SHARE_OF_A_SCAN);
  });
}

test.describe(() => {
  // Drawing in software costs by the pixel, and would be most of the run.
  test.use({ viewport: { width: 900, height: 400 }, deviceScaleFactor: 0.25 });

  test("many edits", async ({ page, serve }) => {
    const repository = await generatedProject(EDITED_FILES);
    const server = await serve(repository);
    await openCity(page, server, `#file=${modulePath(1)}`);
    const weights: { edits: number; server: number; page: number }[] = [];
    for (let edits = 1; edits <= EDITS; edits++) {
      // Every tenth is to the file in the preview.
      await timeSave(page, repository, edits % 10 === 0 ? 1 : 2 + (edits % (EDITED_FILES - 2)));
      if (edits % WEIGHED_EVERY > 0) continue;
      const kilobytes = Number(execFileSync("ps", ["-o", "rss=", "-p", String(server.pid)]));
      console.log(`${edits} of ${EDITS} edits`);
      weights.push({ edits, server: (kilobytes * 1024) / 1e6, page: (await weighHeap(page)) / 1e6 });
    }
    printTable([
      ["Edits", "Server, resident MB", "Page, heap MB"],
      ...weights.map((each) => [String(each.edits), each.server.toFixed(0), each.page.toFixed(1)]),
    ]);
    for (const side of ["server", "page"] as const) {
      const peak = (part: typeof weights) => Math.max(...part.map((each) => each[side]));
      const half = weights.length / 2;
      expect(peak(weights.slice(half)) / peak(weights.slice(0, half)), side).toBeLessThanOrEqual(MOST_GROWTH);
    }
  });
});
