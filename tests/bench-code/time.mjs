import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { inCopy, output } from "./scanner.mjs";

const MADGE = join(import.meta.dirname, "node_modules/madge/bin/cli.js");
const RUNS = 5;
/** The cache trusts a file's times only once they are this old. */
const SETTLING_MS = 2100;

export function measure(tool, folder) {
  return inCopy(folder, async (root, scratch) => {
    const env = { ...process.env, CODECITY_CACHE: join(scratch, "cache") };
    const jobs = [
      ["madge --json", process.execPath, [MADGE, "--json", root]],
      ["scan --no-cache", tool, ["scan", root, "--quiet", "--no-cache"]],
      ["scan, cached", tool, ["scan", root, "--quiet"]],
    ];
    await setTimeout(SETTLING_MS);
    const times = jobs.map(() => []);
    // They take turns, so that a busy moment costs each alike. The first round only warms up.
    for (let round = 0; round <= RUNS; round++) {
      for (const [index, [, program, args]] of jobs.entries()) {
        const started = performance.now();
        output(program, args, { env, stdio: "pipe" });
        if (round > 0) times[index].push((performance.now() - started) / 1000);
      }
    }
    const medians = times.map((each) => each.sort((a, b) => a - b)[RUNS >> 1]);
    for (const [index, [name]] of jobs.entries()) {
      const range = `${times[index][0].toFixed(2)} to ${times[index].at(-1).toFixed(2)}`;
      console.log(`${name}: ${medians[index].toFixed(2)} s (${range}), ${(medians[index] / medians[0]).toFixed(2)}`);
    }
  });
}
