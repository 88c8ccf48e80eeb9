import type { LayoutRequest } from "./layout";

/** The shape of a request's tree, read once for either layout. */
export interface Outline {
  /** For each directory, its subdirectories in order. */
  readonly children: readonly (readonly number[])[];
  /** For each directory, the buildings at any depth below it. */
  readonly held: Uint32Array;
  /** For each directory, itself, or the end of the chain if it holds nothing but one subdirectory. */
  readonly through: Uint32Array;
}

export function outlineOf({ parents, firstBuilding }: Pick<LayoutRequest, "parents" | "firstBuilding">): Outline {
  const children = Array.from(parents, (): number[] => []);
  const held = new Uint32Array(parents.length);
  const through = new Uint32Array(parents.length);
  for (let directory = 1; directory < parents.length; directory++) children[parents[directory]].push(directory);
  for (let directory = parents.length - 1; directory >= 0; directory--) {
    const own = firstBuilding[directory + 1] - firstBuilding[directory];
    held[directory] += own;
    if (directory > 0) held[parents[directory]] += held[directory];
    through[directory] = own === 0 && children[directory].length === 1 ? through[children[directory][0]] : directory;
  }
  return { children, held, through };
}

/** A street that holds this many files is half way from the narrowest to the widest. */
const HALF_WIDE_FILES = 2500;

/** Depends on the directory alone, so that a change elsewhere leaves it as it is. */
export function streetWidthFor(files: number, [narrowest, widest]: LayoutRequest["streetWidth"]): number {
  const size = Math.sqrt(Math.max(0, files - 1));
  return narrowest + ((widest - narrowest) * size) / (size + Math.sqrt(HALF_WIDE_FILES));
}
