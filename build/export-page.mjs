// Bundles the page for `codecity export`. A file on disk can load no chunk, so each entry becomes one classic script.
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build, normalizePath } from "vite";

const ROOT = normalizePath(join(import.meta.dirname, ".."));
const SOURCES = `${ROOT}/web/src`;
const OUTPUT = `${ROOT}/artifacts/export-page`;
const ENTRIES = { page: "export/main.ts", layout: "layout/worker.ts", highlight: "text/highlight.worker.ts" };
/** The timeline needs the server, and its video encoder would add a fifth to the script. */
const NEVER_LOADED = ["state/player.ts", "panels/timeline/parts.ts"].map((path) => `${SOURCES}/${path}`);
const LICENCES = "licences.json";

const forExport = {
  name: "for-export",
  load(id) {
    if (id === `${SOURCES}/workers.ts`) return 'export * from "./export/workers";';
    return NEVER_LOADED.includes(id) ? "export {};" : undefined;
  },
};

/** Gives the text of each file by its name. */
async function bundle(name, entry) {
  const { output } = await build({
    configFile: false,
    root: `${ROOT}/web`,
    logLevel: "warn",
    plugins: [forExport],
    build: {
      write: false,
      modulePreload: false,
      cssCodeSplit: false,
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: 1500,
      reportCompressedSize: false,
      license: { fileName: LICENCES },
      rolldownOptions: {
        input: `${SOURCES}/${entry}`,
        output: { format: "iife", entryFileNames: `${name}.js`, assetFileNames: `${name}[extname]` },
        transform: { define: { "import.meta": "{}" } },
      },
    },
  });
  return new Map(output.map((file) => [file.fileName, file.code ?? Buffer.from(file.source).toString()]));
}

const files = new Map();
const notices = new Map([["CodeCity", (await readFile(`${ROOT}/LICENSE`, "utf8")).trim()]]);
for (const [name, entry] of Object.entries(ENTRIES)) {
  const bundled = await bundle(name, entry);
  for (const { name, version, text } of JSON.parse(bundled.get(LICENCES))) {
    if (!text) throw new Error(`${name} holds no text of its licence.`);
    notices.set(`${name} ${version}`, text);
  }
  bundled.delete(LICENCES);
  for (const [file, text] of bundled) {
    if (file !== `${name}.js` && file !== "page.css") throw new Error(`An exported page could not load ${file}.`);
    files.set(file, text);
  }
}
files.set("logo.svg", await readFile(`${SOURCES}/panels/top/logo.svg`, "utf8"));
files.set("notices.txt", [...notices].map(([name, text]) => `== ${name} ==\n\n${text}\n`).join("\n"));

// These three stand in the HTML as they are. A browser would also change a CR or a NUL, and then refuse their hashes.
const script = files.get("page.js").replaceAll("\0", "\\x00");
files.set("page.js", script.replace(/<(?=!--|\/script)/gi, "\\x3C"));
files.set("notices.txt", files.get("notices.txt").replaceAll("\r", ""));
for (const [name, tag] of Object.entries({ "page.js": "script", "page.css": "style", "notices.txt": "script" })) {
  const found = new RegExp(`<!--|</${tag}|\r|\0`, "i").exec(files.get(name));
  if (found) throw new Error(`${name} holds ${JSON.stringify(found[0])}, which cannot stand in HTML.`);
}

await rm(OUTPUT, { recursive: true, force: true });
await mkdir(OUTPUT, { recursive: true });
for (const [name, text] of files) await writeFile(`${OUTPUT}/${name}`, text);
