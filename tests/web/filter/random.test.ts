import fc from "fast-check";
import { expect, it } from "vitest";
import { applied, complete } from "../../../web/src/filter/complete";
import { evaluate } from "../../../web/src/filter/evaluate";
import { Mistake } from "../../../web/src/filter/mistake";
import { quoted, tokensOf } from "../../../web/src/filter/tokens";
import type { ManifestFile } from "../../../web/src/manifest/manifest";
import { treeOf } from "../manifest/tree-of";
import { pathsFor, scopeFor, shop } from "./shop";

const SEED = 6;
const FILES = 8;
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined });
const pathOf = (file: number) => `${file < 4 ? "a" : "b"}/${file}.ts`;

/** A filter's text, and the same as a function of one file, written with no help from the product. */
interface Naive {
  readonly text: string;
  /** 1 for `or`, 2 for `and`, 3 for the rest. */
  readonly binding: number;
  holds(file: ManifestFile, all: readonly ManifestFile[]): boolean | undefined;
}

const leaf = (text: string, holds: Naive["holds"]): Naive => ({ text, binding: 3, holds });
const bracketed = ({ text, binding }: Naive, least: number) => (binding < least ? `(${text})` : text);
const COMPARISONS = Object.entries<(a: number, b: number) => boolean>({
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
});

function near(all: readonly ManifestFile[], from: string, to: string, steps: number, bothWays: boolean): boolean {
  const imports = (a: string, b: string) => all.find(({ path }) => path === a)?.imports?.some(({ path }) => path === b);
  let reached = [from];
  for (let step = 0; step < steps; step++) {
    const touches = (path: string) =>
      reached.some((at) => at === path || imports(at, path) || (bothWays && imports(path, at)));
    reached = all.map(({ path }) => path).filter(touches);
  }
  return reached.includes(to);
}

const comparison = fc.constantFrom(...COMPARISONS);
const test = fc.oneof(
  fc
    .tuple(comparison, fc.nat(4))
    .map(([[sign, holds], number]) =>
      leaf(`lines${sign}${number}`, ({ lines }) => (lines === undefined ? undefined : holds(lines, number))),
    ),
  fc
    .tuple(comparison, fc.integer({ min: 2020, max: 2022 }))
    .map(([[sign, holds], year]) =>
      leaf(`modified ${sign} ${year}`, ({ modified }) =>
        modified ? holds(Number(modified.slice(0, 4)), year) : undefined,
      ),
    ),
  fc
    .subarray([0, 1, 2], { minLength: 1 })
    .map((people) =>
      leaf(`author not in (${people.map((person) => `"P${person}"`)})`, ({ authors }) =>
        authors?.every(({ author }) => !people.includes(author)),
      ),
    ),
  fc.tuple(fc.nat(FILES - 1).map(pathOf), maybe(fc.nat(3))).map(([from, steps]) =>
    leaf(steps === undefined ? `reachable_from("${from}")` : `within_steps("${from}", ${steps})`, (file, all) => {
      if (near(all, from, file.path, steps ?? FILES, steps !== undefined)) return true;
      return file.imports ? false : undefined;
    }),
  ),
  fc.constantFrom(
    leaf('path ~ "a/**"', ({ path }) => path.startsWith("a/")),
    leaf("generated", ({ generated }) => generated === true),
    leaf("lines is unknown", ({ lines }) => lines === undefined),
  ),
);

const { filter } = fc.letrec<{ filter: Naive }>((tie) => ({
  filter: fc.oneof(
    { maxDepth: 4 },
    test,
    tie("filter").map((inner) =>
      leaf(`not ${bracketed(inner, 3)}`, (file, all) => {
        const value = inner.holds(file, all);
        return value === undefined ? undefined : !value;
      }),
    ),
    fc.tuple(fc.boolean(), tie("filter"), tie("filter")).map(([isOr, a, b]): Naive => {
      const binding = isOr ? 1 : 2;
      return {
        text: `${bracketed(a, binding)} ${isOr ? "or" : "and"} ${bracketed(b, binding)}`,
        binding,
        holds(file, all) {
          const values = [a.holds(file, all), b.holds(file, all)];
          if (values.includes(isOr)) return isOr;
          return values.includes(undefined) ? undefined : !isOr;
        },
      };
    }),
  ),
}));

const importOf = (file: number) => ({ path: pathOf(file), line: 1, kind: "value" as const });
const facts = fc.record({
  lines: maybe(fc.nat(4)),
  generated: maybe(fc.constant(true)),
  modified: maybe(fc.constantFrom("2020-12-31T23:59:59Z", "2021-01-01T00:00:00Z", "2022-06-01T00:00:00Z")),
  authors: maybe(fc.subarray([0, 1, 2].map((author) => ({ author, commits: 1 })))),
  imports: maybe(fc.uniqueArray(fc.nat(FILES - 1), { maxLength: 2 }).map((files) => files.map(importOf))),
});

it("selects what a naive evaluator does", () => {
  const authors = [0, 1, 2].map((person) => ({ name: `P${person}` }));
  fc.assert(
    fc.property(filter, fc.array(facts, { minLength: FILES, maxLength: FILES }), (naive, sketches) => {
      const tree = treeOf(
        sketches.map((sketch, file) => ({ path: pathOf(file), ...sketch })),
        { authors, findings: [] },
      );
      const { files } = tree.manifest;
      const where = (value: boolean) =>
        files.filter((file) => naive.holds(file, files) === value).map(({ path }) => path);
      expect(pathsFor(naive.text, scopeFor(tree))).toEqual(where(true));
      expect(pathsFor(`not (${naive.text})`, scopeFor(tree))).toEqual(where(false));
    }),
    { seed: SEED, numRuns: 300 },
  );
});

it("answers any text with files or with a mistake that lies in it, and completes at any place", () => {
  const words =
    'lines path author modified test bugs toString within_steps and or not in is known ( ) , = != > ~ ! & " ` \\ 5 kb ago 2024-13 1e9 "src" "[" "{a," *';
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...words.split(" ")) },
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const soup = fc.tuple(fc.array(piece), fc.constantFrom(" ", "")).map(([pieces, gap]) => pieces.join(gap));
  const damaged = fc
    .tuple(filter, fc.nat(40), fc.nat(4), piece)
    .map(([{ text }, start, length, insert]) => applied(text, { start, end: start + length }, insert));
  fc.assert(
    fc.property(fc.oneof(soup, damaged), fc.nat(), (text, place) => {
      const result = evaluate(text, shop);
      const note = result instanceof Mistake ? result : result.doubt;
      const completions = complete(text, place % (text.length + 1), shop);
      for (const { start, end } of note ? [note, ...completions] : completions) {
        if (!(start >= 0 && start <= end && end <= text.length)) return false;
      }
      return result instanceof Mistake || result.files.every((flag) => flag <= 1);
    }),
    { seed: SEED, numRuns: 1500 },
  );
});

it("reads back any text that it quotes", () => {
  const unit = fc.constantFrom("\\", '"', "`", "a", " ", "\n", "😀");
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom('"' as const, "`" as const), (text, quote) => {
      expect(tokensOf(quoted(text, quote)).map((token) => token.text)).toEqual([text, ""]);
    }),
    { seed: SEED },
  );
});
