import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Manifest } from "../../web/src/manifest/manifest";
import { type Patch, patchManifest } from "../../web/src/manifest/patch";
import { seededRandom } from "../bench-page/generate";
import { installProbe, whenIdle } from "./city-probe";
import { expect, openCity, test } from "./support/fixtures";
import { details, expectBuildings, expectSelected, hashValue, source } from "./support/panels";
import { numberedLines } from "./support/repository";
import { commitShop, SHOP_FILES } from "./support/shop";

test("the city follows edits, and the view stays", async ({ expectedErrors, page, repository, serve }) => {
  // A request may be on its way when the file is moved.
  expectedErrors.push(/404.*path=tools%2Freport\.py/);
  await installProbe(page);
  await openCity(page, await serve(commitShop(repository)), "#file=tools/report.py");
  const indicator = page.locator(".live");
  await expect(indicator).toHaveText("Live");
  await expect(source(page)).toContainText("print(1)");
  await source(page).evaluate((rows) => rows.scrollTo(0, 600));
  const before = await whenIdle(page);
  const camera = await hashValue(page, "camera");
  const whole: string[] = [];
  page.on("request", (request) => request.url().includes("internal/city") && whole.push(request.url()));

  // The same size and the same number of lines, saved as many editors do.
  repository.write({ "tools/.report.py.tmp": numberedLines(80, (row) => `write(${row})`) });
  renameSync(join(repository.path, "tools/.report.py.tmp"), join(repository.path, "tools/report.py"));
  await expect(source(page).getByText("write(40)")).toBeInViewport();
  await expect(details(page)).toContainText("Edited");
  repository.write({ "src/price.ts": numberedLines(400, (row) => `export const price${row} = ${row};`) });
  await expect(indicator).toContainText("price.ts saved");

  renameSync(join(repository.path, "tools/report.py"), join(repository.path, "tools/summary.py"));
  await expectSelected(page, "summary.py");
  await expect(indicator).toContainText("summary.py moved");
  rmSync(join(repository.path, "src/ui/list.ts"));
  await expectBuildings(page, SHOP_FILES - 1);
  const after = await whenIdle(page);
  expect([after.layouts, await hashValue(page, "camera")]).toEqual([before.layouts, camera]);

  repository.git("switch", "-c", "topic");
  repository.commit({ "docs/guide.md": "# Guide\n" }, { author: "Author Three" });
  await expectBuildings(page, SHOP_FILES);
  await expect(page.getByRole("banner")).toContainText("topic");
  await expect(details(page)).toContainText("by Author Three");
  expect(whole).toEqual([]);
});

test("after random edits, the patches add up to the manifest", async ({ request, repository, serve }) => {
  const { address } = await serve(commitShop(repository));
  const get = async <T>(route: string): Promise<T> => (await request.get(`${address}api/${route}`)).json();
  await get("manifest");
  const first = await request.get(`${address}api/internal/city`);
  let [held, city] = [(await first.json()) as Manifest, Number(first.headers()["city-number"])];
  const random = seededRandom(5);
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)];
  const anyPath = () => `${pick(["", "src/", "src/ui/", "街/😀/", "街/～/"])}${pick(["a", "b", "cart", "z"])}.ts`;
  for (let step = 0; step < 30; step++) {
    const existing = join(repository.path, pick(held.files).path);
    const write = () => repository.write({ [anyPath()]: `import "./${pick(["a", "b", "cart"])}"; // ${step}\n` });
    pick([
      write,
      write,
      write,
      () => rmSync(existing),
      () => renameSync(existing, join(repository.path, `moved${step}.ts`)),
      () => repository.commit({ "log.txt": `${step}` }, { author: pick(["Author A", "Author Z"]) }),
    ])();
    const manifest = await get<Manifest>("manifest");
    const patches = await get<Patch[]>(`internal/patches?since=${city}`);
    [held, city] = [patches.reduce(patchManifest, held), patches.at(-1)?.city ?? city];
    expect(held).toEqual(manifest);
  }
});
