import type { Unit } from "./quantities";

/** What a test says of a file. In this order `and` is the least of its parts, and `or` the greatest. */
export const NO = 0;
export const UNKNOWN = 1;
export const YES = 2;
/** `NO`, `UNKNOWN` or `YES` for each file of the manifest. */
export type Truths = Uint8Array;

interface Named {
  readonly name: string;
  readonly description: string;
  /** Other names that it answers to. */
  readonly aliases?: readonly string[];
  /** It comes from the user's own data, so its name may be anything, a built-in one's too. */
  readonly custom?: boolean;
}

export interface NumberField extends Named {
  readonly kind: "number";
  readonly unit: Unit | "date";
  /** NaN where it is unknown. */
  column(): Float64Array;
}

export interface FlagField extends Named {
  readonly kind: "flag";
  column(): Truths;
}

export interface TextField extends Named {
  readonly kind: "text";
  /** A `path` is matched as by --include, a `name` exactly, and a `word` in any letter case. */
  readonly style: "path" | "name" | "word";
  /** All values that it can have in any city, where those are fixed. */
  readonly choices?: readonly string[];
  column(): TextColumn;
}

export type Field = NumberField | FlagField | TextField;

/** Each distinct text is tested once. Those of file `f` are `ids` from `starts[f]` up to `starts[f + 1]`. */
export interface TextColumn {
  readonly texts: readonly string[];
  /** For each text, how many files have it. Absent where that is always one. */
  readonly counts?: Uint32Array;
  readonly starts: Uint32Array;
  readonly ids: Uint32Array;
  /** A file may be known to have no text, as one with no findings is. */
  readonly known: Uint8Array;
}

export type Texts = string | readonly string[] | undefined;

export function textColumn(fileCount: number, textsOf: (file: number) => Texts): TextColumn {
  const idOf = new Map<string, number>();
  const ids: number[] = [];
  const starts = new Uint32Array(fileCount + 1);
  const known = new Uint8Array(fileCount);
  function add(text: string): void {
    const id = idOf.get(text) ?? idOf.size;
    if (id === idOf.size) idOf.set(text, id);
    ids.push(id);
  }
  for (let file = 0; file < fileCount; file++) {
    const texts = textsOf(file);
    if (typeof texts === "string") add(texts);
    else texts?.forEach(add);
    known[file] = texts === undefined ? 0 : 1;
    starts[file + 1] = ids.length;
  }
  const counts = new Uint32Array(idOf.size);
  for (const id of ids) counts[id]++;
  return { texts: [...idOf.keys()], counts, starts, ids: Uint32Array.from(ids), known };
}

/** For one text a file, where no two are the same. */
export function distinctColumn(texts: readonly string[]): TextColumn {
  const starts = new Uint32Array(texts.length + 1).map((_, file) => file);
  const known = new Uint8Array(texts.length).fill(1);
  return { texts, starts, ids: starts, known };
}

export function truthsOf(fileCount: number, holds: (file: number) => boolean | undefined): Truths {
  const truths = new Uint8Array(fileCount);
  for (let file = 0; file < fileCount; file++) {
    const value = holds(file);
    truths[file] = value === undefined ? UNKNOWN : Number(value) * YES;
  }
  return truths;
}

export function knownOf(field: Field): (file: number) => boolean {
  if (field.kind === "text") {
    const { known } = field.column();
    return (file) => known[file] === 1;
  }
  const column = field.column();
  return field.kind === "flag" ? (file) => column[file] !== UNKNOWN : (file) => !Number.isNaN(column[file]);
}

export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
