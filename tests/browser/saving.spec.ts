import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import fc from "fast-check";
import { expect, openCity, test } from "./support/fixtures";
import { EXECUTABLE } from "./support/server";

const require = createRequire(import.meta.url);
const HOSTILE = `<script>&"'\u0001]]>.ts`;

async function saved(page: Page, item: string): Promise<Buffer> {
  await page.getByRole("button", { name: /^Save a picture/ }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: item }).click();
  return readFileSync(await (await download).path());
}

test("a CodeCharta map opens, and is saved as it is shown", async ({ page, home, serve }) => {
  const file = (name: string, rloc: number) => ({ name, type: "File", attributes: { rloc } });
  const children = [file(HOSTILE, 300), file("b.ts", 80), file("small.ts", 2)];
  const edges = [{ fromNodeName: `/root/${HOSTILE}`, toNodeName: "/root/b.ts", attributes: { pairing: 5 } }];
  const path = join(home, "shop.cc.json");
  const nodes = [{ name: "root", type: "Folder", children }];
  writeFileSync(path, JSON.stringify({ projectName: "<b>shop", apiVersion: "1.2", nodes, edges }));
  await openCity(page, await serve({ path }), "#file=b.ts&filter=codeLines>10&unmatched=hide");

  await expect(page.getByText("Metrics of the map")).toBeVisible();
  const plan = await page.evaluate(
    (svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml");
      const texts = (selector: string) => [...root.querySelectorAll(selector)].map((node) => node.textContent);
      return {
        intruders: texts("parsererror, script, b"),
        buildings: texts("#buildings > rect > title").sort(),
        legend: texts("#legend text"),
        ends: texts("#arcs circle").length,
      };
    },
    String(await saved(page, "Plan")),
  );
  expect(plan).toEqual({
    intruders: [],
    buildings: [HOSTILE.replace("\u0001", "\uFFFD"), "b.ts"],
    legend: expect.arrayContaining(["<b>shop", "Filter: codeLines>10", "Lines of code", "2 – 300", "incoming"]),
    ends: 2,
  });

  const model = await saved(page, "3D model");
  const { issues } = await require("gltf-validator").validateBytes(new Uint8Array(model));
  expect(issues.messages).toEqual([]);
  const gltf = JSON.parse(model.toString("utf8", 20, 20 + model.readUInt32LE(12)));
  const names = gltf.nodes.map(({ name }: { name: string }) => name);
  expect(names.sort()).toEqual(["<b>shop", HOSTILE, "Arcs", "Buildings", "Ground", "b.ts"].sort());

  // The larger takes two tiles, so one that is out of place makes the two differ.
  const pictures = [await saved(page, "Picture PNG"), await saved(page, "Picture, 4×")];
  expect(pictures.flatMap((png) => [png.readUInt32BE(16), png.readUInt32BE(20)])).toEqual([640, 360, 2560, 1440]);
  const seen = await page.evaluate(
    async (encoded) => {
      const [small, large] = await Promise.all(
        encoded.map(async (text) => {
          const png = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
          const context = new OffscreenCanvas(160, 90).getContext("2d") as OffscreenCanvasRenderingContext2D;
          context.imageSmoothingQuality = "high";
          context.drawImage(await createImageBitmap(png), 0, 0, 160, 90);
          return context.getImageData(0, 0, 160, 90).data.filter((_, at) => at % 4 === 2);
        }),
      );
      const bright = (rows: Uint8ClampedArray) => rows.filter((blue) => blue > 60).length;
      return {
        city: bright(large.subarray(0, 160 * 70)),
        legend: bright(large.subarray(160 * 80)),
        different: large.filter((blue, at) => Math.abs(blue - small[at]) > 60).length,
      };
    },
    pictures.map((png) => png.toString("base64")),
  );
  expect(seen.city).toBeGreaterThan(200);
  expect(seen.legend).toBeGreaterThan(20);
  expect(seen.different).toBeLessThan(20);
});

test("Mermaid accepts the largest diagram of hostile names, and shows them as text", async ({ page, home }) => {
  const marks = [..."\"'`[](){}<>|#;&%\\*_$:= 日😀", "-->", "%%", "end", "direction TB", "<img src=x>", "fa:fa-x"];
  const name = fc.array(fc.constantFrom(...marks), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
  const names = [...new Set(fc.sample(name, { seed: 1, numRuns: 200 }))];
  const diagramOf = (folders: string[], reach: number) => {
    const files = folders.map((folder, at) => ({
      path: `${folder}/a`,
      imports: folders.slice(at + 1, at + 1 + reach).map((other) => ({ path: `${other}/a`, line: 1, kind: "value" })),
    }));
    const path = join(home, "city.json");
    writeFileSync(path, JSON.stringify({ formatVersion: 1, files }));
    return String(execFileSync(EXECUTABLE, ["scan", path, "--format", "mermaid", "--quiet"]));
  };
  const drawn = names.slice(0, 30);
  const diagrams = [
    diagramOf(drawn, 1),
    diagramOf(
      names.map((each, at) => `${"[".repeat(200)}${each}.${at}`),
      20,
    ),
  ];
  expect(diagrams[1].length).toBeLessThan(50_000);

  await page.addScriptTag({ path: require.resolve("@mermaid-js/tiny/dist/mermaid.tiny.js") });
  const labels = await page.evaluate(async ([small, large]) => {
    const mermaid = Reflect.get(window, "mermaid");
    await mermaid.parse(large);
    document.body.innerHTML = (await mermaid.render("diagram", small)).svg;
    return [...document.querySelectorAll(".node")].map((node) => node.textContent);
  }, diagrams);
  expect(labels.map((label) => label.trim()).sort()).toEqual(drawn.map((each) => each.trim()).sort());
});
