import type { Span } from "./mistake";
import { type Token, tokensOf } from "./tokens";

/** What may be written at the caret, and the half-typed token that it would replace. */
export interface Place extends Span {
  readonly wants: "test" | "operator" | "value" | "argument" | "comma" | "join" | "nothing";
  /** What has been typed of the token, up to the caret. */
  readonly typed: string;
  /** The field or function of the test that the caret is in. */
  readonly name?: Token;
  readonly operator?: string;
  readonly inList: boolean;
}

/** Reads up to the caret, and passes over mistakes. */
export function placeAt(source: string, caret: number): Place {
  const tokens = tokensOf(source);
  const current = tokens.find(
    ({ kind, start, end, open }) =>
      start < caret &&
      (kind === "word" || kind === "keyword"
        ? caret <= end
        : (kind === "text" || kind === "name") && (caret < end || open)),
  );
  const start = current?.start ?? caret;
  // A quote that is not closed yet swallows the rest of the filter, which must stay.
  const end = !current || current.open ? caret : current.end;
  const typed = current ? tokensOf(source.slice(start, caret))[0].text : "";

  let wants = "test" as Place["wants"];
  let name: Token | undefined;
  let operator: string | undefined;
  let inList = false;
  for (const token of tokens) {
    if (token.kind === "end" || token.end > start) break;
    const mark = token.kind === "keyword" ? token.text : token.kind;
    if (mark === "and" || mark === "or") {
      [wants, name, operator, inList] = ["test", undefined, undefined, false];
    } else if (mark === "operator" || mark === "in" || mark === "is") {
      [wants, operator] = ["value", token.text];
    } else if (mark === "(" && wants !== "test") {
      [wants, inList] = [operator ? "value" : "argument", true];
    } else if (mark === ",") {
      wants = operator && inList ? "value" : "nothing";
    } else if (mark === ")") {
      [wants, inList] = ["join", false];
    } else if (mark !== "not" && mark !== "(") {
      if (wants === "test") [wants, name] = ["operator", token];
      else wants = inList ? "comma" : "join";
    }
  }
  return { start, end, typed, wants, name, operator, inList };
}
