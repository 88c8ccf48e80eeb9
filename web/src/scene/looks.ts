import type { Roster } from "../layout/roster";
import { isMuted, painter } from "../mapping/colours";
import type { Mapping, Theme } from "../mapping/mapping";

/** A building's look is four bytes: red, green, blue, and these flags below a seed for its decoration. */
export const LOOK = 4;
const FLAGS = 3;
const BINARY = 1;
const MUTED = 2;
const UNMATCHED = 4;
const FLAG_BITS = 3;
const SEEDS = 32;

/** Two mappings with the same key give the same looks. */
export function colourKey({ colour, saturation, lightness, hues, palette }: Mapping): string {
  return JSON.stringify([colour, saturation, lightness, hues, palette]);
}

export function looksOf({ tree, files }: Roster, mapping: Mapping, theme: Theme): Uint8Array {
  const paint = painter(tree.manifest, mapping, theme);
  const looks = new Uint8Array(files.length * LOOK);
  for (let building = 0; building < files.length; building++) {
    const file = tree.manifest.files[files[building]];
    const colour = paint(files[building]);
    const at = building * LOOK;
    looks[at] = colour >> 16;
    looks[at + 1] = colour >> 8;
    looks[at + 2] = colour;
    // The seed comes from the file alone, so that a building keeps its facade when others come and go.
    const seed = (file.bytes + file.path.length) % SEEDS;
    looks[at + FLAGS] = (seed << FLAG_BITS) | (file.binary ? BINARY : 0) | (isMuted(file) ? MUTED : 0);
  }
  return looks;
}

/** Flags the buildings that a search does not match, in place. Gives those that it does. */
export function markMatches(looks: Uint8Array, { files }: Roster, matches: Uint8Array | undefined): number[] {
  const matched: number[] = [];
  for (let building = 0; building < files.length; building++) {
    const at = building * LOOK + FLAGS;
    if (matches?.[files[building]]) matched.push(building);
    looks[at] = matches && !matches[files[building]] ? looks[at] | UNMATCHED : looks[at] & ~UNMATCHED;
  }
  return matched;
}

export function isUnmatched(looks: Uint8Array, building: number): boolean {
  return (looks[building * LOOK + FLAGS] & UNMATCHED) !== 0;
}
