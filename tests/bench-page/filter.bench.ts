import { test } from "@playwright/test";
import { complete } from "../../web/src/filter/complete";
import { evaluate } from "../../web/src/filter/evaluate";
import { examplesOf } from "../../web/src/filter/examples";
import { type Scope, scopeOf } from "../../web/src/filter/scope";
import { graphOf } from "../../web/src/graph/graph";
import { buildTree } from "../../web/src/manifest/tree";
import { generateManifest } from "./generate";
import { withImports } from "./imports";
import { median, printTable } from "./table";

const FILES = 100_000;
const RUNS = 3;

function millisecondsOf(job: () => unknown): number {
  const before = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

test("filter", () => {
  const manifest = withImports(generateManifest(FILES));
  const json = JSON.stringify(manifest);
  const graph = graphOf(buildTree(manifest), []);
  const { path } = manifest.files[FILES / 2];
  const filter = (text: string) => (scope: Scope) => evaluate(text, scope);
  const jobs = {
    "Number, list and pattern": filter('lines > 500 and language in ("C", "TS") and not path ~ "part-0-1/**"'),
    "Date and author": filter('modified > 1 year ago and author ~ "*one"'),
    "within_steps(…, 3)": filter(`within_steps("${path}", 3)`),
    "A misspelt path, with the nearest": filter(`reachable_from("${path.replace("file", "flie")}")`),
    "64 patterns, the most allowed": filter(`path ~ "*${"{x,y}".repeat(6)}*"`),
    "Completing a path": (scope: Scope) => complete("reachable_from(file-1", 21, scope),
    "The examples": examplesOf,
  };
  const baseline = median(Array.from({ length: RUNS }, () => millisecondsOf(() => JSON.parse(json))));
  const rows = Object.entries(jobs).map(([name, job]) => {
    // A copy of the manifest has no columns read yet.
    const scope = scopeOf(buildTree({ ...manifest }), () => graph);
    const [first, ...later] = Array.from({ length: RUNS + 1 }, () => millisecondsOf(() => job(scope)));
    return [name, first.toFixed(0), median(later).toFixed(0), (median(later) / baseline).toFixed(2)];
  });
  printTable([["CPU time", "First, ms", "Again, ms", `÷ parsing the manifest (${baseline.toFixed(0)} ms)`], ...rows]);
});
