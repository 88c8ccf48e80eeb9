import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/**
 * Makes the links that a package manager would for `workspace:`, `link:` and `file:` dependencies, so that the other
 * tools can follow them. Nothing is downloaded or built.
 */
export function linkWorkspace(root, paths) {
  const packages = paths
    .filter((path) => /(^|\/)package\.json$/.test(path))
    .map((path) => ({ folder: dirname(join(root, path)), json: readJson(join(root, path)) }));
  for (const { folder, json } of packages) {
    for (const [name, wanted] of Object.entries({ ...json.dependencies, ...json.devDependencies })) {
      const [, protocol, place] = /^(workspace|link|file):(.*)/.exec(wanted) ?? [];
      const target =
        protocol === "workspace"
          ? packages.find((each) => each.json.name === name)?.folder
          : protocol && resolve(folder, place);
      const link = join(folder, "node_modules", name);
      if (target && existsSync(target) && !existsSync(link)) {
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(target, link, "junction");
      }
    }
  }
  return packages;
}

function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch {
    return {};
  }
}

/** Groups files by the nearest tsconfig.json, or under "" if there is none. */
export function byTsconfig(root, paths) {
  const groups = new Map();
  for (const path of paths) {
    let folder = dirname(path);
    while (folder !== "." && !existsSync(join(root, folder, "tsconfig.json"))) folder = dirname(folder);
    const config = existsSync(join(root, folder, "tsconfig.json")) ? join(root, folder, "tsconfig.json") : "";
    groups.set(config, [...(groups.get(config) ?? []), path]);
  }
  return groups;
}

export const isScript = (path) => /\.[cm]?[jt]sx?$/.test(path);
