// Compares what the scanner finds with what other tools find. docs/accuracy.md has the method and the figures.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

const USAGE = `node tests/bench-code/run.mjs CODECITY JOB=FOLDER...

  js=FOLDER      JavaScript and TypeScript edges against dependency-cruiser
  calls=FOLDER   their calls against the TypeScript compiler
  python=FOLDER  Python edges against ast and importlib
  c=FOLDER       C edges against gcc, with the flags in CFLAGS
  sample=FOLDER  Java, Go, Rust and Elixir: the imports that resolve, and edges to read
  time=FOLDER    a scan's time against madge --json

The folder "three" stands for the src of the pinned three.js. VERBOSE=1 lists every disagreement.`;

const JOBS = {
  js: "./js-edges.mjs",
  calls: "./js-calls.mjs",
  python: "./python-edges.mjs",
  c: "./c-edges.mjs",
  sample: "./sample.mjs",
  time: "./time.mjs",
};

const here = import.meta.dirname;
const [tool, ...rest] = process.argv.slice(2);
const jobs = rest.map((argument) => argument.split(/=(.*)/));
if (jobs.length === 0 || jobs.some(([job, folder]) => !JOBS[job] || !folder)) {
  console.error(USAGE);
  process.exit(2);
}

if (!existsSync(join(here, "node_modules"))) execSync("npm ci", { cwd: here, stdio: "inherit" });
for (const [job, folder] of jobs) {
  console.log(`\n== ${job}: ${folder}`);
  const { measure } = await import(JOBS[job]);
  await measure(resolve(tool), folder === "three" ? join(here, "node_modules/three/src") : resolve(folder));
}
