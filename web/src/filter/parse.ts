import { CutShort, cited, Mistake, type Span } from "./mistake";
import { nearest } from "./nearest";
import { continuesQuantity } from "./quantities";
import { type Token, tokensOf } from "./tokens";

const LONGEST_FILTER = 4096;
const DEEPEST_FILTER = 64;

export type Operator = "=" | "<" | "<=" | ">" | ">=" | "~";

/** A test that holds for any of its values. `!=`, `!~` and `not in` are a `not` around one, and `in` is `=`. */
export interface Comparison {
  readonly kind: "comparison";
  readonly name: Token;
  readonly operator: Operator;
  readonly operatorSpan: Span;
  readonly values: readonly Token[];
}

export interface Call {
  readonly kind: "call";
  readonly name: Token;
  readonly values: readonly Token[];
}

export type Test = Comparison | Call | { readonly kind: "flag" | "known"; readonly name: Token };

/** Tests, joined by logic. The parser and the checker give the same shape, with other leaves. */
export type Logic<Leaf> =
  | { readonly join: "and" | "or"; readonly parts: readonly Logic<Leaf>[] }
  | { readonly not: Logic<Leaf> }
  | { readonly leaf: Leaf };

/** Throws a `Mistake`. */
export function parse(source: string): Logic<Test> {
  if (source.length > LONGEST_FILTER) {
    throw new Mistake({ start: LONGEST_FILTER, end: source.length }, "A filter has at most 4,096 characters.");
  }
  return new Parser(source).whole();
}

class Parser {
  private readonly tokens: Token[];
  private at = 0;

  constructor(private readonly source: string) {
    this.tokens = tokensOf(source);
  }

  whole(): Logic<Test> {
    const filter = this.joined("or", 0);
    if (this.next.kind === ")") throw new Mistake(this.next, "This bracket closes nothing.");
    if (this.next.kind !== "end") throw this.unjoined();
    return filter;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  /** Takes the next token if it is this keyword or mark. */
  private take(text: string): boolean {
    const { kind } = this.next;
    const found = kind === text ? true : kind === "keyword" && this.next.text === text;
    if (found) this.at++;
    return found;
  }

  private joined(join: "and" | "or", depth: number): Logic<Test> {
    const parts: Logic<Test>[] = [];
    do parts.push(join === "or" ? this.joined("and", depth) : this.operand(depth));
    while (this.take(join));
    return parts.length === 1 ? parts[0] : { join, parts };
  }

  private operand(depth: number): Logic<Test> {
    const first = this.next;
    const negated = this.take("not");
    if (!negated && !this.take("(")) return this.test();
    if (depth === DEEPEST_FILTER) throw new Mistake(first, `A filter has at most ${DEEPEST_FILTER} levels.`);
    if (negated) return { not: this.operand(depth + 1) };
    const inner = this.joined("or", depth + 1);
    if (this.take(")")) return inner;
    throw this.next.kind === "end" ? new Mistake(first, "This bracket is not closed.") : this.unjoined();
  }

  private test(): Logic<Test> {
    const name = this.next;
    if (name.kind !== "word" && name.kind !== "name") throw this.expected("a name, such as lines or path");
    this.closed();
    const after = this.next;
    if (after.kind === "(") return { leaf: { kind: "call", name, values: this.list() } };
    if (after.kind === "operator") {
      this.at++;
      const negated = after.text.startsWith("!");
      const operator = after.text.slice(negated ? 1 : 0) as Operator;
      const listed = this.next.kind === "(" && (operator === "~" || operator === "=");
      const values = listed ? this.list() : [this.value()];
      return negatedIf(negated, { kind: "comparison", name, operator, operatorSpan: after, values });
    }
    if (this.take("is")) {
      const negated = this.take("not");
      const state = this.next.kind === "word" ? this.next.text.toLowerCase() : "";
      if (state !== "known" && state !== "unknown") throw this.expected("known or unknown. To compare, use =");
      this.at++;
      return negatedIf(negated === (state === "known"), { kind: "known", name });
    }
    const negated = this.take("not");
    if (this.take("in")) {
      if (this.next.kind !== "(") throw this.expected('a list in brackets, such as ("a", "b")');
      const values = this.list();
      if (values.length === 0) throw new Mistake(this.tokens[this.at - 1], "The list is empty.");
      return negatedIf(negated, { kind: "comparison", name, operator: "=", operatorSpan: after, values });
    }
    if (negated) throw this.expected("in");
    return { leaf: { kind: "flag", name } };
  }

  private list(): Token[] {
    const bracket = this.tokens[this.at++];
    const values: Token[] = [];
    while (!this.take(")")) {
      if (this.at === this.tokens.length - 1) throw new Mistake(bracket, "This bracket is not closed.");
      values.push(this.value());
      const { kind } = this.next;
      if (!this.take(",") && kind !== ")" && kind !== "end") throw this.expected("a comma or a closing bracket");
    }
    return values;
  }

  /** The words of `50 kb` or `6 months ago` become one token. */
  private value(): Token {
    let value = this.next;
    if (value.kind !== "word" && value.kind !== "text" && value.kind !== "name") throw this.expected("a value");
    this.closed();
    while (value.kind === "word" && this.next.kind === "word" && continuesQuantity(value.text, this.next.text)) {
      value = { ...value, text: `${value.text} ${this.next.text}`, end: this.tokens[this.at++].end };
    }
    return value;
  }

  private closed(): void {
    const token = this.tokens[this.at++];
    if (token.open) throw new Mistake(token, "The closing quote is missing.");
  }

  private expected(what: string): Mistake {
    const { next } = this;
    // There is nothing to underline at the end, so the mark goes under what waits for more.
    if (next.kind !== "end" || this.at === 0) return new Mistake(next, `Expected ${what}.`);
    const last = this.tokens[this.at - 1];
    return new CutShort(last, `After ${cited(this.source.slice(last.start, last.end))} comes ${what}.`);
  }

  private unjoined(): Mistake {
    const { kind, text } = this.next;
    const symbol = kind === "stray" ? { "&": "and", "|": "or" }[text] : undefined;
    const meant = symbol ?? (kind === "word" ? nearest(text, ["and", "or"]) : undefined);
    const lone = this.tokens[this.at - 2]?.kind !== "operator" && this.tokens[this.at - 1].kind === "word";
    const wanted = lone && !meant ? "an operator such as = or >, or else “and” or “or”" : "“and” or “or”";
    return new Mistake(this.next, `Expected ${wanted}.`, meant);
  }
}

function negatedIf(negated: boolean, leaf: Test): Logic<Test> {
  return negated ? { not: { leaf } } : { leaf };
}
