export const UNICODE_ENCODINGS = ["utf-8", "utf-8 with BOM", "utf-16le", "utf-16be", "utf-32le", "utf-32be"] as const;

export function encode(text: string, encoding: (typeof UNICODE_ENCODINGS)[number]): Uint8Array {
  const marked = `\ufeff${text}`;
  if (encoding.startsWith("utf-8")) return new TextEncoder().encode(encoding === "utf-8" ? text : marked);
  const littleEndian = encoding.endsWith("le");
  if (encoding.startsWith("utf-16")) {
    const bytes = Buffer.from(marked, "utf16le");
    return new Uint8Array(littleEndian ? bytes : bytes.swap16());
  }
  const bytes = Buffer.from(Uint32Array.from([...marked], (character) => character.codePointAt(0) ?? 0).buffer);
  return new Uint8Array(littleEndian ? bytes : bytes.swap32());
}

/** "日本語のソース表示" in Shift-JIS. Two of its characters end in the byte of a backslash. */
export const SHIFT_JIS = Buffer.from("93fa967b8cea82cc835c815b8358955c8ea6", "hex");
