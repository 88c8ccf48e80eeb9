import { execFileSync, spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { isolatedEnvironment } from "./repository";

export interface RunningServer {
  /** As printed, with the token if there is one. */
  readonly address: string;
  readonly pid: number | undefined;
  stop(): Promise<void>;
}

const BUILT = `../../../artifacts/bin/CodeCity.Cli/debug/codecity${process.platform === "win32" ? ".exe" : ""}`;
export const EXECUTABLE = process.env.CODECITY_BIN
  ? resolve(process.env.CODECITY_BIN)
  : join(import.meta.dirname, BUILT);

/** One cache serves a whole run, so that a grammar is compiled once. Playwright empties this folder beforehand. */
const CACHE = join(import.meta.dirname, "../../../artifacts/browser-tests/cache");

export function environmentFor(home: string): NodeJS.ProcessEnv {
  return { ...isolatedEnvironment(), CODECITY_CONFIG_DIR: join(home, "config"), CODECITY_CACHE: CACHE };
}

/** Exports a city into `home`. */
export function exportCity(path: string, home: string, flags: readonly string[]): { address: string } {
  const file = join(home, "city.html");
  execFileSync(EXECUTABLE, ["export", path, "-o", file, "--quiet", ...flags], { env: environmentFor(home) });
  return { address: pathToFileURL(file).href };
}

/** Starts the real executable, with its settings under `home`. */
export async function startServer(path: string, home: string, flags: readonly string[] = []): Promise<RunningServer> {
  const child = spawn(EXECUTABLE, ["serve", path, "--no-window", ...flags], {
    env: environmentFor(home),
    stdio: ["ignore", "pipe", "pipe"],
  });
  let complaints = "";
  child.stderr.on("data", (text) => {
    complaints += text;
  });
  const closed = new Promise<void>((done) => child.once("close", () => done()));
  const address = await new Promise<string>((found, failed) => {
    child.once("error", failed);
    void closed.then(() => failed(new Error(`codecity ended without an address: ${complaints}`)));
    createInterface({ input: child.stdout }).on("line", (line) => {
      const printed = /http:\/\/127\.0\.0\.1:\d+\/\S*/.exec(line);
      if (printed) found(printed[0]);
    });
  });
  return {
    address,
    pid: child.pid,
    stop() {
      child.kill();
      return closed;
    },
  };
}
