import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { quoted } from "../../../web/src/filter/tokens";
import { isolatedEnvironment } from "../../browser/support/repository";
import { treeOf } from "../manifest/tree-of";
import { pathsFor, scopeFor } from "./shop";

const matching = (pattern: string, paths: readonly string[]) =>
  pathsFor(`path ~ ${quoted(pattern)}`, scopeFor(treeOf(paths)));

it.each([
  ["*.js", "a.js src/b.js src/x/c.js"],
  ["src", ""],
  ["src/", "lib/src/e.ts src/b.js src/x/c.js"],
  ["./src", "src/b.js src/x/c.js"],
  ["src/*.js", "src/b.js"],
  ["**/{b,{c,d}}.??", "chart.js/d.md src/b.js src/x/c.js"],
  ["[!a-d].*", "lib/src/e.ts"],
  ["{x}", "{x}"],
  ["*.JS", ""],
])("reads %s as --include does", (pattern, expected) => {
  const paths = ["a.js", "chart.js/d.md", "lib/src/e.ts", "src/b.js", "src/x/c.js", "{x}"];
  expect(matching(pattern, paths).join(" ")).toBe(expected);
});

it("agrees with git on random patterns from the root", () => {
  const folder = mkdtempSync(join(tmpdir(), "codecity-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const git = (args: string[], input = "") =>
    execFileSync("git", args, { cwd: folder, input, env: isolatedEnvironment(), encoding: "utf8", stdio: "pipe" });
  const piece = fc.constantFrom("a", "b", "*", "?", "[ab]", "[!a]", "[[:digit:]]", "\\a", "[");
  const name = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("").replace(/\*+/g, "*"));
  const names = fc.array(fc.oneof(name, fc.constantFrom("*", "**")), { minLength: 1, maxLength: 3 });
  const patterns = fc.sample(names, { seed: 6, numRuns: 200 }).map((parts) => `/${parts.join("/")}`);
  const paths = ["", "a/", "b/", "a/ab/", "b/a/b/"].flatMap((above) =>
    ["1", "aa", "ba", "b1a"].map((file) => above + file),
  );
  // An attribute for each pattern, so that one run of git answers for all. The second line stands for its folders.
  const rules = patterns.flatMap((pattern, at) => [`${pattern} p${at}`, `${pattern}/** p${at}`]);
  git(["init", "--quiet"]);
  writeFileSync(join(folder, ".gitattributes"), rules.join("\n"));
  const answers = new Set(git(["check-attr", "--all", "--stdin"], paths.join("\n")).split("\n"));
  expect(answers.size).toBeGreaterThan(500);
  patterns.forEach((pattern, at) => {
    const expected = paths.filter((path) => answers.has(`${path}: p${at}: set`));
    expect(matching(pattern, paths), pattern).toEqual(expected.sort());
  });
});

it("ends on patterns that would take a backtracking matcher years", () => {
  const paths = ["a".repeat(200), `${"a/".repeat(100)}a`];
  for (const pattern of [
    `${"*a".repeat(60)}*b*`,
    `${"**/a/".repeat(40)}b*`,
    `${"**/*a*/".repeat(40)}b*`,
    `${"{,}".repeat(60)}b`,
  ]) {
    expect(matching(pattern, paths)).toEqual([]);
  }
});
