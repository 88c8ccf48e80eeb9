import { splitRows, type TextFormat } from "./rows";

/** A place between two rows. `row` counts from 0 and `line` from 1. */
export interface Boundary {
  readonly offset: number;
  readonly row: number;
  readonly line: number;
  /** The row that starts here carries on a long line. */
  readonly midLine: boolean;
}

/** Remembers where each page of a file starts, and nothing of its text. It is fed the file from front to back. */
export class LineIndex {
  /** Page `n` lies between boundaries `n` and `n + 1`. */
  readonly boundaries: Boundary[];
  #reached: Boundary;

  constructor(
    readonly format: TextFormat,
    private readonly pageBytes: number,
  ) {
    this.#reached = { offset: format.markBytes, row: 0, line: 1, midLine: false };
    this.boundaries = [this.#reached];
  }

  /** Where the bytes of the next call to `append` must start. */
  get nextOffset(): number {
    return this.#reached.offset;
  }

  get end(): Boundary {
    return this.boundaries[this.pageCount];
  }

  get pageCount(): number {
    return this.boundaries.length - 1;
  }

  append(bytes: Uint8Array, last: boolean): void {
    const base = this.nextOffset;
    let { offset, row, line, midLine } = this.#reached;
    let pageStart = this.end.offset;
    splitRows(bytes, this.format, last, (end, endsLine) => {
      offset = base + end;
      row++;
      if (endsLine) line++;
      midLine = !endsLine;
      if (offset - pageStart < this.pageBytes) return;
      this.boundaries.push({ offset, row, line, midLine });
      pageStart = offset;
    });
    this.#reached = { offset, row, line, midLine };
    if (last && offset > pageStart) this.boundaries.push(this.#reached);
  }

  pageOfRow(row: number): number {
    return lastWhere(this.pageCount, (page) => this.boundaries[page].row <= row);
  }

  /** The page that holds the first row of a line. */
  pageOfLine(line: number): number {
    return lastWhere(this.pageCount, (page) => {
      const start = this.boundaries[page];
      return start.line < line || (start.line === line && !start.midLine);
    });
  }
}

/** Binary search for the last index below `count` that passes a test which all earlier ones pass. 0 if none does. */
export function lastWhere(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
