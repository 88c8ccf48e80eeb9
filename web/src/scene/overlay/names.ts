import type { Viewpoint } from "../camera/viewpoint";
import type { City, Site } from "../city";
import type { Scenery } from "../theme";
import type { Point } from "../view";
import { placeRoofNames, type RoofName } from "./roof-names";
import { covers, HALF_HEIGHT, PADDING_ALONG, type Sign } from "./signs";
import { placeStreetNames, type StreetName } from "./street-names";

/** Text is measured and set at one size, and scaled from there, so that it grows smoothly. */
const SET_SIZE = 16;
const FAMILY = 'Inter, system-ui, -apple-system, "Segoe UI", sans-serif';
const FONT = `600 ${SET_SIZE}px ${FAMILY}`;
const FADE_MILLISECONDS = 160;
const MOST_MEASURED = 5000;
const PLATE_OPACITY = 0.82;
const HALO_WIDTH = 4;
const HALO_OPACITY = 0.75;

/** The names of streets and files. The browser sets the text, so every script that it has a font for works. */
export class Names {
  private streets: StreetName[] = [];
  private roofs: RoofName[] = [];
  private placedFor: { readonly city: City; readonly view: Viewpoint } | undefined;
  private appeared = new Map<string, number>();
  private readonly widths = new Map<string, number>();

  constructor(private readonly context: CanvasRenderingContext2D) {}

  /** Makes the next placement depend on its view alone. */
  forget(): void {
    this.streets = [];
    this.roofs = [];
    this.placedFor = undefined;
  }

  place(city: City, view: Viewpoint): void {
    const last = this.placedFor;
    if (last?.city === city && last.view.pose === view.pose && last.view.lens === view.lens) return;
    if (last?.city.roster !== city.roster && last?.city.layout !== city.layout) this.forget();
    this.placedFor = { city, view };
    const measure = (text: string) => this.measure(text);
    this.streets = placeStreetNames(city, view, measure, this.streets);
    this.roofs = placeRoofNames(city, view, measure, this.streets, this.roofs);
  }

  /** A street's name stands for the street, which is often too thin or too hidden to point at. */
  streetAt(point: Point): Site | undefined {
    const name = this.streets.find((sign) => covers(sign, point));
    return name && { kind: "directory", index: name.directory };
  }

  /** Gives true while a name is still fading in. */
  draw(scenery: Scenery, litDirectory: number, fades: boolean): boolean {
    const { context } = this;
    const now = performance.now();
    const appeared = new Map<string, number>();
    let fading = false;
    const set = (key: string, sign: Sign, paint: (opacity: number) => void) => {
      const since = this.appeared.get(key) ?? now;
      const opacity = fades ? Math.min(1, (now - since) / FADE_MILLISECONDS) : 1;
      appeared.set(key, since);
      fading ||= opacity < 1;
      const [x, y] = [(sign.along.x * sign.size) / SET_SIZE, (sign.along.y * sign.size) / SET_SIZE];
      context.save();
      context.transform(x, y, -y, x, sign.middle.x, sign.middle.y);
      paint(opacity);
      context.globalAlpha = opacity;
      context.fillText(sign.text, 0, 0.5);
      context.restore();
    };
    context.font = FONT;
    context.textAlign = "center";
    context.textBaseline = "middle";
    for (const name of this.roofs) {
      set(`file ${name.building}`, name, (opacity) => {
        context.globalAlpha = opacity * HALO_OPACITY;
        context.lineWidth = HALO_WIDTH;
        context.strokeStyle = scenery.halo;
        context.strokeText(name.text, 0, 0.5);
        context.fillStyle = scenery.ink;
      });
    }
    for (const name of this.streets) {
      set(`directory ${name.directory}`, name, (opacity) => {
        const lit = name.directory === litDirectory;
        const [halfWidth, halfHeight] = [
          (name.width / name.size / 2 + PADDING_ALONG) * SET_SIZE,
          HALF_HEIGHT * SET_SIZE,
        ];
        context.globalAlpha = lit ? opacity : opacity * PLATE_OPACITY;
        context.fillStyle = lit ? scenery.accent : scenery.halo;
        context.beginPath();
        context.roundRect(-halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight, halfHeight / 2);
        context.fill();
        context.fillStyle = lit ? scenery.halo : scenery.ink;
      });
    }
    this.appeared = appeared;
    return fading;
  }

  private measure(text: string): number {
    let width = this.widths.get(text);
    if (width === undefined) {
      if (this.widths.size >= MOST_MEASURED) this.widths.clear();
      this.context.font = FONT;
      width = this.context.measureText(text).width / SET_SIZE;
      this.widths.set(text, width);
    }
    return width;
  }
}
