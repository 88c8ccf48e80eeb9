import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { inCopy, output, scan } from "./scanner.mjs";
import { edge, edgesOf, score } from "./score.mjs";
import { byTsconfig, isScript, linkWorkspace } from "./workspace.mjs";

const CRUISER = join(import.meta.dirname, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");

export function measure(tool, folder) {
  return inCopy(folder, (root, scratch) => {
    const manifest = scan(tool, root);
    const listed = new Set(manifest.files.map((file) => file.path));
    const scripts = manifest.files.filter((file) => isScript(file.path));
    const unbuilt = fakeOutput(root, linkWorkspace(root, [...listed]));
    const theirs = new Set();
    const toOutput = new Set();
    for (const [config, paths] of byTsconfig(
      root,
      scripts.map((file) => file.path),
    )) {
      for (const [from, to] of cruise(root, scratch, config, paths)) {
        if (unbuilt.has(to)) toOutput.add(edge(from, unbuilt.get(to)));
        else if (listed.has(to) && from !== to) theirs.add(edge(from, to));
      }
    }

    const ours = edgesOf(scripts);
    const lineOf = (from, to) => {
      const line = scripts.find((file) => file.path === from).imports?.find((each) => each.path === to)?.line;
      return line ? readFileSync(join(root, from), "utf8").split("\n")[line - 1] : "";
    };
    const isToOutput = (from, to) =>
      !theirs.has(edge(from, to)) &&
      !/["']\./.test(lineOf(from, to)) &&
      [...new Set(unbuilt.values())].some((each) => to.startsWith(each) && toOutput.has(edge(from, each)));
    const explain = (from, to) =>
      isToOutput(from, to)
        ? "the source of a package's output"
        : /["'][^"']+[?#][^"']*["']/.test(lineOf(from, to))
          ? "a specifier with a query"
          : "other";
    score(ours, theirs, explain);
    if (toOutput.size > 0) {
      console.log("with an edge to a package's output, or to its source, taken as an edge to that package:");
      const asPackage = (each) => {
        const [from, to] = each.split(" -> ");
        return isToOutput(from, to) ? [...toOutput].find((other) => each.startsWith(other)) : each;
      };
      score(new Set([...ours].map(asPackage)), new Set([...theirs, ...toOutput]), explain);
    }
  });
}

/** Writes an empty file for each export that only a build would make. Returns each one's package folder. */
function fakeOutput(root, packages) {
  const leaves = (value) => (typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(leaves));
  const made = new Map();
  for (const { folder, json } of packages) {
    for (const target of leaves([json.exports, json.main]).filter((each) => /^(\.\/)?dist\/[^*]+$/.test(each))) {
      const path = join(folder, target);
      if (existsSync(path)) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, "");
      made.set(relative(root, path), `${relative(root, folder)}/`);
    }
  }
  return made;
}

/** With no baseUrl, dependency-cruiser takes `paths` from the current folder, and not from their file as tsc does. */
function withBaseUrl(config) {
  const json = ts.readConfigFile(config, ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(json, ts.sys, dirname(config), undefined, config);
  if (options.baseUrl || !options.paths) return config;
  const derived = join(dirname(config), "tsconfig.bench.json");
  const baseUrl = `./${relative(dirname(config), options.pathsBasePath)}`;
  writeFileSync(derived, JSON.stringify({ extends: "./tsconfig.json", compilerOptions: { baseUrl } }));
  return derived;
}

function cruise(root, scratch, config, paths) {
  const options = {
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
      mainFields: ["module", "main", "types"],
    },
  };
  const run = (extra) => {
    const settings = join(scratch, "cruiser.json");
    writeFileSync(settings, JSON.stringify({ options: { ...options, ...extra } }));
    const args = [CRUISER, "--config", settings, "--output-type", "json", ...paths];
    return JSON.parse(output(process.execPath, args, { cwd: root, stdio: "pipe" })).modules;
  };
  let modules;
  try {
    modules = run(config ? { tsConfig: { fileName: withBaseUrl(config) } } : {});
  } catch {
    console.log(`  ${relative(root, config)} does not load, so its files are read without it`);
    modules = run({});
  }
  return modules
    .filter((module) => paths.includes(module.source))
    .flatMap((module) => module.dependencies.map((each) => [module.source, each.resolved.split("?")[0]]));
}
