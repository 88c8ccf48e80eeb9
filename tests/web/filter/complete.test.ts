import { expect, it } from "vitest";
import { applied, complete } from "../../../web/src/filter/complete";
import { examplesOf } from "../../../web/src/filter/examples";
import { pathsFor, shop } from "./shop";

/** The caret is at the bar. */
it.each([
  ["lang|", "language "],
  ["test and not (codel|", "test and not (code_lines "],
  ["lin|se > 5", "lines > 5"],
  ["p95|", "`p95 \\`ms\\`` "],
  ["lines |", "lines > "],
  ["test a|", "test and "],
  ["language =|", 'language = "TypeScript" '],
  ['language in ("Go", "m|', 'language in ("Go", "Markdown"'],
  ['language in ("Go" |', 'language in ("Go" ) '],
  ['author = "zo| and test', 'author = "Author \\"Zoë\\" Two" and test'],
  ['path ~ "te|"', 'path ~ "tests/**" '],
  ["reach|", "reachable_from("],
  ["within_steps(db|", 'within_steps("src/db.ts"'],
  ["modified > |", "modified > 1 week ago "],
  ["coverage is u|", "coverage is unknown "],
  ["lines > 5 |", "lines > 5 and "],
  ["lines > 5|", undefined],
  ["commits|", undefined],
])("completes %s", (typed, completed) => {
  const text = typed.replace("|", "");
  const [first] = complete(text, typed.indexOf("|"), shop);
  expect(first && applied(text, first, first.insert)).toBe(completed);
});

it("offers every field in a spelling that is read back", () => {
  for (const { insert } of complete("", 0, shop).slice(0, shop.fields.length)) {
    expect(pathsFor(`${insert} is known or ${insert} is unknown`)).toHaveLength(7);
  }
});

it("gives only examples that match something here", () => {
  expect(examplesOf(shop).map(({ filter, count }) => [filter, count])).toEqual([
    ['lines > 500 and role = "source"', 2],
    ["modified > 3 months ago", 2],
    ['owner = "Author One"', 2],
    ["bytes > 50kb and not binary", 1],
    ['path ~ "*.{md,txt}"', 1],
  ]);
});
