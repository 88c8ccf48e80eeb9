import { whenIdle } from "./city-probe";
import { commitTown, openProbed } from "./city-town";
import { expect, test } from "./support/fixtures";

const VIEWS = [
  { name: "streets-night", colorScheme: "dark", hash: "#camera=-8,-2,125,45,48" },
  { name: "districts-day", colorScheme: "light", hash: "#layout=districts&camera=-6,-12,155,45,48" },
  {
    name: "selected-perspective",
    colorScheme: "light",
    hash: "#file=src/core/f2.ts&projection=perspective&camera=-10,0,80,20,52",
  },
] as const;

test.use({ viewport: { width: 800, height: 500 }, deviceScaleFactor: 1 });

// The picture is the same on every platform, so one reference serves them all.
test.beforeEach(() => {
  test.info().snapshotSuffix = "";
});

for (const { name, colorScheme, hash } of VIEWS) {
  test(`the city looks as it should: ${name}`, async ({ page, repository, serve }) => {
    await page.emulateMedia({ colorScheme });
    await openProbed(page, await serve(commitTown(repository)), hash);
    await whenIdle(page);
    // Names and panels depend on the fonts that are installed.
    await page.locator("body *").evaluateAll((elements) => {
      for (const { style, dataset } of elements) style.visibility = dataset.layer === "city" ? "visible" : "hidden";
    });
    const picture = await page.screenshot();
    expect(picture).toMatchSnapshot(`${name}.png`, { threshold: 0.08, maxDiffPixelRatio: 0.01 });
  });
}
