import { convertOklabToRgb } from "culori/fn";
import { GLOWS } from "./glows";
import { standardHue } from "./hues";
import type { Mapping, Palette, Theme } from "./mapping";
import { within } from "./scale";

/** A colour in OKLCH. */
export type Tone = readonly [lightness: number, chroma: number, hue: number];

const STRONGEST_CHROMA = 0.165;
const GAMUT_STEPS = 8;

/** After Okabe and Ito, each with the standard hues that it stands in for, up to `below`. */
const SAFE_TONES: readonly { readonly below: number; readonly tone: Tone }[] = [
  { below: 48, tone: [0.58, 0.17, 45] },
  { below: 92, tone: [0.75, 0.16, 75] },
  { below: 137, tone: [0.89, 0.16, 104] },
  { below: 188, tone: [0.62, 0.12, 168] },
  { below: 250, tone: [0.76, 0.12, 236] },
  { below: 320, tone: [0.52, 0.15, 255] },
  { below: 361, tone: [0.68, 0.12, 346] },
];
/** Lightness and chroma also tell the safe tones apart, so dates may move them only this much of the usual way. */
const SAFE_DATE_SWAY = 0.4;
const MIDDLE_LIGHTNESS = 0.67;

/** Both ramps grow steadily lighter. The second keeps to the blue-yellow axis. */
const RAMPS: Record<Palette, readonly Tone[]> = {
  standard: [
    [0.45, 0.12, 270],
    [0.55, 0.18, 315],
    [0.66, 0.19, 10],
    [0.78, 0.16, 60],
    [0.92, 0.16, 100],
  ],
  "colour-blind": [
    [0.43, 0.14, 262],
    [0.56, 0.12, 250],
    [0.68, 0.05, 230],
    [0.8, 0.11, 92],
    [0.92, 0.17, 100],
  ],
};

const UNKNOWN_TONES: Record<Theme, Tone> = { night: [0.46, 0, 0], day: [0.8, 0, 0] };
const MUTED_CHROMA = 0.25;
const MUTED_PULL = 0.6;

function baseTone(extension: string, mapping: Mapping): Tone {
  const chosen = Object.hasOwn(mapping.hues, extension) ? mapping.hues[extension] : undefined;
  const hue = chosen ?? standardHue(extension);
  const safe = mapping.palette === "colour-blind" && chosen === undefined;
  return (safe && SAFE_TONES.find(({ below }) => hue < below)?.tone) || [MIDDLE_LIGHTNESS, STRONGEST_CHROMA, hue];
}

export function extensionHue(extension: string, mapping: Mapping): number {
  return baseTone(extension, mapping)[2];
}

/** `newness` and `recency` place the dates created and modified, from 0 for the oldest to 1. */
export function extensionTone(extension: string, newness: number, recency: number, mapping: Mapping): Tone {
  const [baseLightness, baseChroma, hue] = baseTone(extension, mapping);
  const sway = mapping.palette === "colour-blind" ? SAFE_DATE_SWAY : 1;
  const lightness = baseLightness + sway * (within(mapping.lightness, recency) - MIDDLE_LIGHTNESS);
  const strongest = chromaInGamut([lightness, baseChroma, hue]);
  return [lightness, strongest * (1 - sway * (1 - within(mapping.saturation, newness))), hue];
}

export function rampTone(share: number, { palette, colour }: Mapping, theme: Theme): Tone {
  const ramp = !colour.ramp || colour.ramp === "spectrum" ? RAMPS[palette] : GLOWS[colour.ramp][palette][theme];
  const place = within(colour.range, share) * (ramp.length - 1);
  const stop = Math.min(ramp.length - 2, Math.floor(place));
  return mixTones(ramp[stop], ramp[stop + 1], place - stop);
}

export function mixTones(first: Tone, second: Tone, share: number): Tone {
  const [from, to] = [oklab(first), oklab(second)];
  const [l, a, b] = (["l", "a", "b"] as const).map((axis) => within([from[axis], to[axis]], share));
  return [l, Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI];
}

/** Like a mix, but in the second tone's hue. A mix of opposite hues would be grey, which means unknown. */
export function fadedTone(calm: Tone, [lightness, chroma, hue]: Tone, strength: number): Tone {
  return [within([calm[0], lightness], strength), within([calm[1], chroma], strength), hue];
}

export function unknownTone(theme: Theme): Tone {
  return UNKNOWN_TONES[theme];
}

export function mutedTone([lightness, chroma, hue]: Tone, unknown: Tone): Tone {
  return [within([lightness, unknown[0]], MUTED_PULL), chroma * MUTED_CHROMA, hue];
}

/** As 0xRRGGBB in sRGB. A tone that sRGB lacks gives up chroma, never hue or lightness. */
export function packTone(tone: Tone): number {
  const { r, g, b } = convertOklabToRgb(oklab([tone[0], chromaInGamut(tone), tone[2]]));
  const byte = (channel: number) => Math.round(255 * Math.min(1, Math.max(0, channel)));
  return (byte(r) << 16) | (byte(g) << 8) | byte(b);
}

export function cssColour(packed: number): string {
  return `#${packed.toString(16).padStart(6, "0")}`;
}

export function cssTone(tone: Tone): string {
  return cssColour(packTone(tone));
}

function oklab([l, chroma, hue]: Tone) {
  const angle = (hue * Math.PI) / 180;
  return { l, a: chroma * Math.cos(angle), b: chroma * Math.sin(angle) };
}

function chromaInGamut([lightness, wanted, hue]: Tone): number {
  const fits = (chroma: number) => {
    const { r, g, b } = convertOklabToRgb(oklab([lightness, chroma, hue]));
    return Math.min(r, g, b) >= 0 && Math.max(r, g, b) <= 1;
  };
  if (fits(wanted)) return wanted;
  let chroma = 0;
  for (let step = 1; step <= GAMUT_STEPS; step++) {
    const more = chroma + wanted / 2 ** step;
    if (fits(more)) chroma = more;
  }
  return chroma;
}
