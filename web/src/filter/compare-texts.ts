import { NO, type TextColumn, type TextField, type Truths, UNKNOWN, YES } from "./field";
import { cited, Mistake, type Note } from "./mistake";
import { nearest } from "./nearest";
import type { Comparison } from "./parse";
import { expandBraces, folded, type Matcher, pathMatcher, wordMatcher } from "./patterns";
import type { Scope } from "./scope";
import { quoted, type Token } from "./tokens";

/** Each pattern is tried on every path, and a link must not be able to hold the page up for long. */
const MOST_PATTERNS = 64;
const WILDCARD = /[*?[{]/;

/** What the checks of one filter share. */
export interface Checking {
  readonly scope: Scope;
  /** What is allowed, but probably not meant. Each is worded only if it is shown. */
  readonly doubts: (() => Note)[];
  patterns: number;
}

/** Checks a comparison with one text or pattern. Gives the way to run it. */
export function compareTexts(checking: Checking, field: TextField, test: Comparison, value: Token): () => Truths {
  const { operator, operatorSpan } = test;
  if (operator !== "=" && operator !== "~") {
    throw new Mistake(operatorSpan, `${cited(field.name)} is text: compare it with =, !=, ~ or in.`);
  }
  const text = field.name === "extension" ? value.text.replace(/^\./, "") : value.text;
  const matches = operator === "~" ? patternOf(checking, field, { ...value, text }) : equalTo(field, text);
  if (field.choices && !field.choices.some(matches) && !field.column().texts.some(matches)) {
    const meant = nearest(text, field.choices);
    throw new Mistake(value, `${cited(field.name)} is one of ${field.choices.join(", ")}.`, meant && quoted(meant));
  }
  return () => {
    const column = field.column();
    const passing = new Uint8Array(column.texts.length);
    for (let id = 0; id < passing.length; id++) passing[id] = Number(matches(column.texts[id]));
    if (!field.choices && passing.length > 0 && !passing.includes(1)) {
      checking.doubts.push(() => doubtAbout(checking.scope, field, test, { ...value, text }));
    }
    return anyPassing(column, passing);
  };
}

function equalTo({ style }: TextField, text: string): Matcher {
  if (style === "word") {
    const wanted = folded(text);
    return (other) => folded(other) === wanted;
  }
  const path = text.replace(/^\.\/|\/$/g, "");
  const [composed, decomposed] = [path.normalize("NFC"), path.normalize("NFD")];
  return (other) => other === path || other === composed || other === decomposed;
}

function patternOf(checking: Checking, { style }: TextField, value: Token): Matcher {
  const alternatives = expandBraces(value.text, MOST_PATTERNS - checking.patterns);
  if (!alternatives) {
    throw new Mistake(value, `A filter has at most ${MOST_PATTERNS} patterns, counting each choice in braces.`);
  }
  checking.patterns += alternatives.length;
  return style === "word" ? wordMatcher(alternatives) : pathMatcher(value.text, alternatives);
}

function anyPassing({ starts, ids, known }: TextColumn, passing: Uint8Array): Truths {
  const truths = new Uint8Array(known.length);
  for (let file = 0; file < known.length; file++) {
    truths[file] = known[file] ? NO : UNKNOWN;
    for (let at = starts[file]; at < starts[file + 1]; at++) if (passing[ids[at]]) truths[file] = YES;
  }
  return truths;
}

/** A value that no file has is no mistake, since one filter may serve many repositories. */
function doubtAbout({ tree }: Scope, field: TextField, test: Comparison, value: Token): Note {
  const { text, start, end } = value;
  const { texts } = field.column();
  const message = `No file has ${field.name} ${test.operator} ${cited(text)}.`;
  const isFolder = field.style === "path" && tree.directoryByPath.has(text.replace(/\/$/, ""));
  const pattern = isFolder ? `${text.replace(/\/$/, "")}/**` : text;
  if (test.operator === "~") {
    const part = !WILDCARD.test(text) && !text.includes("/") && texts.some(wordMatcher([`*${text}*`]));
    return { start, end, message, fix: isFolder || part ? quoted(isFolder ? pattern : `*${text}*`) : undefined };
  }
  const { operatorSpan, values } = test;
  // The span of `!=` is longer, and a fix must not lose its meaning.
  if ((isFolder || WILDCARD.test(text)) && values.length === 1 && operatorSpan.end - operatorSpan.start === 1) {
    return { start: operatorSpan.start, end, message, fix: `~ ${quoted(pattern)}` };
  }
  const meant = nearest(text, texts);
  return { start, end, message, fix: meant && quoted(meant) };
}
