import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { installProbe, whenIdle } from "./city-probe";
import { expectNothingSerious } from "./support/axe";
import { expect, locate, openCity, test } from "./support/fixtures";
import { button, expectSelected, hashValue, legend, openPanels } from "./support/panels";
import { numberedLines, type Repository } from "./support/repository";

const strip = (page: Page) => page.getByRole("navigation", { name: "Lens", exact: true });
const pane = (page: Page) => page.getByRole("complementary", { name: "Lenses" });
const rows = (page: Page) => pane(page).locator(".ranking .ranked-row");
const choose = (page: Page, name: string) => pane(page).getByRole("radio", { name }).check();

/** A tangled cart that keeps changing, two files that always change together, and one that its author has left. */
function commitMarket(repository: Repository): Repository {
  const cart = (rules: number) =>
    `import "./price";\nexport function total(n: number) {\n${numberedLines(rules, (rule) => `  if (n > ${rule}) n--;`)}}\n`;
  repository.commit(
    { "src/legacy.ts": "export function old() {}\n" },
    { author: "Author Gone", date: "2020-01-01T12:00:00Z" },
  );
  const start = {
    "package.json": '{ "main": "src/main.ts" }\n',
    "src/main.ts": 'import "./api";\nimport "./cart";\nimport "./form";\nimport "./price";\n',
    "src/price.ts": 'import "./cart";\nimport "./api";\nexport function price() {}\n',
    "src/cart.ts": cart(5),
  };
  repository.commit(start, { date: "2023-01-15T12:00:00Z" });
  for (const round of [1, 2, 3, 4, 5, 6]) {
    const text = `export const version = ${round};\n`;
    const files = {
      "src/api.ts": text + text.replace("version", "api"),
      "src/form.ts": text,
      "package-lock.json": `[${round}]\n`,
    };
    repository.commit(files, { author: "Author Two", date: `2023-0${round + 1}-01T12:00:00Z` });
  }
  repository.commit({ "src/cart.ts": cart(10) }, { date: "2023-12-10T12:00:00Z" });
  return repository.commit({ "src/cart.ts": cart(19) }, { author: "Author Two", date: "2023-12-30T12:00:00Z" });
}

test("each lens answers its question, and none moves a building", async ({ page, home, repository, serve }) => {
  const report = join(home, "lcov.info");
  const record = (path: string, hits: number[]) =>
    `SF:${path}\n${hits.map((count, line) => `DA:${line + 1},${count}\n`).join("")}end_of_record\n`;
  writeFileSync(report, record("src/cart.ts", [1, 0, 0, 0]) + record("src/price.ts", [0, 0]));
  await installProbe(page);
  await openCity(page, await serve(commitMarket(repository), "--coverage", report));
  const { layouts } = await whenIdle(page);
  await expect(legend(page)).toContainText(/Arcs Imports.*Colour Extension/);

  await test.step("Activity", async () => {
    await strip(page).getByRole("button", { name: "Activity" }).click();
    await expect(rows(page)).toHaveText([/cart\.ts.*2 of its 3 commits in that month/]);
    await expect(legend(page)).toContainText("Colour Commits in the last month");
    await expect(legend(page)).not.toContainText("Arcs");
    await choose(page, "Year");
    await expect(rows(page).first()).toHaveText(/api\.ts.*6 of its 6 commits in that year/);
    await expect(pane(page)).not.toContainText("package-lock.json");
    expect(await hashValue(page, "by")).toBe("year");
  });

  await test.step("Hotspots", async () => {
    await page.keyboard.press("3");
    await expect(rows(page).first()).toHaveText(/cart\.ts.*3 in all, and complexity 20\./);
    await expect(legend(page).locator("[data-property=Colour]")).toHaveAttribute("title", /churn ÷ the highest churn/);
    await button(page, "How it is ranked").press("Enter");
    await expect(pane(page)).toContainText("churn ÷ the highest churn");
    const { x, y } = await locate(page, "package.json");
    await page.mouse.move(x, y);
    await expect(page.getByRole("tooltip")).toContainText("Hotspot scorenot scored");
    await rows(page).first().click();
    await expectSelected(page, "cart.ts");
    await expect(legend(page)).not.toContainText("Arcs");
    await page.keyboard.press("Escape");
  });

  await test.step("Owners", async () => {
    await page.keyboard.press("4");
    await expect(legend(page)).toContainText("Colour Main authorAuthor OneAuthor TwoAuthor Gone");
    await page.getByLabel("Find a person").fill("two");
    await pane(page).getByRole("button", { name: "Author Two 2" }).click();
    await expect(rows(page)).toHaveText([/api\.ts.*2 lines/, /form\.ts/]);
    await expect(legend(page)).toContainText("Territory of Author Twomain authorhas committed");
    expect(await hashValue(page, "person")).toBe("Author Two");
    await expectNothingSerious(page);
  });

  await test.step("Knowledge risk", async () => {
    await page.keyboard.press("5");
    await expect(rows(page).filter({ hasText: "api.ts" })).toContainText("Only Author Two");
    await choose(page, "Inactive");
    await expect(rows(page)).toHaveText([/legacy\.ts.*Author Gone, last committed on 1 Jan 2020/]);
    await choose(page, "Folders");
    await expect(rows(page).filter({ hasText: "src" })).toContainText(
      "most of its 6 source files would have no author",
    );
  });

  await test.step("Coupling", async () => {
    await page.keyboard.press("6");
    await expect(rows(page)).toHaveText([
      /api\.ts.*form\.ts.*6 commits, 100% of theirs, yet neither imports the other/,
    ]);
    await expect(legend(page)).toContainText("Arcs Changed togetherhidden");
    await rows(page).click();
    await expectSelected(page, "api.ts");
    await page.keyboard.press("Escape");
  });

  await test.step("Structure", async () => {
    await page.keyboard.press("7");
    await expect(legend(page)).toContainText("Height Fan-in");
    await expect(rows(page).first()).toContainText("Imported by 2 files");
    await choose(page, "Fan-out");
    await expect(rows(page).first()).toHaveText(/main\.ts.*Imports 4 files/);
    await choose(page, "Cycles");
    await expect(rows(page)).toHaveText([/cart\.ts.*price\.ts.*Each imports the other/]);
    await choose(page, "Orphans");
    await expect(rows(page)).toHaveText([/legacy\.ts/]);
  });

  await test.step("Coverage", async () => {
    await page.keyboard.type("/>lens cover");
    await page.keyboard.press("Enter");
    await expect(rows(page)).toHaveText([/cart\.ts.*15\.0Tests reach 1 of its 4 coverable lines/, /price\.ts/]);
    await expect(legend(page)).toContainText(/Height Complexity.*Colour Line coverage0%100%unknown/);
    await page.goBack();
    await expect(strip(page).getByRole("button", { pressed: true })).toHaveAccessibleName("Structure");
  });
  expect((await whenIdle(page)).layouts).toBe(layouts);
});

