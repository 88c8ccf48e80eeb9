import { delimiter } from "node:path";
import { layOut } from "../../web/src/layout/lay-out";
import { requestFor } from "../../web/src/layout/request";
import { rosterOf } from "../../web/src/layout/roster";
import { buildTree } from "../../web/src/manifest/tree";
import { defaultMapping } from "../../web/src/mapping/mapping";
import { expect, test } from "../browser/support/fixtures";
import { compactnessOf } from "./compactness";
import { printTable } from "./table";

const LONGEST_ASPECT = 2;
const LEAST_COVER = 0.25;
const folders = (process.env.CODECITY_BENCH_REPOS ?? "").split(delimiter).filter(Boolean);

test("compactness", async ({ serve }) => {
  test.skip(folders.length === 0, "CODECITY_BENCH_REPOS names no repository");
  const rows = [["Repository", "Files", "Streets: aspect", "cover", "Districts: aspect", "cover"]];
  for (const path of folders) {
    const server = await serve({ path }, "--no-history");
    const manifest = await (await fetch(`${server.address}api/manifest`)).json();
    await server.stop();
    const roster = rosterOf(buildTree(manifest), "", new Set(), false);
    const figures = (["streets", "districts"] as const).flatMap((kind) => {
      const { aspect, cover } = compactnessOf(layOut(requestFor(roster, defaultMapping, kind)));
      expect.soft(aspect, `aspect of the ${kind} of ${manifest.name}`).toBeLessThanOrEqual(LONGEST_ASPECT);
      expect.soft(cover, `cover of the ${kind} of ${manifest.name}`).toBeGreaterThanOrEqual(LEAST_COVER);
      return [aspect.toFixed(2), `${(100 * cover).toFixed(1)}%`];
    });
    rows.push([manifest.name, roster.files.length.toLocaleString("en"), ...figures]);
  }
  printTable(rows);
});
