import { decoderFor } from "./encoding";
import { type Boundary, lastWhere } from "./line-index";
import { splitRows, type TextFormat } from "./rows";

/** A decoded stretch of a file. */
export interface TextPage {
  readonly start: Boundary;
  /** Each line ends in a line feed, whatever the file uses. */
  readonly text: string;
  /** Where each row starts in `text`, and then the length of `text`. */
  readonly rowStarts: Uint32Array;
  readonly lines: Float64Array;
  /** How a line that the page's end cuts goes on, so that a match across the cut is found. */
  readonly overhang: string;
}

export interface Row {
  readonly from: number;
  readonly to: number;
  /** Absent where the row carries on a long line. */
  readonly number: number | undefined;
  readonly line: number;
}

/** `bytes` start at `start`, and what they hold beyond `end` becomes the overhang. */
export function decodePage(bytes: Uint8Array, format: TextFormat, start: Boundary, end: Boundary): TextPage {
  const own = bytes.subarray(0, end.offset - start.offset);
  const decode = decoderFor(format.encoding, own);
  const rows: string[] = [];
  const rowStarts = [0];
  const lines: number[] = [];
  let line = start.line;
  let from = 0;
  const addRow = (to: number, endsLine: boolean) => {
    const text = decode(own.subarray(from, to));
    const row = endsLine ? `${text.slice(0, text.endsWith("\r\n") ? -2 : -1)}\n` : text;
    rowStarts.push(rowStarts[rows.length] + row.length);
    rows.push(row);
    lines.push(line);
    if (endsLine) line++;
    from = to;
  };
  splitRows(own, format, true, addRow);
  return {
    start,
    text: rows.join(""),
    rowStarts: Uint32Array.from(rowStarts),
    lines: Float64Array.from(lines),
    overhang: end.midLine ? decode(bytes.subarray(own.length)) : "",
  };
}

/** A row by its number in the whole file. A file that changed after it was indexed may lack it. */
export function rowOf(page: TextPage, row: number): Row | undefined {
  const index = row - page.start.row;
  if (index >= page.lines.length) return undefined;
  const line = page.lines[index];
  const carriesOn = index === 0 ? page.start.midLine : page.lines[index - 1] === line;
  const end = page.rowStarts[index + 1];
  return {
    from: page.rowStarts[index],
    to: page.text[end - 1] === "\n" ? end - 1 : end,
    number: carriesOn ? undefined : line,
    line,
  };
}

/** Where in the page the line of a row starts. Undefined if it started on an earlier page. */
export function lineStartOf(page: TextPage, row: Row): number | undefined {
  if (row.number !== undefined) return row.from;
  const first = page.lines.indexOf(row.line);
  return first === 0 && page.start.midLine ? undefined : page.rowStarts[first];
}

export function rowAtOffset(page: TextPage, offset: number): number {
  return page.start.row + lastWhere(page.lines.length, (index) => page.rowStarts[index] <= offset);
}

export function firstRowOfLine(page: TextPage, line: number): number {
  const wanted = Math.min(line, page.lines[page.lines.length - 1]);
  return page.start.row + Math.max(0, page.lines.indexOf(wanted));
}
