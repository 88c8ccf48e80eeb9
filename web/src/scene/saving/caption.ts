import { type Measure, shortened } from "../overlay/signs";
import { FAMILY } from "../theme";
import { type Markup, tag } from "./markup";

/** What a saved city says of itself: what it is, and what its shapes and colours mean. */
export interface Caption {
  readonly title: string;
  /** The revision, the lens, the filter and so on. */
  readonly notes: readonly string[];
  readonly legend: readonly LegendEntry[];
  readonly colours: Readonly<Record<"paper" | "line" | "text" | "muted", string>>;
}

export interface LegendEntry {
  readonly property: string;
  readonly meaning: string;
  /** The parts of a key stay on one line. */
  readonly keys: readonly (readonly KeyPart[])[];
}

export type KeyPart = string | { readonly shape: "swatch" | "line" | "ramp"; readonly colours: readonly string[] };

/** A band for the foot of a picture, with its top left corner at the origin. */
export interface Band {
  readonly height: number;
  readonly markup: Markup;
}

const MARGIN = 22;
const LINE = 18;
const TITLE_SIZE = 17;
const SIZE = 11;
const PART_GAP = 4;
const KEY_GAP = 10;
const NOTE_GAP = 14;
const ENTRY_GAP = 24;
const ROW_GAP = 9;
const SHAPES = { swatch: [8, 8, 2], line: [18, 2, 1], ramp: [72, 6, 3] } as const;

/** Nothing is left out for lack of room: the band grows instead. */
export function bandOf({ title, notes, legend, colours }: Caption, width: number, measure: Measure): Band {
  const room = width - 2 * MARGIN;
  const parts: Markup[] = [];
  const fitted = (text: string, size: number) => {
    const excess = (measure(text) * size) / room;
    return excess > 1 ? shortened(text, Math.max(3, Math.floor(text.length / excess) - 1)) : text;
  };
  const widthOf = (part: KeyPart) =>
    typeof part === "string" ? measure(fitted(part, SIZE)) * SIZE : SHAPES[part.shape][0];
  const keyWidth = (key: readonly KeyPart[]) => key.reduce((sum, part) => sum + widthOf(part) + PART_GAP, -PART_GAP);
  const draw = (part: KeyPart, x: number, y: number, fill = colours.muted) => {
    if (typeof part === "string") return parts.push(tag("text", { x, y, fill }, fitted(part, SIZE)));
    const [across, down, rx] = SHAPES[part.shape];
    const id = `ramp-${parts.length}`;
    const stops = part.colours.map((colour, at, all) =>
      tag("stop", { offset: at / (all.length - 1 || 1), "stop-color": colour }),
    );
    if (stops.length > 1) parts.push(tag("linearGradient", { id }, stops));
    const paint = stops.length > 1 ? `url(#${id})` : part.colours[0];
    return parts.push(tag("rect", { x, y: y - SIZE / 3 - down / 2, width: across, height: down, rx, fill: paint }));
  };
  /** Gives the baseline of the last line. */
  const flow = (keys: LegendEntry["keys"], left: number, top: number, gap: number) => {
    let [x, y] = [left, top];
    for (const key of keys) {
      if (x > MARGIN && x + keyWidth(key) > width - MARGIN) [x, y] = [MARGIN, y + LINE];
      for (const part of key) {
        draw(part, x, y);
        x += widthOf(part) + PART_GAP;
      }
      x += gap - PART_GAP;
    }
    return y;
  };

  const heading = fitted(title, TITLE_SIZE);
  const first = MARGIN + TITLE_SIZE / 2;
  parts.push(
    tag("text", { x: MARGIN, y: first, fill: colours.text, "font-size": TITLE_SIZE, "font-weight": 600 }, heading),
  );
  const noted = notes.map((note) => [note]);
  let bottom = flow(noted, MARGIN + measure(heading) * TITLE_SIZE + KEY_GAP, first, NOTE_GAP);

  let [x, top] = [width, 0];
  for (const { property, meaning, keys } of legend) {
    const keysWidth = keys.reduce((sum, key) => sum + keyWidth(key) + KEY_GAP, -KEY_GAP);
    const needed = Math.max(keysWidth, keyWidth([property, meaning]));
    if (x + needed > width - MARGIN) [x, top] = [MARGIN, bottom + LINE + ROW_GAP];
    draw(property, x, top);
    draw(meaning, x + widthOf(property) + PART_GAP, top, colours.text);
    bottom = Math.max(bottom, flow(keys, x, top + LINE, KEY_GAP));
    x += needed + ENTRY_GAP;
  }

  const height = Math.ceil(bottom + MARGIN - SIZE / 3);
  const paper = [
    tag("rect", { width, height, fill: colours.paper }),
    tag("rect", { width, height: 1, fill: colours.line }),
  ];
  return { height, markup: tag("g", { id: "legend", "font-size": SIZE }, [...paper, ...parts]) };
}

/** A whole SVG document, which is `ratio` times as large as its own units. */
export function svgOf(width: number, height: number, content: readonly Markup[], ratio = 1): string {
  const size = { width: width * ratio, height: height * ratio, viewBox: `0 0 ${width} ${height}` };
  const text = { "font-family": FAMILY, "text-rendering": "geometricPrecision" };
  return `${tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, ...text }, content).xml}\n`;
}
