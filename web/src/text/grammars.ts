/** Languages and extensions, in lower case, that highlight.js knows under another name or through a near relative. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  armasm: "s",
  asciidoc: "adoc",
  autohotkey: "ahk",
  bash: "shell sh zsh ksh fish bats dotenv",
  c: "h",
  clojure: "clj cljs cljc edn clojurescript",
  cpp: "c++ cc cxx hpp hh hxx cuda cu metal ino",
  csharp: "c# cs csx",
  delphi: "pascal pas",
  diff: "patch",
  django: "jinja jinja2 j2 liquid njk",
  dos: "batch batchfile bat cmd",
  elixir: "ex exs",
  erlang: "erl hrl",
  fsharp: "f# fs fsx fsi",
  glsl: "hlsl vert frag",
  handlebars: "hbs mustache",
  ini: "toml cfg conf editorconfig gitconfig",
  javascript: "js jsx mjs cjs",
  json: "jsonc json5 jsonl ipynb map webmanifest",
  kotlin: "kt kts",
  latex: "tex sty",
  lisp: "el commonlisp emacslisp",
  makefile: "make mk mak",
  markdown: "md mdx",
  objectivec: "objective-c objective-c++ mm",
  perl: "pl pm",
  powershell: "ps1 psm1 psd1",
  protobuf: "proto protocolbuffers",
  python: "py pyi pyx starlark bzl bazel cython meson",
  ruby: "rb gemspec rake",
  rust: "rs",
  scheme: "racket rkt",
  scss: "sass",
  typescript: "ts tsx mts cts",
  vbnet: "visualbasic vb",
  verilog: "systemverilog sv",
  vim: "vimscript",
  wasm: "webassembly wat",
  x86asm: "assembly asm",
  xml: "html htm xhtml svg vue svelte astro xaml xsl xslt xsd csproj fsproj props targets msbuild plist razor cshtml",
  yaml: "yml",
};
const GRAMMAR_OF_NAME = new Map(
  Object.entries(OTHER_NAMES).flatMap(([grammar, names]) => names.split(" ").map((name) => [name, grammar] as const)),
);

/** Grammars that hand parts of their text to others. */
export const EMBEDDED_GRAMMARS: ReadonlyMap<string, readonly string[]> = new Map([
  ["xml", ["css", "javascript"]],
  ["javascript", ["xml"]],
  ["typescript", ["xml"]],
  ["markdown", ["xml"]],
  ["django", ["xml"]],
  ["handlebars", ["xml"]],
  ["erb", ["xml", "ruby"]],
  ["dockerfile", ["bash"]],
]);

/** The names of the grammars that may suit a file, best first. Not all of them need exist. */
export function grammarCandidates(path: string, language: string | undefined): string[] {
  const extension = /\.([^./]+)$/.exec(path)?.[1];
  return [language, extension]
    .filter((name) => name !== undefined)
    .map((name) => name.toLowerCase().replaceAll(" ", ""))
    .map((name) => GRAMMAR_OF_NAME.get(name) ?? name);
}
