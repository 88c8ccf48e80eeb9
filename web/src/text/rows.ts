import { detectEncoding, type Encoding, isShiftJisLead, unitBytes } from "./encoding";

export interface TextFormat {
  readonly encoding: Encoding;
  readonly markBytes: number;
  readonly lineEnding: "LF" | "CRLF" | "CR";
}

/** A longer line is shown as several rows, so that no row is costly to decode or to lay out. In code units. */
export const ROW_LIMIT = 1000;
const LF = 10;
const CR = 13;
const MOST_CONTINUATION_BYTES = 3;

export function detectFormat(sample: Uint8Array): TextFormat {
  const { encoding, markBytes } = detectEncoding(sample);
  const units = codeUnits(sample, encoding);
  const feed = units.indexOf(stored(LF, encoding));
  if (feed < 0) return { encoding, markBytes, lineEnding: units.includes(stored(CR, encoding)) ? "CR" : "LF" };
  return { encoding, markBytes, lineEnding: units[feed - 1] === stored(CR, encoding) ? "CRLF" : "LF" };
}

/**
 * Visits the end of each row, in bytes, and says whether a line ends there. `bytes` must begin at the start of a row.
 * Unless they are the `last` ones, an unfinished row at their end is left for the next call.
 */
export function splitRows(
  bytes: Uint8Array,
  { encoding, lineEnding }: TextFormat,
  last: boolean,
  visit: (end: number, endsLine: boolean) => void,
): void {
  const units = codeUnits(bytes, encoding);
  const size = unitBytes(encoding);
  const terminator = stored(lineEnding === "CR" ? CR : LF, encoding);
  let start = 0;
  let next = -1;
  while (start < units.length) {
    if (next < start) {
      next = units.indexOf(terminator, start);
      if (next < 0) next = units.length;
    }
    // The one unit of slack keeps the CR of a CRLF from becoming a row of its own.
    const overlong = next - start > ROW_LIMIT + 1;
    if (!overlong && next === units.length) break;
    start = overlong ? characterStart(units, start, start + ROW_LIMIT, encoding) : next + 1;
    visit(start * size, !overlong);
  }
  if (last && start * size < bytes.length) visit(bytes.length, false);
}

type Units = Uint8Array | Uint16Array | Uint32Array;

function codeUnits(bytes: Uint8Array, encoding: Encoding): Units {
  const size = unitBytes(encoding);
  if (size === 1) return bytes;
  const { buffer, byteOffset } = bytes.byteOffset % size === 0 ? bytes : new Uint8Array(bytes);
  return new (size === 2 ? Uint16Array : Uint32Array)(buffer as ArrayBuffer, byteOffset, bytes.length / size);
}

/** How an ASCII code reads through a typed array, which is little-endian wherever browsers run. */
function stored(code: number, encoding: Encoding): number {
  return encoding.endsWith("be") ? code << (8 * (unitBytes(encoding) - 1)) : code;
}

/** The last place at or before `limit` where a character starts. */
function characterStart(units: Units, rowStart: number, limit: number, encoding: Encoding): number {
  switch (encoding) {
    case "ascii":
    case "utf-8": {
      let at = limit;
      while (limit - at < MOST_CONTINUATION_BYTES && (units[at] & 0xc0) === 0x80) at--;
      return at;
    }
    case "utf-16le":
      return (units[limit] & 0xfc00) === 0xdc00 ? limit - 1 : limit;
    case "utf-16be":
      return (units[limit] & 0x00fc) === 0x00dc ? limit - 1 : limit;
    case "shift_jis": {
      // A trailing byte can look like a leading one, so only a walk from the row's start can tell them apart.
      let at = rowStart;
      while (at < limit) at += isShiftJisLead(units[at]) ? 2 : 1;
      return at === limit ? at : limit - 1;
    }
    default:
      return limit;
  }
}
