import { convertOklabToRgb, convertRgbToOklab } from "culori/fn";
import { cssColour } from "../../mapping/palette";
import { buildingsBelow } from "../city";
import { isUnmatched, LOOK } from "../looks";
import type { Picture } from "../picture";

// The colours that the shaders give, for the formats that have no shaders. The shares are theirs.
const UNMATCHED_FADE = 0.88;
const OUTSIDE_FADE = 0.62;
const UNCHANGED_FADE = 0.55;
const FADE_PER_LEVEL = 0.6;
const ALTERNATION = 0.6;
export const GHOST_OPACITY = 0.32;

/** Gives a building's `#rrggbb`, which is faded if it is left out by a search or lies outside the selected folder. */
export function buildingPaint({ city, looks, scenery, selected, tracing }: Picture): (building: number) => string {
  const whole = selected?.kind !== "directory" || tracing;
  const [first, end] = whole ? [0, city.heights.length] : buildingsBelow(city, selected.index);
  return (building) => {
    const at = building * LOOK;
    const own = cssColour((looks[at] << 16) | (looks[at + 1] << 8) | looks[at + 2]);
    const isSelected = selected?.kind === "file" && selected.index === building;
    if (isUnmatched(looks, building) && !isSelected) return mixed(own, scenery.dimmed, UNMATCHED_FADE);
    return building < first || building >= end ? mixed(own, scenery.dimmed, OUTSIDE_FADE) : own;
  };
}

/** Of the part of a grown building that stood before. */
export function unchangedPaint({ scenery }: Picture, colour: string): string {
  return mixed(colour, scenery.dimmed, UNCHANGED_FADE);
}

export function blockPaint({ city, scenery }: Picture, level: number): string {
  const colour = mixed(scenery.deepGround, scenery.ground, FADE_PER_LEVEL ** level);
  return city.layout.kind === "districts" && level % 2 === 0 ? mixed(colour, scenery.ground, ALTERNATION) : colour;
}

function mixed(from: string, to: string, share: number): string {
  const [start, end] = [from, to].map((css) => {
    const packed = Number.parseInt(css.slice(1), 16);
    return convertRgbToOklab({ r: (packed >> 16) / 255, g: ((packed >> 8) & 255) / 255, b: (packed & 255) / 255 });
  });
  const [l, a, b] = (["l", "a", "b"] as const).map((axis) => start[axis] + (end[axis] - start[axis]) * share);
  const rgb = convertOklabToRgb({ l, a, b });
  const byte = (channel: number) => Math.max(0, Math.min(255, Math.round(channel * 255)));
  return cssColour((byte(rgb.r) << 16) | (byte(rgb.g) << 8) | byte(rgb.b));
}
