import { expectNothingSerious } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { button, details, expectSelected, hashValue, openPanels } from "./support/panels";
import { numberedLines } from "./support/repository";
import { writeTill } from "./support/till";

test("the overview tells of the repository, and leads to its findings", async ({ page, repository, serve }) => {
  const table = numberedLines(9000, (row) => `export const ROW_${row} = ${row} || 1;`);
  const vendored = Object.fromEntries([..."abcdefghijklmnop"].map((name) => [`vendor/${name}.md`, numberedLines(99)]));
  writeTill(repository).commit({ "src/table.ts": table, ...vendored });
  for (let change = 0; change < 6; change++) {
    const text = (name: string) => `export const ${name} = ${change};\n`;
    repository.commit({ "src/client.ts": text("ASK"), "src/server.ts": text("ANSWER") }, { author: "Author Two" });
  }
  await openPanels(page, await serve(repository));
  const overview = page.getByRole("complementary", { name: "Overview" });
  const fact = (label: string) =>
    page.locator(".facts div", { has: page.getByText(label, { exact: true }) }).locator("dd");
  const open = async (kind: string) => {
    await overview.getByLabel("Kind of finding").selectOption(kind);
    await overview.locator(".finding").first().click();
  };

  await test.step("totals agree with git", async () => {
    await expect(fact("Files")).toHaveText(String(repository.git("ls-files").split("\n").length));
    await expect(fact("Commits")).toHaveText(repository.git("rev-list", "--count", "HEAD"));
    await expect(overview.getByRole("img", { name: /^Commits by .* from 1 Jan 2020/ })).toBeVisible();
    await expect(overview.getByRole("button", { name: "Preact" })).toBeVisible();
    await expect(overview.locator("section", { hasText: "Entry points" })).toContainText("main.ts");
    await expectNothingSerious(page);
  });

  await test.step("a finding leads to its file, its cycle or its pair", async () => {
    await open("large-file");
    await expectSelected(page, "table.ts");
    await expect(details(page).getByRole("img", { name: "high severity" }).first()).toBeVisible();
    await expect(fact("Main author")).toHaveText("Author One");
    await expectNothingSerious(page);
    await page.keyboard.press("Escape");
    await open("cycle");
    await expect.poll(() => hashValue(page, "cycle")).toBe("src/price.ts");
    await button(page, "Close").click();
    await open("hidden-coupling");
    await expect(details(page).locator("section", { hasText: "Changes together with" })).toContainText(
      /server\.ts.*6 commits100%/,
    );
    await expect.poll(() => hashValue(page, "lens")).toBe("coupling");
    await button(page, "Close").click();
  });

  await test.step("a language is a filter, which narrows the findings", async () => {
    await overview.getByRole("button", { name: /^Markdown/ }).click();
    await expect(overview.getByRole("heading", { name: /^17 of \d+ files match/ })).toBeVisible();
    await expect(overview).toContainText("None in the files that match.");
    await expect(overview.locator("section", { hasText: "files match" }).getByRole("listitem").first()).toContainText(
      "README.md",
    );
  });

  await test.step("a city of mostly vendored files offers to hide them", async () => {
    await button(page, "Hide them").click();
    await expect(button(page, "16 generated or vendored files are hidden")).toBeVisible();
  });

  await page.keyboard.press("]");
  await expect(overview).toBeHidden();
});
