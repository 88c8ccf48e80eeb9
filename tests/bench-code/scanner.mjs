import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";

const FLAGS = ["--no-history", "--no-cache", "--no-gitignore", "--exclude", "node_modules", "--quiet"];

export function output(program, args, options = {}) {
  return execFileSync(program, args, { encoding: "utf8", maxBuffer: 1 << 30, ...options });
}

export function scan(tool, folder) {
  return JSON.parse(output(tool, ["scan", folder, ...FLAGS]));
}

/** Calls `use` with the manifest, and with a function that gets a file's symbols from a running server. */
export async function serving(tool, folder, use) {
  const server = spawn(tool, ["serve", folder, "--no-window", ...FLAGS], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [address] = await once(createInterface(server.stdout), "line");
    const get = async (route) => (await fetch(new URL(route, address))).json();
    return await use(await get("/api/manifest"), (path) =>
      get(`/api/internal/symbols?path=${encodeURIComponent(path)}`),
    );
  } finally {
    server.kill();
  }
}

/** Works on a copy, which may be changed, and which has no node_modules or repository around it. */
export async function inCopy(folder, use) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "codecity-bench-")));
  try {
    const copy = join(scratch, basename(folder));
    const filter = (path) => path === folder || basename(path) !== ".git";
    cpSync(folder, copy, { recursive: true, verbatimSymlinks: true, filter });
    return await use(copy, scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
