import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { searchSymbols } from "../../web/src/export/symbol-search";
import { expect, openCity, test } from "./support/fixtures";
import { button, details, expectBuildings, legend, openPanels, selectFile, source } from "./support/panels";
import type { Repository } from "./support/repository";
import { exportCity } from "./support/server";
import { writeTill } from "./support/till";

/** Git takes angle brackets out of a name. */
const AUTHOR = 'Ann &lt;b&gt; " onload="x';
const SCRIPT = "</script>.js";
const FILES = 13;

test.use({ offline: true });

function commitTill(repository: Repository): Repository {
  return writeTill(repository)
    .commit(
      {
        [SCRIPT]: "export const tag = '</script><script>alert(1)</script>';\n",
        "<!--": "<!-- <script>\n",
        "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5" onload="alert(1)"/>',
        "src/names.ts":
          "export const to = 1;\nexport class Till { takeOut() {} toad() {} To() {} auto() {} tempo() {} }",
      },
      { author: AUTHOR, subject: "<img src=x>" },
    )
    .commit({ "src/old.ts": "export const OLD = 2;\nexport const NEW = 3;\n" }, { author: AUTHOR });
}

function entryOf({ address }: { address: string }, name: string) {
  const html = readFileSync(new URL(address), "utf8");
  const block = (id: string) => gunzipSync(Buffer.from(html.split(`id="block-${id}">`)[1].split("<")[0], "base64"));
  const [id, start, end] = JSON.parse(block("index").toString())[name];
  return JSON.parse(block(id).toString("utf8", start, end));
}

const tabs = (page: Page) => details(page).getByRole("tab");

test("one file opens from disk, offers what it holds, and keeps markup as text", async ({
  page,
  home,
  repository,
  expectedErrors,
}) => {
  const file = exportCity(commitTill(repository).path, home, ["--compare", "HEAD~1"]);
  await openCity(page, file, "#file=src/old.ts");
  const changes = page.getByRole("complementary", { name: "Changes" });
  await expect(changes.getByRole("listitem").filter({ hasText: "old.ts" }).first()).toHaveText("old.tssrc+2−1");
  await expect(tabs(page)).toHaveText(["Change", "Insights", "Dependencies", "History"]);
  await expect(details(page)).toContainText("2 lines added, 1 removed");
  await changes.getByRole("checkbox").uncheck();
  await expect(legend(page)).not.toContainText("Change from");
  await expectBuildings(page, FILES);
  await page.goBack();
  await expect(legend(page)).toContainText("Change from HEAD~1");
  await page.goForward();

  await page.getByRole("combobox", { name: "Search" }).fill("script");
  await page.getByRole("option", { name: "script>.js" }).click();
  await expect(details(page)).toContainText(`by ${AUTHOR}`);
  await expect(page.getByRole("link", { name: "Open in editor" })).toHaveCount(0);
  await expect(button(page, "Timeline")).toHaveCount(0);
  await button(page, "Keyboard shortcuts").click();
  const help = page.getByRole("complementary", { name: "Keyboard shortcuts" });
  await expect(help).toContainText("Next change");
  await expect(help).not.toContainText(/timeline|source|symbols|editor/i);

  await page.evaluate(() => location.assign("#file=src/cart.ts&compare="));
  await tabs(page).getByText("Dependencies").click();
  await expect(legend(page)).toContainText("used by");
  await page.getByRole("combobox", { name: "Filter", exact: true }).fill("lines > 6");
  await expect(page.locator("#filter-status")).toContainText(`2 of ${FILES} files match`);
  await page.keyboard.press("Enter");
  await page.keyboard.press("4");
  await expect(legend(page)).toContainText(AUTHOR);

  await page.getByRole("button", { name: "Save a picture" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem").first().click();
  expect(readFileSync(await (await download).path(), "latin1").slice(1, 4)).toBe("PNG");

  expectedErrors.push(/inline script violates/);
  const refusal = page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
      }),
  );
  expect(await refusal).toBe("script-src-elem");
});

test("with its source it answers as the server does", async ({ page, home, repository, serve }) => {
  const flags = ["--compare", "HEAD~1"];
  const serving = serve(commitTill(repository), ...flags);
  const file = exportCity(repository.path, home, [...flags, "--with-source"]);
  await openPanels(page, file, "#file=src/old.ts");
  await expect(page.getByRole("region", { name: "Diff" }).locator('[data-kind="added"] code')).toHaveText([
    "export const OLD = 2;",
    "export const NEW = 3;",
  ]);
  await selectFile(page, SCRIPT);
  await expect(source(page).locator(".token-string")).toHaveText("'</script><script>alert(1)</script>'");
  await selectFile(page, "logo.svg");
  await expect(details(page)).toContainText("7 × 5");

  await selectFile(page, "src/price.ts");
  await source(page).getByRole("button", { name: "round", exact: true }).click();
  await expect(page.getByRole("region", { name: "Callers of round" }).getByRole("listitem")).toHaveText([
    "totalsrc/cart.ts:6",
    "taxsrc/tax.ts:3",
  ]);

  await page.getByRole("combobox", { name: "Search" }).fill("@tkout");
  await expect(page.getByRole("search").getByRole("option")).toHaveText(["Till.takeOutsrc/names.ts:2"]);
  const { address } = await serving;
  await fetch(`${address}api/manifest`);
  for (const query of ["to", "till.o", "T"]) {
    const served = await (await fetch(`${address}api/internal/search?q=${query}`)).json();
    expect(served.total).toBeGreaterThan(4);
    expect(searchSymbols(entryOf(file, "search"), query)).toEqual(served);
  }

  await page.keyboard.press("Escape");
  await button(page, "Controls").click();
  await page.getByRole("slider", { name: "Height, tallest" }).fill("101");
  await button(page, "Saved views").click();
  await page.getByLabel("Name of the view").fill("Mine");
  await button(page, "Save").click();
  await page.reload();
  await button(page, "Saved views").click();
  await expect(button(page, "Delete Mine")).toBeVisible();
  await button(page, "Controls").click();
  await expect(page.getByRole("slider", { name: "Height, tallest" })).toHaveValue("101");
});
