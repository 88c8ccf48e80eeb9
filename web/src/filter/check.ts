import { rangeOf } from "../graph/graph";
import { compareNumbers } from "./compare-numbers";
import { type Checking, compareTexts } from "./compare-texts";
import { type Field, knownOf, type Truths, truthsOf, YES } from "./field";
import { FUNCTIONS } from "./functions";
import { cited, Mistake } from "./mistake";
import { nearest } from "./nearest";
import type { Call, Comparison, Logic, Test } from "./parse";
import { fieldNamed, isKnownAnywhere, keyOf, type Scope, spelling } from "./scope";
import { quoted, type Token } from "./tokens";

/** Each leaf gives a new array, which the evaluator may write to. */
export type Plan = Logic<() => Truths>;

/** Resolves every name and value before anything is run. Throws a `Mistake`. */
export function check(filter: Logic<Test>, checking: Checking): Plan {
  if ("not" in filter) return { not: check(filter.not, checking) };
  if ("join" in filter) return { join: filter.join, parts: filter.parts.map((part) => check(part, checking)) };
  const test = filter.leaf;
  if (test.kind === "call") return { leaf: checkCall(test, checking) };
  const { scope, doubts } = checking;
  const field = fieldFor(test, scope);
  if (test.kind === "known") return { leaf: () => truthsOf(scope.tree.manifest.files.length, knownOf(field)) };
  if (!isKnownAnywhere(scope, field)) {
    doubts.push(() => ({ ...spanOf(test.name), message: `${cited(field.name)} is not known for any file.` }));
  }
  if (test.kind === "comparison") {
    return { join: "or", parts: test.values.map((value) => checkComparison(checking, field, test, value)) };
  }
  if (field.kind === "flag") return { leaf: () => field.column().slice() };
  const example = `${spelling(scope, field)} ${exampleFor(field)}`;
  throw new Mistake(test.name, `${cited(field.name)} needs a comparison, such as ${example}.`);
}

const spanOf = ({ start, end }: Token) => ({ start, end });

function exampleFor(field: Field): string {
  if (field.kind === "number")
    return `> ${{ count: "10", bytes: "50kb", share: "80%", date: "30 days ago" }[field.unit]}`;
  return field.kind === "text" && field.style === "path" ? '~ "src/**"' : '= "…"';
}

function fieldFor({ kind, name }: Test, scope: Scope): Field {
  const field = fieldNamed(scope, name);
  if (field) return field;
  const called = FUNCTIONS.find((candidate) => keyOf(candidate.name) === keyOf(name.text));
  if (called) throw new Mistake(name, `${called.name} needs a path in brackets.`);
  const names = [...scope.fields, ...FUNCTIONS].map((candidate) => candidate.name);
  const near = nearest(name.text, names);
  const nearField = scope.fields.find((candidate) => candidate.name === near);
  const meant = nearField ? spelling(scope, nearField) : near;
  const pattern = /[*/]/.test(name.text) ? name.text : `*${name.text}*`;
  const asPath = kind === "flag" ? `path ~ ${quoted(pattern)}` : undefined;
  throw new Mistake(
    name,
    `Nothing is named ${cited(name.text)}.`,
    /[*/.]/.test(name.text) ? asPath : (meant ?? asPath),
  );
}

function checkComparison(checking: Checking, field: Field, test: Comparison, value: Token): Plan {
  if (field.kind === "number") return { leaf: compareNumbers(checking.scope, field, test, value) };
  if (field.kind === "text") return { leaf: compareTexts(checking, field, test, value) };
  const wanted = value.text.toLowerCase();
  if (test.operator !== "=" || (wanted !== "true" && wanted !== "false")) {
    const { name } = field;
    throw new Mistake({ start: test.operatorSpan.start, end: value.end }, `Write just “${name}”, or “not ${name}”.`);
  }
  return { leaf: () => field.column().map((truth) => (wanted === "true" ? truth : YES - truth)) };
}

function checkCall({ name, values }: Call, { scope, doubts }: Checking): () => Truths {
  const called = FUNCTIONS.find((candidate) => keyOf(candidate.name) === keyOf(name.text));
  if (!called) {
    const names = FUNCTIONS.map((candidate) => candidate.name);
    const meant = fieldNamed(scope, name) ? `${name.text} in ` : nearest(name.text, names);
    throw new Mistake(name, `No function is named ${cited(name.text)}.`, meant);
  }
  const [path, steps] = values;
  const extra = values[called.steps === "none" ? 1 : 2];
  if (!path || extra || (!steps && called.steps === "required")) {
    const example = `${called.name}("src/main.ts"${called.steps === "required" ? ", 2" : ""})`;
    throw new Mistake(extra ?? name, `Write it like ${example}.`);
  }
  if (steps && !/^\d+$/.test(steps.text)) throw new Mistake(steps, "Expected a whole number of steps.");
  const { tree } = scope;
  const start = rangeOf(tree, path.text.replace(/^\.(\/|$)|\/$/g, ""));
  if (!start) {
    const meant = nearest(path.text, [...tree.fileByPath.keys(), ...tree.directoryByPath.keys()]);
    throw new Mistake(path, `${cited(path.text)} is not in this city.`, meant && quoted(meant));
  }
  return () => {
    const truths = called.run(scope, start, steps ? Number(steps.text) : Number.POSITIVE_INFINITY);
    if (!truths) doubts.push(() => ({ ...spanOf(name), message: `${called.name} is not known for any file.` }));
    return truths ?? truthsOf(tree.manifest.files.length, () => undefined);
  };
}