test("a lens says what it lacks, and is adjusted, saved, renamed and deleted", async ({
  page,
  home,
  repository,
  serve,
}) => {
  repository.write({
    "a.txt": numberedLines(3),
    "b.txt": numberedLines(2),
    "bugs.csv": "path,bugs\na.txt,1\nb.txt,7\n",
  });
  const server = await serve(repository, "--metrics", join(repository.path, "bugs.csv"));
  const stored = () => readFileSync(join(home, "config", "settings.json"), "utf8");
  await openPanels(page, server, "#lens=coverage");
  await expect(pane(page)).toContainText(/No coverage.*--coverage FILE/);
  await page.keyboard.type("3b");
  await page.getByLabel("Name of the view").fill("Hot");
  await page.keyboard.press("Enter");
  await strip(page).getByRole("button", { name: "Languages" }).click();
  await page.getByRole("button", { name: "Hot The whole city" }).click();
  await page.keyboard.press("0");
  await expect(pane(page)).toContainText(/Hotspots.*No history/);

  await button(page, "Controls").click();
  await page.getByLabel("Colour metric").selectOption("bugs");
  await page.getByLabel("Rank by").selectOption("bugs");
  await expect.poll(() => hashValue(page, "adjust")).toMatch(/custom:bugs.*custom:bugs/);
  await page.getByLabel("Name of the lens").fill("owners");
  await expect(button(page, "Taken")).toBeDisabled();
  await page.getByLabel("Name of the lens").fill("<b>Bugs");
  await page.keyboard.press("Enter");
  await expect(() => expect(stored()).toContain("custom:bugs")).toPass();
  await button(page, "Reset all settings").click();
  await page.keyboard.press("1");
  await expect(legend(page)).toContainText("Colour Extension");

  await page.reload();
  await expect(strip(page).getByRole("button")).toHaveCount(9);
  await page.keyboard.press("9");
  await expect(rows(page)).toHaveText([/b\.txt.*bugs: 7/, /a\.txt/]);
  await button(page, "Rename <b>Bugs").click();
  await page.getByLabel("New name").fill("Defects");
  await page.keyboard.press("Enter");
  await expect.poll(() => hashValue(page, "lens")).toBe("Defects");
  await button(page, "Delete Defects").click();
  await expect(legend(page)).toContainText("Colour Extension");
  await expect.poll(stored).not.toMatch(/Bugs|Defects/);
  await page.goBack();
  await expect(page.getByText("You have no lens named Defects")).toBeVisible();
});
