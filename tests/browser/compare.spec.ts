import { expectNothingSerious } from "./support/axe";
import { clickBuilding, expect, openCity, test } from "./support/fixtures";
import { button, details, expectBuildings, expectSelected, hashValue, legend } from "./support/panels";
import { numberedLines } from "./support/repository";

const MARKUP = "<img src=x>";

test("a branch is shown as a city with its diffs and its review, and follows edits", async ({
  page,
  repository,
  serve,
}) => {
  const long = (...edited: number[]) => numberedLines(3000, (at) => `export const v${at} = ${edited.includes(at)};`);
  repository.commit({
    "src/cart.ts": 'import "./price";\n',
    "src/price.ts": "export const price = 1;\n",
    "src/long.ts": long(),
    "src/main.ts": 'import "../old/gone";\n',
    "old/gone.ts": numberedLines(40, (at) => `// gone ${at}`),
  });
  repository.git("switch", "-c", "topic");
  repository.git("rm", "-r", "old");
  repository.commit({ "src/long.ts": long(100, 2900) }, { subject: MARKUP });
  repository.write({ "src/price.ts": 'import "./cart";\nexport const price = 1;\n' });
  const pane = page.getByRole("complementary", { name: "Changes" });
  const section = (title: string) =>
    pane.locator("section").filter({ has: page.getByRole("heading", { name: title }) });
  const files = section("Changed files").getByRole("listitem");
  const diff = page.getByRole("region", { name: "Diff" });

  await openCity(page, await serve(repository, "--compare", "main"));
  await expect(files).toHaveText(["gone.tsold−40", "long.tssrc+2−2", "price.tssrc+1"]);
  await expect(section("New cycles").getByRole("listitem")).toHaveText("price.tssrc→ cart.ts → price.ts");
  await expect(section("Depend on the change")).toContainText("main.tssrcImports old/gone.ts, which is gone");
  await expect(section("Streets").getByRole("listitem")).toHaveText(["old−401 file", "src+3−22 files"]);
  await expect(legend(page)).toContainText("Change from main");
  await expect(page.getByRole("navigation", { name: "Lens" }).getByRole("button", { pressed: true })).toHaveText(
    "Change",
  );

  await clickBuilding(page, "old/gone.ts");
  await expectSelected(page, "gone.ts");
  await expect(diff.locator('[data-kind="removed"]').first()).toContainText("// gone 1");

  await page.keyboard.press("Shift+J");
  await expect(diff.locator('[data-kind="added"] code')).toHaveText([/v100 = true/, /v2900 = true/]);
  await expect(diff.locator("[data-edited].token-constant")).toHaveText(["false", "true", "false", "true"]);
  await button(page, "Show the whole file").click();
  await page.keyboard.press("Shift+J");
  await expect(diff.getByText("v2900").first()).toBeInViewport();
  expect(await diff.locator(".source-row").count()).toBeLessThan(100);
  await expectNothingSerious(page);

  repository.write({ "src/long.ts": long(100, 2900, 2902), "notes.md": "New\n" });
  await expect(files).toHaveText([/notes.md/, /gone.ts/, "long.tssrc+3−3", /price.ts/]);
  await expect(details(page).getByRole("status")).toHaveText("Change 2 of 3");

  await pane.getByRole("combobox", { name: "To" }).click();
  await pane.getByRole("option", { name: MARKUP }).click();
  await expect(files).toHaveText([/gone.ts/, "long.tssrc+2−2"]);
  expect(await hashValue(page, "to")).toBe(repository.git("rev-parse", "HEAD"));
  await page.goBack();
  await expect(files).toHaveCount(4);

  await button(page, "Stop comparing").click();
  await expect(legend(page)).not.toContainText("Change from");
  await expectBuildings(page, 5);
  await page.keyboard.press("v");
  await page.keyboard.type("HEAD~0");
  await page.keyboard.press("Enter");
  await expect(files).toHaveText([/notes.md/, "long.tssrc+1−1", /price.ts/]);
});
