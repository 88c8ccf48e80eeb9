import type { Span } from "./mistake";

export interface Token extends Span {
  /** A `word` is bare, a `text` is in quotes, and a `name` is in backticks. */
  readonly kind: "word" | "text" | "name" | "keyword" | "operator" | "(" | ")" | "," | "stray" | "end";
  /** Without quotes and escapes. A keyword or an operator is in its usual spelling. */
  readonly text: string;
  /** Its closing quote is missing. */
  readonly open?: boolean;
}

const KEYWORDS = new Set(["and", "or", "not", "in", "is"]);
const SPELLINGS = new Map([
  ["&&", "and"],
  ["||", "or"],
  ["!", "not"],
  ["==", "="],
  ["<>", "!="],
]);
/** Chats and word processors curl the quotes of a filter that is passed through them. */
const CLOSERS = new Map([
  ['"', '"'],
  ["'", "'"],
  ["`", "`"],
  ["“", "”"],
]);
const SPACE = /\s*/y;
const SYMBOL = /&&|\|\||==|<>|<=|>=|!=|!~|[<>=~!]/y;
const WORD = /[^\s()"'`“,<>=!~&|]+/y;

/** Never fails, so that a half-typed filter can be completed. The last token is the `end`. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ; ) {
    at += matchAt(SPACE, source, at).length;
    if (at >= source.length) return [...tokens, { kind: "end", text: "", start: at, end: at }];
    const token = tokenAt(source, at);
    tokens.push(token);
    at = token.end;
  }
}

function tokenAt(source: string, start: number): Token {
  const first = source[start];
  const closer = CLOSERS.get(first);
  if (closer) return quotedAt(source, start, closer);
  if (first === "(" || first === ")" || first === ",") return { kind: first, text: first, start, end: start + 1 };
  const symbol = matchAt(SYMBOL, source, start);
  const written = symbol || matchAt(WORD, source, start);
  if (!written) return { kind: "stray", text: first, start, end: start + 1 };
  const usual = SPELLINGS.get(written) ?? written.toLowerCase();
  const end = start + written.length;
  if (KEYWORDS.has(usual)) return { kind: "keyword", text: usual, start, end };
  return symbol ? { kind: "operator", text: usual, start, end } : { kind: "word", text: written, start, end };
}

/** A backslash escapes only the quote and itself. Any other stays, for a glob to read. */
function quotedAt(source: string, start: number, closer: string): Token {
  const kind = closer === "`" ? "name" : "text";
  let text = "";
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === closer) return { kind, text, start, end: at + 1 };
    if (source[at] === "\\" && (source[at + 1] === closer || source[at + 1] === "\\")) at++;
    text += source[at];
  }
  return { kind, text, start, end: source.length, open: true };
}

function matchAt(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0] ?? "";
}

/** Writes any text so that it is read back as one token. */
export function quoted(text: string, quote: '"' | "`" = '"'): string {
  return quote + text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`) + quote;
}

export function isPlainName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !KEYWORDS.has(name.toLowerCase());
}
