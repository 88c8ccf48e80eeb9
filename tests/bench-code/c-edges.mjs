import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { scan } from "./scanner.mjs";
import { edge, edgesOf, score } from "./score.mjs";

const LINE_MARKER = /^# (\d+) "(.*)"/;
const DIRECTIVE = /^#include ([<"].*[>"])/;

/**
 * `gcc -H` leaves out a header whose guard is already set, so it cannot list a file's direct includes. `-dI` prints
 * every directive that the preprocessor reaches, and `-H` then says where each one leads.
 */
export function measure(tool, root) {
  const files = scan(tool, root).files;
  const listed = new Set(files.map((file) => file.path));
  const flags = [`-I${root}`, ...(process.env.CFLAGS?.split(" ") ?? [])];
  const gcc = (args, input) => spawnSync("gcc", args, { cwd: root, input, encoding: "utf8", maxBuffer: 1 << 30 });
  const sources = [...listed].filter((path) => path.endsWith(".c"));
  const reached = new Map();
  let failed = 0;
  for (const source of sources) {
    const { status, stdout } = gcc(["-E", "-dI", "-w", ...flags, source]);
    if (status === 0) addDirectives(reached, root, stdout);
    else failed++;
  }

  const places = new Map();
  const theirs = new Set();
  for (const [from, headers] of [...reached].filter(([path]) => listed.has(path))) {
    for (const header of headers) {
      const key = `${dirname(from)} ${header}`;
      if (!places.has(key)) {
        const args = ["-H", "-MM", "-fmax-include-depth=2", ...flags, "-xc", "-"];
        // Standard input counts as a file in the current folder, which -I- keeps from being searched first.
        const first = /^\. (.*)/m.exec(gcc(["-I", dirname(from), "-I-", ...args], `#include ${header}\n`).stderr);
        places.set(key, first && relative(root, resolve(root, first[1])));
      }
      if (listed.has(places.get(key)) && places.get(key) !== from) theirs.add(edge(from, places.get(key)));
    }
  }

  const read = files.filter((file) => reached.has(file.path));
  console.log(`gcc reads ${read.length} files; ${failed} of ${sources.length} sources do not preprocess here`);
  score(edgesOf(read), theirs, (from, to) => {
    const line = read.find((file) => file.path === from).imports?.find((each) => each.path === to)?.line;
    const text = line ? readFileSync(join(root, from), "utf8").split("\n")[line - 1] : "";
    const header = /[<"].*?[>"]/.exec(text)?.[0];
    return header && !reached.get(from).has(header) ? "in a branch that this configuration does not take" : "other";
  });
}

function addDirectives(reached, root, text) {
  const names = new Map();
  let current;
  for (const line of text.match(/^#.*/gm)) {
    const name = LINE_MARKER.exec(line)?.[2];
    if (name) {
      if (!names.has(name)) names.set(name, relative(root, resolve(root, name)));
      current = names.get(name);
      if (!reached.has(current)) reached.set(current, new Set());
    }
    const header = DIRECTIVE.exec(line)?.[1];
    if (header) reached.get(current).add(header);
  }
}
