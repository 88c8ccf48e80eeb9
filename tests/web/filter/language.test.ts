import { expect, it } from "vitest";
import { applied } from "../../../web/src/filter/complete";
import { evaluate } from "../../../web/src/filter/evaluate";
import { Mistake } from "../../../web/src/filter/mistake";
import { baseName } from "../../../web/src/manifest/tree";
import { treeOf } from "../manifest/tree-of";
import { pathsFor, scopeFor, shop } from "./shop";

it.each([
  ['lines > 500 and language in ("C#", "Go") and not path ~ "tests/**"', "tool.go"],
  ["lines >= 500 and lines <= 600", "db.ts tool.go"],
  ["test or orphan and lines < 5", "cart.test.ts"],
  ["(test OR orphan) && !(Lines == 600)", "cart.test.ts"],
  ["lines != 10 and lines < 0.1k", "main.ts"],
  ["not lines > 10", "README.md"],
  ["lines is unknown", "logo.png"],
  ["coverage is not unknown", "cart.ts"],
  ["binary or lines > 850", "logo.png cart.test.ts"],
  ["commentLines > code_lines", "db.ts"],
  ["size = 4.1kb or bytes = 50 KiB", "logo.png cart.ts"],
  ["coverage = 7%", "cart.ts"],
  ["modified = 2023", "README.md"],
  ["modified > 2024-02", "cart.ts db.ts"],
  ['modified <= "2024-01-01"', "README.md main.ts"],
  ["modified > 2024-03-31T13:00+02:00", "cart.ts"],
  ["modified > 30d ago", "cart.ts"],
  ["modified < 3 months ago", "README.md main.ts"],
  ["language = go", "tool.go"],
  ["language not in (TypeScript, Go)", "README.md logo.png"],
  ['author = "author one"', "cart.ts main.ts"],
  ['author != "Author One"', "db.ts"],
  ['owner ~ "*\\"zoe\u0308\\"*"', "db.ts"],
  ['package ~ "@*"', "db.ts"],
  ['imports = "src/db.ts"', "cart.ts cart.test.ts"],
  ['ext = ".MD" or name = "db.ts"', "README.md db.ts"],
  ['folder = "" and not orphan = false', "tool.go"],
  ["not orphan and not test", "cart.ts db.ts main.ts"],
  ["finding = hotspot", "cart.ts"],
  ["bugs = 0", "db.ts"],
  ["`lines` = -1 and lines = 800 and `or` = 1 and `p95 \\`ms\\`` > 2", "cart.ts"],
  ["constructor is known", ""],
  ['reachable_from("src/main.ts")', "cart.ts db.ts main.ts"],
  ['reachable_from("./src/main.ts", 1)', "cart.ts main.ts"],
  ['not reachable_from("src/")', "cart.test.ts tool.go"],
  ['depends_on("src/cart.ts")', "cart.ts main.ts"],
  ['within_steps("src/cart.ts", 0)', "cart.ts"],
  ['within_steps("src/cart.ts", 1)', "cart.ts db.ts main.ts"],
  ['within_steps("src/cart.ts", 2)', "cart.ts db.ts main.ts cart.test.ts"],
  ['changes_with("tool.go")', "cart.ts tool.go"],
  [`${"(".repeat(64)}orphan${")".repeat(64)}`.padEnd(4096), "tool.go"],
])("%s", (filter, names) => {
  expect(pathsFor(filter).map(baseName).join(" ")).toBe(names);
});

/** The place of the note is between « and ». */
it.each([
  ["«liens» > 5", /Nothing is named/, "lines > 5"],
  ["«p95» > 5", /Nothing is named/, "`p95 \\`ms\\`` > 5"],
  ["«*.ts»", /Nothing is named/, 'path ~ "*.ts"'],
  ["«__proto__» = 1", /Nothing is named/],
  ["test «adn» binary", /Expected/, "test and binary"],
  ["test «&» binary", /Expected/, "test and binary"],
  ["lines «500»", /an operator/],
  ["lines «>»", /comes a value/],
  ["«lines»", /needs a comparison/],
  ["lines > «many»", /a number/],
  ["lines > «5kb»", /a number/],
  ["lines «~» 5", /matches text/],
  ["lines > «modified»", /cannot be compared/],
  ["language «>» Go", /is text/],
  ["coverage < «80»", /0 to 1/, "coverage < 80%"],
  ["modified > «2023-02-29»", /no such date/],
  ["modified > «30 days»", /ago/, "modified > 30 days ago"],
  ["modified «=» 1y ago", /one instant/],
  ["finding = «hotspto»", /is one of/, 'finding = "hotspot"'],
  ['name = «"db.ts»', /closing quote/],
  ["«(»test or binary", /not closed/],
  ["test«)»", /closes nothing/],
  ["language in («)»", /empty/],
  ['«reachable»("src")', /No function/, 'reachable_from("src")'],
  ['reachable_from(«"main.ts"»)', /not in this city/, 'reachable_from("src/main.ts")'],
  ['«within_steps»("src")', /Write it like/],
  ['within_steps("src", «-1»)', /whole number/],
  [`path ~ «"${"{a,b}".repeat(40)}"»`, /at most 64 patterns/],
  [`${"(".repeat(64)}«(»test${")".repeat(65)}`, /at most 64 levels/],
  [`${"not ".repeat(64)}«not» test`, /at most 64 levels/],
  [`${"test".padEnd(4096)}« »`, /at most 4,096/],
])("refuses %s", (marked, message, fixed?: string) => {
  const result = evaluate(marked.replace(/[«»]/g, ""), shop);
  if (!(result instanceof Mistake)) throw new Error("It was accepted.");
  expect([result.start, result.end]).toEqual([marked.indexOf("«"), marked.indexOf("»") - 1]);
  expect(result.message).toMatch(message);
  expect(result.fix && applied(marked.replace(/[«»]/g, ""), result, result.fix)).toBe(fixed);
});

it.each([
  ['language = "Typscript"', 'language = "TypeScript"'],
  ['path ~ "cart"', 'path ~ "*cart*"'],
  ['path ~ "src"', 'path ~ "src/**"'],
  ['path = "*.ts"', 'path ~ "*.ts"'],
  ['path != "*.ts"', undefined],
  ["hotspot > 5", undefined],
])("runs %s, but doubts it", (filter, fixed) => {
  const result = evaluate(filter, shop);
  const doubt = result instanceof Mistake ? undefined : result.doubt;
  expect(doubt).toBeDefined();
  expect(doubt?.fix && applied(filter, doubt, doubt.fix)).toBe(fixed);
});

it("knows nothing of imports in a city that was not parsed", () => {
  const scope = scopeFor(treeOf(["a.ts", "b.ts"]));
  for (const filter of ['not reachable_from("a.ts")', "not orphan", "finding != cycle"]) {
    expect(evaluate(filter, scope)).toMatchObject({
      count: 0,
      undecided: 2,
      doubt: { message: expect.stringMatching(/not known/) },
    });
  }
});
