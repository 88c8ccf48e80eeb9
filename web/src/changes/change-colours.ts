import type { Palette, Theme } from "../mapping/mapping";
import { packTone, type Tone } from "../mapping/palette";
import { CHANGE_KINDS, type ChangeKind } from "./comparison";

/** As 0xRRGGBB. */
export type ChangeColours = Readonly<Record<ChangeKind, number>>;

/** Cool for more code and warm for less. The second set differs in lightness where hues may be confused. */
const TONES: Record<Palette, Record<ChangeKind, Tone>> = {
  standard: {
    added: [0.79, 0.19, 150],
    grown: [0.74, 0.14, 235],
    edited: [0.91, 0.12, 97],
    shrunk: [0.77, 0.16, 58],
    removed: [0.67, 0.21, 20],
    renamed: [0.72, 0.18, 310],
  },
  "colour-blind": {
    added: [0.64, 0.17, 255],
    grown: [0.85, 0.09, 220],
    edited: [0.93, 0.17, 103],
    shrunk: [0.79, 0.16, 72],
    removed: [0.63, 0.18, 40],
    renamed: [0.72, 0.11, 345],
  },
};
const DARKER_BY_DAY = 0.09;

export function changeColours(palette: Palette, theme: Theme): ChangeColours {
  const entries = CHANGE_KINDS.map((kind) => {
    const [lightness, chroma, hue] = TONES[palette][kind];
    return [kind, packTone([theme === "day" ? lightness - DARKER_BY_DAY : lightness, chroma, hue])];
  });
  return Object.fromEntries(entries);
}
