import { defaultMapping, type Palette, type Theme } from "./mapping";
import { cssColour, packTone, rampTone, type Tone } from "./palette";
import { within } from "./scale";

/** CSS colours. */
export interface ArcColours {
  readonly uses: string;
  readonly usedBy: string;
  /** The overview, a path, a cycle. */
  readonly plain: string;
}

export const FURTHEST_TINTED = 6;

const DIRECTIONS: Record<Palette, Record<Theme, readonly [uses: Tone, usedBy: Tone]>> = {
  standard: {
    night: [
      [0.87, 0.15, 172],
      [0.76, 0.18, 352],
    ],
    day: [
      [0.53, 0.12, 172],
      [0.55, 0.22, 355],
    ],
  },
  "colour-blind": {
    night: [
      [0.85, 0.1, 228],
      [0.74, 0.17, 55],
    ],
    day: [
      [0.45, 0.16, 255],
      [0.62, 0.17, 50],
    ],
  },
};
const PLAIN: Record<Theme, Tone> = { night: [0.97, 0.01, 260], day: [0.27, 0.03, 265] };
/** The part of the ramp from the nearest to the furthest. The nearest has the most contrast with the ground. */
const RAMP_PART = { night: [1, 0.12], day: [0.05, 0.88] } as const;

const css = (tone: Tone) => cssColour(packTone(tone));

export function arcColours(palette: Palette, theme: Theme): ArcColours {
  const [uses, usedBy] = DIRECTIONS[palette][theme].map(css);
  return { uses, usedBy, plain: css(PLAIN[theme]) };
}

/** By distance, from the selection itself at 0. The last also stands for all beyond it. Few steps lie further apart. */
export function distanceColours(palette: Palette, theme: Theme, deepest: number): string[] {
  const steps = Math.min(deepest, FURTHEST_TINTED);
  const ramp = Array.from({ length: steps }, (_, step) =>
    rampTone(within(RAMP_PART[theme], step / Math.max(2, steps - 1)), { ...defaultMapping, palette }, theme),
  );
  return [PLAIN[theme], ...ramp].map(css);
}
