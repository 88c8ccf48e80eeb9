import type { Manifest } from "../manifest/manifest";
import type { FileRange } from "./graph";

/** An import that leads to no file of the city, where it is first made, and how many files make it. */
export interface LooseEnd {
  readonly name: string;
  readonly file: number;
  readonly line: number;
  files: number;
}

export interface Outside {
  /** Each package once, the most used first. */
  readonly external: readonly LooseEnd[];
  readonly unresolved: readonly LooseEnd[];
  /** How many files of the range were parsed. */
  readonly parsed: number;
}

export function outsideOf({ files }: Manifest, [first, end]: FileRange): Outside {
  const packages = new Map<string, LooseEnd>();
  const unresolved: LooseEnd[] = [];
  let parsed = 0;
  for (let file = first; file < end; file++) {
    if (files[file].imports) parsed++;
    for (const { name, line } of files[file].external ?? []) {
      const known = packages.get(name);
      if (known) known.files++;
      else packages.set(name, { name, file, line, files: 1 });
    }
    for (const { specifier, line } of files[file].unresolved ?? []) {
      unresolved.push({ name: specifier, file, line, files: 1 });
    }
  }
  return { external: [...packages.values()].sort((a, b) => b.files - a.files), unresolved, parsed };
}
