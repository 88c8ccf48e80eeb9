import type { Roster } from "../layout/roster";
import { isMuted, painter, unknowns } from "../mapping/colours";
import type { Mapping, Theme } from "../mapping/mapping";
import { metricById } from "../mapping/metrics";
import { columnOf } from "../mapping/scale";
import type { Tracing } from "../mapping/tracing";

/** A building's look is four bytes: red, green, blue, and these flags below a seed for its decoration. */
export const LOOK = 4;
const FLAGS = 3;
const WINDOWLESS = 1;
const MUTED = 2;
const UNMATCHED = 4;
const FLAG_BITS = 3;
const SEEDS = 32;

/** Two mappings with the same key give the same looks. */
export function colourKey({ colour, saturation, lightness, hues, palette, height }: Mapping): string {
  return JSON.stringify([colour, saturation, lightness, hues, palette, height.metric]);
}

/**
 * A building of unknown height is as low as one of zero, and is told from it by having no windows. So is one
 * whose colour is unknown under a lens.
 */
export function looksOf(
  { tree, files }: Roster,
  mapping: Mapping,
  theme: Theme,
  tinting?: Tracing,
  staged?: Int32Array,
): Uint8Array {
  const paint = painter(tree.manifest, mapping, theme);
  const unknown = unknowns(tree.manifest, mapping, theme);
  const heights = columnOf(tree.manifest, metricById(mapping.height.metric)).values;
  const tints = tinting?.tints?.map((css) => Number.parseInt(css.slice(1), 16));
  const looks = new Uint8Array(files.length * LOOK);
  for (let building = 0; building < files.length; building++) {
    const file = tree.manifest.files[files[building]];
    const own = staged?.[files[building]] ?? -1;
    const colour = tints?.[(tinting?.lit[files[building]] ?? 0) - 1] ?? (own < 0 ? paint(files[building]) : own);
    const at = building * LOOK;
    looks[at] = colour >> 16;
    looks[at + 1] = colour >> 8;
    looks[at + 2] = colour;
    // The seed comes from the file alone, so that a building keeps its facade when others come and go.
    const seed = ((file.bytes ?? 0) + file.path.length) % SEEDS;
    const windowless = file.binary || Number.isNaN(heights[files[building]]) || unknown(files[building]);
    looks[at + FLAGS] = (seed << FLAG_BITS) | (windowless ? WINDOWLESS : 0) | (isMuted(file) ? MUTED : 0);
  }
  return looks;
}

/** Flags the buildings that a search or a tracing leaves out, in place. Gives the others. */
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
