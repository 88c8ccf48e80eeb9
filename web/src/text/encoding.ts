/** "ascii" means that the sample gave no evidence, so each later stretch of the file is judged by itself. */
export type Encoding = "ascii" | "utf-8" | "windows-1252" | "shift_jis" | WideEncoding;
type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

export const ENCODING_NAMES: Readonly<Record<Encoding, string>> = {
  ascii: "UTF-8",
  "utf-8": "UTF-8",
  "windows-1252": "Windows-1252",
  shift_jis: "Shift-JIS",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "utf-32le": "UTF-32 LE",
  "utf-32be": "UTF-32 BE",
};

// The mark of UTF-32 LE begins with that of UTF-16 LE, so it is tried first.
const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const REPLACEMENT = 0xfffd;
const LAST_ASCII = 0x7f;
const LAST_CODE_POINT = 0x10ffff;
const JAPANESE_RUN = /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/g;
/** Punctuation, kana and everyday kanji begin with a byte up to this one. Accented Latin letters lie above it. */
const LAST_COMMON_SHIFT_JIS_LEAD = 0x98;

export function detectEncoding(sample: Uint8Array): { encoding: Encoding; markBytes: number } {
  for (const [encoding, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => sample[index] === byte)) return { encoding, markBytes: mark.length };
  }
  return { encoding: guessUnmarked(sample), markBytes: 0 };
}

export function unitBytes(encoding: Encoding): 1 | 2 | 4 {
  if (encoding.startsWith("utf-32")) return 4;
  return encoding.startsWith("utf-16") ? 2 : 1;
}

export function isShiftJisLead(byte: number): boolean {
  return (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
}

/** A decoder for any part of `stretch` that starts and ends between characters. */
export function decoderFor(encoding: Encoding, stretch: Uint8Array): (bytes: Uint8Array) => string {
  if (unitBytes(encoding) === 4) return (bytes) => decodeUtf32(bytes, encoding === "utf-32le");
  const settled = encoding === "ascii" ? guessUnmarked(stretch) : encoding;
  // The stretch is whole, so a last byte that looked like the start of a UTF-8 character is a character itself.
  const fallback = stretch[stretch.length - 1] > LAST_ASCII ? "windows-1252" : "utf-8";
  const decoder = new TextDecoder(settled === "ascii" ? fallback : settled, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes);
}

function guessUnmarked(sample: Uint8Array): Encoding {
  // Streaming keeps a character that the end of the sample cuts in two from counting as an error.
  const text = new TextDecoder().decode(sample, { stream: true });
  if (!/\P{ASCII}/u.test(text)) return "ascii";
  let valid = 0;
  let invalid = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === REPLACEMENT) invalid++;
    else if (code > LAST_ASCII) valid++;
  }
  if (valid >= invalid || decodesStrictly("utf-8", sample)) return "utf-8";
  return looksJapanese(sample) ? "shift_jis" : "windows-1252";
}

function decodesStrictly(encoding: Encoding, sample: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(sample, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Much Western text is valid Shift-JIS too, but it then reads as lone or rare kanji. */
function looksJapanese(sample: Uint8Array): boolean {
  if (!decodesStrictly("shift_jis", sample)) return false;
  let pairs = 0;
  let common = 0;
  for (let index = 0; index < sample.length; index++) {
    if (!isShiftJisLead(sample[index])) continue;
    pairs++;
    if (sample[index++] <= LAST_COMMON_SHIFT_JIS_LEAD) common++;
  }
  const runs = new TextDecoder("shift_jis").decode(sample).match(JAPANESE_RUN) ?? [];
  const inRuns = runs.reduce((sum, run) => sum + run.length, 0);
  return common * 2 > pairs && inRuns * 2 > pairs;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = offset + 4 <= bytes.length ? view.getUint32(offset, littleEndian) : REPLACEMENT;
    text += String.fromCodePoint(code <= LAST_CODE_POINT ? code : REPLACEMENT);
  }
  return text;
}
