import { readFileSync } from "node:fs";
import { ALL_FORMATS, BufferSource, Input } from "mediabunny";
import { installProbe, whenIdle } from "./city-probe";
import { expectNothingSerious } from "./support/axe";
import { expect, locate, openCity, test } from "./support/fixtures";
import { button, expectBuildings, hashValue } from "./support/panels";
import { numberedLines } from "./support/repository";

test.use({ viewport: { width: 960, height: 560 } });

test("the past can be stepped through, played, linked to, filmed and compared", async ({ page, repository, serve }) => {
  repository.commit({ "cart.txt": numberedLines(40), "old/notes.txt": "note\n" }, { subject: "Start <b>here</b>" });
  repository.git("tag", "v1.0");
  repository.git("mv", "cart.txt", "basket.txt");
  repository.commit({ "basket.txt": numberedLines(50), "price.txt": "one\n" }, { author: "Author Two" });
  repository.git("rm", "-r", "old");
  repository.commit({ "a.txt": "one\n", "b.txt": "one\n" });
  const ids = repository.git("rev-list", "--reverse", "HEAD").split("\n");
  const bar = page.getByRole("region", { name: "Timeline" });
  const slider = bar.getByRole("slider", { name: "Commit" });
  const moment = page.getByRole("complementary", { name: "At this commit" });
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));
  await installProbe(page);
  await openCity(page, await serve(repository));
  const today = await whenIdle(page);
  expect(asked.filter((url) => /timeline|player|video/.test(url))).toEqual([]);

  await button(page, "Timeline").click();
  await bar.getByRole("button", { name: "v1.0" }).click();
  await expectBuildings(page, 2);
  await expect(bar).toContainText(`1 Jan 2020${ids[0].slice(0, 7)}Author OneStart <b>here</b>Exact`);
  const { x, y } = await locate(page, "cart.txt");
  await page.mouse.move(x, y);
  await expect(page.getByRole("tooltip")).toContainText("Lines40");
  await page.mouse.click(x, y);
  await expect(moment.getByRole("img", { name: /at most 50 lines/ })).toBeVisible();

  await slider.press("ArrowRight");
  await expectBuildings(page, 3);
  await expect(moment.getByRole("heading", { level: 2 }), "the selection follows its file").toHaveText("basket.txt");
  await expect(moment).toContainText("Author Two");
  await expect(moment.getByRole("listitem").first()).toHaveText("Rbasket.txt+10");
  await expectNothingSerious(page);
  await bar.getByRole("button", { name: "v1.0" }).click();
  await expect(moment.getByRole("heading", { level: 2 }), "in a leap too").toHaveText("cart.txt");
  await slider.press("ArrowRight");

  await slider.press("Space");
  await expect.poll(() => hashValue(page, "time")).toBe(ids[2].slice(0, 12));
  await expectBuildings(page, 4);
  const played = await whenIdle(page);
  expect(played.layouts).toBe(today.layouts + 1);
  expect(played.mostDrawCalls).toBeLessThanOrEqual(10);

  await page.evaluate((hash) => location.assign(hash), `#file=basket.txt&time=v1.0&filter=lines>30&unmatched=hide`);
  await expect(moment).toContainText("It is still cart.txt.");
  // Today has no cart.txt, and the filter keeps it all the same.
  await expectBuildings(page, 1);

  await page.evaluate((hash) => location.assign(hash), `#file=old/notes.txt&time=${ids[2]}&range=${ids[1]}..`);
  await expect(moment).toContainText("Deleted on 19 Jul 2020.");
  await expect(slider).toHaveAttribute("aria-valuemin", "2");
  await bar.getByRole("combobox").selectOption("100");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save the range as a video").click(),
  ]);
  const video = new Input({ source: new BufferSource(readFileSync(await download.path())), formats: ALL_FORMATS });
  expect(await video.computeDuration()).toBeCloseTo(1.5, 0);

  await button(page, "Compare from here").click();
  await slider.press("Home");
  await button(page, "this commit").click();
  await expect(bar).toBeHidden();
  expect([await hashValue(page, "compare"), await hashValue(page, "to")]).toEqual([ids[1], ids[2]]);
});
