import { type Completion, complete } from "../../filter/complete";
import { examplesOf } from "../../filter/examples";
import type { Note } from "../../filter/mistake";
import type { Scope } from "../../filter/scope";

export interface Suggestion extends Completion {
  readonly kind: "example" | "fix" | "completion";
}

export interface Suggestions {
  readonly options: readonly Suggestion[];
  /** All that is wrong is a word at the caret, which the first option completes. */
  readonly unfinished: boolean;
}

/** What the box lists: examples while it is empty, and later completions, after any fix for a mistake. */
export function suggestionsFor(text: string, caret: number, scope: Scope | undefined, note?: Note): Suggestions {
  if (!scope) return { options: [], unfinished: false };
  const completions = complete(text, caret, scope).map(
    (completion): Suggestion => ({ ...completion, kind: "completion" }),
  );
  if (!text) {
    const examples = examplesOf(scope).map(({ title, filter, count }): Suggestion => {
      return { kind: "example", start: 0, end: 0, label: filter, insert: filter, detail: title, files: count };
    });
    return { options: [...examples, ...completions], unfinished: false };
  }
  const first = completions[0];
  const atCaret = note && first && first.start < first.end && note.end >= first.start && note.start <= first.end;
  if (atCaret || !note?.fix) return { options: completions, unfinished: atCaret === true };
  const fix: Suggestion = { kind: "fix", start: note.start, end: note.end, label: note.fix, insert: note.fix };
  return { options: [fix, ...completions], unfinished: false };
}
