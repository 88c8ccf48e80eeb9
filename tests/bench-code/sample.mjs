// For languages with no reference tool: how many imports resolve, and a seeded sample of edges to read.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serving } from "./scanner.mjs";

const SEED = "1";
const SAMPLE = 40;
const LANGUAGES = ["Java", "Go", "Rust", "Elixir"];

export function measure(tool, folder) {
  return serving(tool, folder, async (manifest, symbolsOf) => {
    for (const language of LANGUAGES) {
      const files = manifest.files.filter((file) => file.language === language && file.imports && !file.vendored);
      if (files.length === 0) continue;
      console.log(`${language}: ${files.length} files`, await countImports(files, symbolsOf));
      printSample(folder, files);
    }
  });
}

async function countImports(files, symbolsOf) {
  const counts = { internal: 0, external: 0, unresolved: 0 };
  for (const file of files) {
    for (const link of (await symbolsOf(file.path)).links.filter((each) => each.kind === "import")) {
      counts[link.targets.length > 0 ? "internal" : link.external ? "external" : "unresolved"]++;
    }
  }
  return counts;
}

function printSample(folder, files) {
  const edges = files.flatMap((file) =>
    file.imports.map((edge) => {
      const rank = createHash("sha256").update(`${SEED} ${file.path} ${edge.path}`).digest("hex");
      return { from: file.path, to: edge.path, line: edge.line, rank };
    }),
  );
  console.log(`${edges.length} edges, among them:`);
  for (const { from, to, line } of edges.sort((a, b) => (a.rank < b.rank ? -1 : 1)).slice(0, SAMPLE)) {
    const text = readFileSync(join(folder, from), "utf8").split("\n")[line - 1];
    console.log(`${from}:${line} > ${to}\n    ${text.trim()}`);
  }
}
