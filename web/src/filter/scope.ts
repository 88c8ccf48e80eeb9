import type { Graph } from "../graph/graph";
import type { Tree } from "../manifest/tree";
import { type Field, knownOf, once } from "./field";
import { fieldsOf } from "./fields";
import { isPlainName, quoted, type Token } from "./tokens";

/** What the names in a filter refer to. */
export interface Scope {
  readonly tree: Tree;
  readonly fields: readonly Field[];
  /** Undefined where no code was parsed. */
  graph(): Graph | undefined;
  /** The time that `ago` counts back from. */
  newest(): number;
}

export function scopeOf(tree: Tree, graph: Scope["graph"]): Scope {
  const { files, overview } = tree.manifest;
  // Without history the newest file stands in. Dates are all in UTC and of one format, so they sort as text.
  const newestFile = () => files.reduce((newest, { modified = "" }) => (modified > newest ? modified : newest), "");
  const newest = once(() => Date.parse(overview?.activity?.newest ?? newestFile()));
  return { tree, fields: fieldsOf(tree.manifest), graph, newest };
}

/** `code_lines`, `codeLines` and `CODELINES` are one name. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, "");
}

/** A bare name is a built-in one first, and one in backticks is a custom metric's first. */
export function fieldNamed({ fields }: Scope, { kind, text }: Pick<Token, "kind" | "text">): Field | undefined {
  const key = keyOf(text);
  const exact = fields.find(({ custom, name }) => custom && name === text);
  const builtIn = fields.find(
    ({ custom, name, aliases = [] }) => !custom && [name, ...aliases].some((other) => keyOf(other) === key),
  );
  return (kind === "name" ? (exact ?? builtIn) : (builtIn ?? exact)) ?? fields.find(({ name }) => keyOf(name) === key);
}

/** How to write a field so that it is read back as itself. */
export function spelling(scope: Scope, field: Field): string {
  const plain = isPlainName(field.name) && fieldNamed(scope, { kind: "word", text: field.name }) === field;
  return plain ? field.name : quoted(field.name, "`");
}

export function isKnownAnywhere({ tree }: Scope, field: Field): boolean {
  const known = knownOf(field);
  return tree.manifest.files.some((_, file) => known(file));
}
