import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inCopy, output, scan } from "./scanner.mjs";
import { edge, edgesOf, score } from "./score.mjs";

export function measure(tool, folder) {
  return inCopy(folder, (root) => {
    const files = scan(tool, root).files.filter((file) => file.path.endsWith(".py"));
    const input = JSON.stringify(files.map((file) => file.path));
    const found = JSON.parse(output("python3", ["-I", join(import.meta.dirname, "python_edges.py"), root], { input }));
    const theirs = Object.entries(found).flatMap(([from, all]) =>
      all.filter((to) => to !== from).map((to) => edge(from, to)),
    );
    console.log(`${files.length} files, of which Python parses ${Object.keys(found).length}`);
    score(edgesOf(files.filter((file) => file.path in found)), new Set(theirs), (from, to) => {
      const file = files.find((each) => each.path === from);
      const line = file.imports?.find((each) => each.path === to)?.line;
      const text = line ? readFileSync(join(root, from), "utf8").split("\n")[line - 1] : "";
      if (!file.imports) return "a file that was not parsed";
      return /import_module|__import__/.test(text) ? "imported by a call" : "other";
    });
  });
}
