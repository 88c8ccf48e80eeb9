import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isolatedEnvironment, Repository } from "../browser/support/repository";
import { seededRandom } from "./generate";

const KEPT_IN = join(import.meta.dirname, "../../artifacts/bench");
const FILES_PER_FOLDER = 16;
const FOLDERS_PER_FOLDER = 20;
/** Git compares the content of a file that is as new as the index. A checkout in use is past that. */
const SETTLING_MS = 3000;

export function modulePath(number: number): string {
  const folder = Math.floor(number / FILES_PER_FOLDER);
  const digits = [2, 1, 0].map((place) => Math.floor(folder / FOLDERS_PER_FOLDER ** place) % FOLDERS_PER_FOLDER);
  return `p${digits.join("/d")}/m${number}.ts`;
}

/** It imports two earlier modules, and has some functions. */
export function moduleText(number: number, random: () => number): string {
  const imported = [number - 1, Math.floor(random() * number)].filter((other) => other >= 0 && other < number);
  const functions = Array.from({ length: 1 + Math.floor(random() ** 3 * 12) }, (_, at) => at);
  return [
    ...imported.map((other, at) => `import { f0 as g${at} } from "../../../${modulePath(other).slice(0, -3)}";`),
    ...functions.map((at) => `export function f${at}(x: number) {\n  return x > ${number} ? g0(x) : ${at};\n}\n`),
  ].join("\n");
}

/** A clean checkout of so many TypeScript modules. It is seeded, and is kept for the next run. */
export async function generatedProject(files: number): Promise<Repository> {
  const path = join(KEPT_IN, `${files}-modules`);
  if (!existsSync(path)) {
    const unfinished = `${path}-unfinished`;
    rmSync(unfinished, { recursive: true, force: true });
    mkdirSync(unfinished, { recursive: true });
    const random = seededRandom(1);
    const entries = Array.from({ length: files }, (_, number) => {
      const text = moduleText(number, random);
      return `M 100644 inline ${modulePath(number)}\ndata ${text.length}\n${text}\n`;
    });
    const commit = "commit refs/heads/main\ncommitter Bench <bench@example.test> 1600000000 +0000\ndata 0\n";
    const repository = new Repository(unfinished);
    repository.git("init", "--initial-branch=main");
    const input = commit + entries.join("");
    execFileSync("git", ["fast-import", "--quiet"], { cwd: unfinished, env: isolatedEnvironment(), input });
    renameSync(unfinished, path);
  }
  const repository = new Repository(path);
  repository.git("reset", "--hard", "--quiet");
  await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
  repository.git("update-index", "--refresh", "--force-write-index");
  return repository;
}
