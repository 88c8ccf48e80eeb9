import { check, type Plan } from "./check";
import type { Checking } from "./compare-texts";
import { type Truths, UNKNOWN, YES } from "./field";
import { Mistake, type Note } from "./mistake";
import { parse } from "./parse";
import type { Scope } from "./scope";

export interface Selection {
  /** One flag for each file of the manifest. */
  readonly files: Uint8Array;
  readonly count: number;
  /** The files that match neither the filter nor its negation, because a value is unknown. */
  readonly undecided: number;
  /** The first thing in the filter that is allowed, but probably not meant. */
  readonly doubt: Note | undefined;
}

export function evaluate(source: string, scope: Scope): Selection | Mistake {
  const checking: Checking = { scope, doubts: [], patterns: 0 };
  let plan: Plan;
  try {
    plan = check(parse(source), checking);
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
  const files = run(plan);
  let count = 0;
  let undecided = 0;
  for (let file = 0; file < files.length; file++) {
    if (files[file] === UNKNOWN) undecided++;
    files[file] = files[file] === YES ? 1 : 0;
    count += files[file];
  }
  return { files, count, undecided, doubt: checking.doubts[0]?.() };
}

function run(plan: Plan): Truths {
  if ("leaf" in plan) return plan.leaf();
  if ("not" in plan) {
    const truths = run(plan.not);
    for (let file = 0; file < truths.length; file++) truths[file] = YES - truths[file];
    return truths;
  }
  const truths = run(plan.parts[0]);
  const all = plan.join === "and";
  for (const part of plan.parts.slice(1)) {
    const next = run(part);
    for (let file = 0; file < truths.length; file++) {
      truths[file] = all ? Math.min(truths[file], next[file]) : Math.max(truths[file], next[file]);
    }
  }
  return truths;
}
