import { describe, expect, it } from "vitest";
import { decoderFor, detectEncoding } from "../../../web/src/text/encoding";
import { encode, SHIFT_JIS } from "./encode";

const latin = (text: string) => Buffer.from(text, "latin1");

describe("an encoding is told", () => {
  it.each([
    ["plain ASCII", latin("abc"), "ascii"],
    ["UTF-8", encode("naïve 日本", "utf-8"), "utf-8"],
    ["ASCII that ends in half a character", encode("abc日", "utf-8").subarray(0, 5), "ascii"],
    ["UTF-8 with one stray byte", Buffer.concat([encode("é ü ö", "utf-8"), latin(" \xff ")]), "utf-8"],
    ["UTF-8 that holds replacement characters", encode("a \ufffd b", "utf-8"), "utf-8"],
    ["UTF-16 LE", encode("a", "utf-16le"), "utf-16le"],
    ["UTF-32 LE, whose mark starts like it", encode("a", "utf-32le"), "utf-32le"],
    ["Shift-JIS", Buffer.concat([latin("// "), SHIFT_JIS, latin("\n")]), "shift_jis"],
    ["a lone accent", latin("caf\xe9\n"), "windows-1252"],
    ["French that is valid Shift-JIS", latin("\xe9l\xe9ment r\xe9f\xe9rence"), "windows-1252"],
    ["curly quotes that are valid Shift-JIS", latin("it\x92s \x93so\x94x"), "windows-1252"],
  ])("in %s", (_, bytes, encoding) => {
    expect(detectEncoding(bytes).encoding).toBe(encoding);
  });
});

it.each(["Größe\n", "café"])("judges the stretch %j by itself when the start was plain ASCII", (text) => {
  expect(decoderFor("ascii", latin(text))(latin(text))).toBe(text);
});

it("replaces what is no character in UTF-32", () => {
  const bytes = Uint8Array.of(65, 0, 0, 0, 255, 255, 255, 255, 66);
  expect(decoderFor("utf-32le", bytes)(bytes)).toBe("A\ufffd\ufffd");
});
