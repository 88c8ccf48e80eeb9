/** A stretch of a filter's text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Something to say about a place in a filter. */
export interface Note extends Span {
  readonly message: string;
  /** What was probably meant, to put in the span's place. */
  readonly fix?: string;
}

/** What keeps a filter from being applied. */
export class Mistake extends Error implements Note {
  readonly start: number;
  readonly end: number;

  constructor(
    { start, end }: Span,
    message: string,
    readonly fix?: string,
  ) {
    super(message);
    this.start = start;
    this.end = end;
  }
}

/** The text is right as far as it goes. */
export class CutShort extends Mistake {}

const LONGEST_CITED = 40;

/** The user's own words, for a message. */
export function cited(text: string): string {
  return `“${text.length > LONGEST_CITED ? `${text.slice(0, LONGEST_CITED)}…` : text}”`;
}
