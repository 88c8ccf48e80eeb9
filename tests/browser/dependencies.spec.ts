import type { Page } from "@playwright/test";
import { expectNothingSerious } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { button, details, expectSelected, hashValue, legend, openPanels, selectFile, source } from "./support/panels";
import { MARKUP, writeTill } from "./support/till";

const section = (page: Page, title: string) =>
  page.locator("section.section").filter({ has: page.getByRole("heading", { name: new RegExp(`^${title}`) }) });
const names = (page: Page, title: string) => section(page, title).locator(".path-name, .loose-name");
const panel = (page: Page, title: string) => page.getByRole("region", { name: new RegExp(`^Panel \\d+: ${title}$`) });

test("imports, impact, paths and cycles are listed, and Back retraces them", async ({ page, repository, serve }) => {
  await openPanels(page, await serve(writeTill(repository)), "#file=src/cart.ts");
  await expect(details(page).locator(".facts")).toContainText("Functions1Complexity2");
  await page.keyboard.press("d");
  await expect(section(page, "Uses").getByRole("listitem")).toHaveText(["item.tstypestypeline 2", "price.tssrcline 3"]);
  await expect(names(page, "Used by")).toHaveText(["main.ts", "cart.test.ts"]);
  await expect(names(page, "External")).toHaveText(["preact"]);
  await expect(names(page, "Unresolved")).toHaveText([`./${MARKUP}`]);
  await button(page, "Type-only").click();
  await expect(names(page, "Uses")).toHaveText(["price.ts"]);
  await expectNothingSerious(page);
  await page.goBack();
  await expect(names(page, "Uses")).toHaveCount(2);

  await selectFile(page, "src/tax.ts");
  await page.keyboard.press("x");
  await expect(details(page).getByRole("status")).toHaveText("4 files depend on it, 1 test among them");
  await expect(names(page, "Tests")).toHaveText(["cart.test.ts"]);
  await expect(legend(page)).toContainText("Steps of impact");
  await button(page, "Structure").click();
  await expect(legend(page)).toContainText("Colour Fan-in");
  await page.goBack();
  await expect(legend(page)).toContainText("Steps of impact");
  await page.keyboard.press("<");
  await expect(names(page, "All files")).toHaveText(["price.ts", "cart.ts"]);
  await expect.poll(() => hashValue(page, "depth")).toBe("2");
  await page.keyboard.press("Shift+X");
  await expect(names(page, "All files")).toHaveText(["price.ts"]);

  await page.keyboard.type("r/main.ts");
  await page.keyboard.press("Enter");
  await expect(names(page, "Shortest path")).toHaveText(["main.ts", "cart.ts", "price.ts", "tax.ts"]);
  await expect(section(page, "Shortest path")).toContainText("but these lead back");

  await page.emulateMedia({ colorScheme: "light" });
  await page.keyboard.press("Shift+D");
  await expect(names(page, "Entry points")).toHaveText(["main.ts"]);
  await expect(names(page, "Orphans")).toHaveText(["old.ts"]);
  await page.getByRole("button", { name: "price.ts ⇄ tax.ts src 2 files" }).click();
  await page.reload();
  await expect(details(page).getByRole("listitem").locator(".path-name")).toHaveText(["price.ts", "tax.ts"]);
  await page.keyboard.press("Shift+D");
  await expectNothingSerious(page);
});

test("a call path grows as a tree of panels, which a link restores", async ({ page, repository, serve }) => {
  await openPanels(page, await serve(writeTill(repository)));
  await page.keyboard.type("@totl");
  await page.getByRole("option", { name: "total" }).click();
  await expectSelected(page, "cart.ts");
  const marked = source(page).locator("[data-marked]");
  await expect(marked).toContainText("function total");

  const call = (name: string) => source(page).getByRole("button", { name, exact: true }).last();
  await call("price").click();
  await panel(page, "price").getByRole("button", { name: "tax", exact: true }).last().press("Enter");
  await expect(panel(page, "tax").locator("[data-marked]")).toContainText("function tax");
  await call("round").click();
  await panel(page, "round").getByRole("button", { name: "round", exact: true }).click();
  await expect(panel(page, "Callers of round").getByRole("listitem")).toHaveText([
    "totalsrc/cart.ts:6",
    "taxsrc/tax.ts:3",
  ]);
  await page.reload();
  await expect(page.locator(".trail-panel h2")).toHaveText(["round", "Callers of round", "price", "tax"]);
  await expectNothingSerious(page);

  const steps = page.getByRole("navigation", { name: "Call path" }).getByRole("button");
  await expect(steps).toHaveText(["cart.ts", "round price.ts", "Callers of round"]);
  await expect(details(page).getByRole("tablist")).not.toBeInViewport();
  await steps.first().press("Enter");
  await expect(details(page).getByRole("tablist")).toBeInViewport();
  await panel(page, "price").focus();
  await expect(steps).toHaveText(["cart.ts", "price price.ts", "tax tax.ts"]);

  await panel(page, "price").press("Escape");
  await expect(page.locator(".trail-panel h2")).toHaveText(["round", "Callers of round"]);
  await expect(call("price")).toBeFocused();
  await panel(page, "Callers of round").getByRole("button", { name: "src/tax.ts:3" }).click();
  await expect(panel(page, "tax").locator("[data-marked]")).toContainText("round(net / 5)");

  await selectFile(page, "src/price.ts");
  await page.keyboard.press("y");
  await page.getByRole("region", { name: "Outline" }).getByRole("button", { name: "function round" }).click();
  await expect(marked).toContainText("function round");
});

test("a call that several definitions fit offers them all", async ({ page, repository, serve }) => {
  repository.write({
    "main.c": "int open_till(void);\nint main(void) { return open_till(); }\n",
    "unix.c": "int open_till(void) { return 1; }\n",
    "windows.c": "int open_till(void) { return 2; }\n",
    "README.md": "# Till\n",
  });
  await openPanels(page, await serve(repository), "#file=main.c");
  await source(page).getByTitle("Choose among 2 candidates").last().click();
  await expect(panel(page, "Candidates").getByRole("listitem")).toContainText(["{ return 1; }", "{ return 2; }"]);
  await panel(page, "Candidates").getByRole("button", { name: "windows.c" }).click();
  await expect(panel(page, "open_till").locator("[data-marked]")).toContainText("return 2");

  await page.keyboard.type("/open_till");
  await expect(page.getByRole("search").getByRole("status")).toContainText("Symbols match");
  await page.keyboard.press("Escape");

  await selectFile(page, "README.md");
  await page.keyboard.press("d");
  await expect(section(page, "Uses")).toContainText("unknownCodeCity does not parse Markdown");
});

test("without parsing, nothing about the code reads as zero", async ({ page, repository, serve }) => {
  await openPanels(page, await serve(writeTill(repository), "--no-parse"), "#file=src/cart.ts&impact=downstream");
  await expect(details(page).locator(".facts")).toContainText("Functions–Complexity–");
  await expect(details(page)).toContainText("No code was parsed");
  await button(page, "Controls").click();
  await expect(page.getByLabel("Height metric")).toContainText("Complexity (no data)");
});
