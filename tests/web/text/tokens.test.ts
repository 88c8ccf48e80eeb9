import fc from "fast-check";
import hljs from "highlight.js";
import { expect, it } from "vitest";
import { grammarCandidates } from "../../../web/src/text/grammars";
import { segments, tokensFromMarkup } from "../../../web/src/text/tokens";

const tokensOf = (text: string, language: string) => tokensFromMarkup(hljs.highlight(text, { language }).value);

it("cuts a line at its tokens and at its matches", () => {
  const text = 'return "<b>" // & more';
  const pieces = segments({ from: 0, to: text.length }, tokensOf(text, "javascript"), [4], 4);
  expect(pieces.map(({ from, to, kind, match }) => [text.slice(from, to), kind, match])).toEqual([
    ["retu", "keyword", undefined],
    ["rn", "keyword", 4],
    [" ", "", 4],
    ['"', "string", 4],
    ['<b>"', "string", undefined],
    [" ", "", undefined],
    ["// & more", "comment", undefined],
  ]);
});

it("covers any text exactly, markup included", () => {
  const piece = fc.constantFrom('<span class="x">', "</span>", "&amp;", "'", '"', "\n", "if ", "/*", "😀", "<script>");
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1 }), fc.constantFrom("xml", "typescript", "c"), (pieces, language) => {
      const text = pieces.join("");
      const tokens = tokensOf(text, language);
      expect(tokens.ends.at(-1)).toBe(text.length);
      const cut = segments({ from: 1, to: text.length }, tokens, [0, 5], 3);
      expect(cut.map(({ from, to }) => text.slice(from, to)).join("")).toBe(text.slice(1));
    }),
    { seed: 2024, numRuns: 300 },
  );
});

it.each([
  ["a.cs", "C#", "csharp"],
  ["bin/run", "Shell", "bash"],
  ["App.VUE", undefined, "xml"],
  ["Makefile", "Makefile", "makefile"],
])("chooses a grammar for %s", (path, language, grammar) => {
  expect(grammarCandidates(path, language)[0]).toBe(grammar);
});
