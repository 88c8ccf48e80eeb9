import type { Palette, Ramp, Theme } from "./mapping";
import type { Tone } from "./palette";

/*
 * The tones of lenses. What matters has the most contrast with the ground, which means light at night and dark by day,
 * and the rest recedes toward it. "Nothing to see" is always blue, and "unknown" always grey.
 */

type ByTheme<T> = Readonly<Record<Theme, T>>;

export const CALM: ByTheme<Tone> = { night: [0.42, 0.06, 262], day: [0.83, 0.052, 250] };
export const BLANK: ByTheme<Tone> = { night: [0.35, 0, 0], day: [0.92, 0, 0] };

/** Along the blue-yellow axis, with lightness that changes one way only. */
const SAFE_GLOW: ByTheme<readonly Tone[]> = {
  night: [
    [0.5, 0.11, 255],
    [0.64, 0.09, 240],
    [0.78, 0.13, 88],
    [0.94, 0.18, 102],
  ],
  day: [
    [0.8, 0.07, 240],
    [0.76, 0.14, 82],
    [0.6, 0.16, 52],
    [0.38, 0.12, 42],
  ],
};
const HEAT: ByTheme<readonly Tone[]> = {
  night: [
    [0.42, 0.065, 268],
    [0.55, 0.17, 335],
    [0.67, 0.21, 25],
    [0.8, 0.17, 65],
    [0.94, 0.16, 100],
  ],
  day: [
    [0.83, 0.052, 258],
    [0.81, 0.1, 350],
    [0.72, 0.18, 42],
    [0.61, 0.22, 29],
    [0.47, 0.19, 12],
  ],
};
const FRESH: ByTheme<readonly Tone[]> = {
  night: [
    [0.6, 0.1, 200],
    [0.73, 0.15, 168],
    [0.85, 0.2, 138],
    [0.96, 0.18, 110],
  ],
  day: [
    [0.8, 0.14, 150],
    [0.68, 0.16, 155],
    [0.54, 0.12, 168],
    [0.38, 0.08, 190],
  ],
};
const SAFE_FRESH: ByTheme<readonly Tone[]> = {
  night: [
    [0.64, 0.09, 80],
    [0.79, 0.15, 88],
    [0.95, 0.18, 104],
  ],
  day: [
    [0.8, 0.14, 85],
    [0.6, 0.16, 52],
    [0.38, 0.12, 42],
  ],
};
const SHORTFALL: ByTheme<readonly Tone[]> = {
  night: [
    [0.7, 0.21, 22],
    [0.7, 0.17, 50],
    [0.66, 0.12, 90],
    [0.58, 0.09, 165],
    [0.47, 0.07, 215],
  ],
  day: [
    [0.52, 0.21, 22],
    [0.66, 0.19, 42],
    [0.8, 0.15, 80],
    [0.83, 0.09, 160],
    [0.83, 0.06, 220],
  ],
};

const reversed = ({ night, day }: ByTheme<readonly Tone[]>) => ({ night: night.toReversed(), day: day.toReversed() });

export const GLOWS: Record<Exclude<Ramp, "spectrum">, Record<Palette, ByTheme<readonly Tone[]>>> = {
  heat: { standard: HEAT, "colour-blind": SAFE_GLOW },
  fresh: { standard: FRESH, "colour-blind": SAFE_FRESH },
  shortfall: { standard: SHORTFALL, "colour-blind": reversed(SAFE_GLOW) },
};

export type Signal = "alarm" | "warning" | "note";

export const SIGNALS: Record<Palette, ByTheme<Record<Signal, Tone>>> = {
  standard: {
    night: { alarm: [0.68, 0.22, 18], warning: [0.85, 0.16, 85], note: [0.63, 0.14, 305] },
    day: { alarm: [0.54, 0.22, 22], warning: [0.79, 0.16, 75], note: [0.63, 0.15, 305] },
  },
  "colour-blind": {
    night: { alarm: [0.68, 0.18, 48], warning: [0.93, 0.17, 103], note: [0.7, 0.12, 238] },
    day: { alarm: [0.48, 0.15, 42], warning: [0.8, 0.16, 82], note: [0.55, 0.15, 252] },
  },
};

/** For people, in the order of their territories' sizes. The second list is after Okabe and Ito. */
export const DISTINCT: Record<Palette, readonly Tone[]> = {
  standard: [
    [0.76, 0.16, 62],
    [0.72, 0.13, 185],
    [0.67, 0.2, 350],
    [0.72, 0.14, 245],
    [0.77, 0.18, 132],
    [0.62, 0.2, 300],
    [0.62, 0.2, 27],
    [0.87, 0.16, 100],
  ],
  "colour-blind": [
    [0.75, 0.16, 75],
    [0.55, 0.16, 255],
    [0.89, 0.16, 104],
    [0.62, 0.12, 168],
    [0.58, 0.17, 45],
    [0.68, 0.12, 346],
  ],
};
