import { lastWhere } from "./line-index";

/** Runs of text that cover a page without gaps. Run `n` ends at `ends[n]` and is of the kind `KINDS[kinds[n]]`. */
export interface Tokens {
  readonly ends: Uint32Array;
  readonly kinds: Uint8Array;
}

export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly kind: string;
  /** Where the match that covers this segment starts. */
  readonly match: number | undefined;
}

/** The few colours that source is shown in, and the scopes of highlight.js that get each. */
const SCOPES_BY_KIND: Readonly<Record<string, readonly string[]>> = {
  "": ["subst", "params"],
  keyword: ["keyword", "doctag", "template-tag", "selector-tag", "name", "deletion"],
  string: ["string", "regexp", "addition", "code", "link", "char"],
  comment: ["comment", "quote"],
  constant: ["number", "literal", "symbol", "bullet", "meta", "variable", "template-variable"],
  title: ["title", "section", "selector-id", "selector-class", "selector-pseudo", "strong"],
  type: ["type", "built_in"],
  attribute: ["attr", "attribute", "selector-attr"],
};
const KINDS = Object.keys(SCOPES_BY_KIND);
const KIND_OF_SCOPE = new Map(KINDS.flatMap((kind, at) => SCOPES_BY_KIND[kind].map((scope) => [scope, at] as const)));
const MARKUP = /<span class="(?:hljs-)?([^" ]*)[^>]*>|(<\/span>)|(&[^;]+;)|[^<&]+/g;

/** Reads offsets out of the HTML that highlight.js writes, so that none of that HTML ever reaches the document. */
export function tokensFromMarkup(html: string): Tokens {
  const ends: number[] = [];
  const kinds: number[] = [];
  const open = [0];
  let offset = 0;
  for (const [piece, scope, closing, entity] of html.matchAll(MARKUP)) {
    const kind = open[open.length - 1];
    if (scope !== undefined) open.push(KIND_OF_SCOPE.get(scope) ?? kind);
    else if (closing) open.pop();
    else {
      offset += entity ? 1 : piece.length;
      if (kinds[kinds.length - 1] !== kind) kinds.push(kind);
      ends[kinds.length - 1] = offset;
    }
  }
  return { ends: Uint32Array.from(ends), kinds: Uint8Array.from(kinds) };
}

/** Cuts the text between two offsets wherever a token or a match starts or ends. */
export function segments(
  { from, to }: { from: number; to: number },
  tokens: Tokens | undefined,
  matches: readonly number[],
  matchLength: number,
): Segment[] {
  const result: Segment[] = [];
  const ends = tokens?.ends ?? [];
  let token = lastWhere(ends.length, (at) => ends[at] <= from);
  let next = lastWhere(matches.length, (at) => matches[at] <= from);
  for (let start = from; start < to; ) {
    while (ends[token] <= start) token++;
    while (matches[next] + matchLength <= start) next++;
    const match = matches[next] <= start ? matches[next] : undefined;
    const end = Math.min(to, ends[token] ?? to, match === undefined ? (matches[next] ?? to) : match + matchLength);
    result.push({ from: start, to: end, kind: KINDS[tokens?.kinds[token] ?? 0], match });
    start = end;
  }
  return result;
}
