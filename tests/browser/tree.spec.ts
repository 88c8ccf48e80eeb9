import { expect, test } from "./support/fixtures";
import { expectSelected, openPanels, selectFile, treeItem } from "./support/panels";

const WIDE = 50_000;
const DEEP = 200;

test("the tree lists 50,000 files in a folder, and folders 200 deep", async ({ page, repository, serve }) => {
  const deep = Array.from({ length: DEEP }, (_, depth) => `${"d/".repeat(depth + 1)}level${depth + 1}`);
  const wide = Array.from({ length: WIDE }, (_, at) => `wide/file${String(at).padStart(5, "0")}`);
  // Writing so many files is slow and tests only the scanner, so the city is made up and all its files are empty.
  const files = [...deep.reverse(), ...wide].map((path) => ({ path, bytes: 0, lines: 0, binary: false }));
  await page.route("**/api/internal/city", async (route) => {
    await route.fulfill({ json: { ...(await (await route.fetch()).json()), files } });
  });
  await openPanels(page, await serve(repository));

  await selectFile(page, wide[31_234]);
  await expect(treeItem(page, "file31234")).toBeInViewport();
  expect(await page.getByRole("treeitem").count()).toBeLessThan(100);
  for (const key of ["e", "End", "Enter"]) await page.keyboard.press(key);
  await expectSelected(page, "file49999");
  await expect(treeItem(page, "file49999")).toBeInViewport();

  await selectFile(page, deep[0]);
  await expect(treeItem(page, `level${DEEP}`)).toHaveAttribute("aria-level", String(DEEP + 1));
  await expect(treeItem(page, `level${DEEP}`).locator("bdi")).toBeInViewport({ ratio: 0.9 });
});
