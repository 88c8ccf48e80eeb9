import { middleOf } from "../../layout/box-tree";
import { freeArea, NEAR_SHARE, type Viewpoint } from "../camera/viewpoint";
import { namesakeOf, placeOf, type Site } from "../city";
import { isUnmatched } from "../looks";
import type { ArcEnd } from "../overview";
import type { Picture } from "../picture";
import { FAMILY, type Scenery } from "../theme";
import type { Point } from "../view";
import { placeEndNames } from "./end-names";
import { placeRoofNames, type RoofName, roofNameOf } from "./roof-names";
import { covers, HALF_HEIGHT, overlap, PADDING_ALONG, type Sign, signAround, within } from "./signs";
import { placeStreetNames, type StreetName } from "./street-names";

/** Text is measured and set at one size, and scaled from there, so that it grows smoothly. */
const SET_SIZE = 16;
const FONT = `600 ${SET_SIZE}px ${FAMILY}`;
const FADE_MILLISECONDS = 160;
const MOST_MEASURED = 5000;
const PLATE_OPACITY = 0.82;
const DIMMED_OPACITY = 0.5;
/** A rim tells the name of an arc's end from a street's. */
const RIM_OPACITY = 0.32;
const RIM_WIDTH = 1.5;
const NAME_GAP = 2;
/** A name with no room below its roof goes this much higher, which is just above it. */
const SECOND_TRY_LIFT = 26;
const HALO_WIDTH = 4;
const HALO_OPACITY = 0.75;
const SHORTEST_STALK = 10;
const STALK_CASING = 3;

/** The names of streets and files. The browser sets the text, so every script that it has a font for works. */
export class Names {
  private streets: StreetName[] = [];
  private roofs: RoofName[] = [];
  private ends: Sign[] = [];
  private placedFor:
    | (Pick<Picture, "city" | "selected" | "named"> & { readonly view: Viewpoint; readonly ends?: readonly ArcEnd[] })
    | undefined;
  private appeared = new Map<string, number>();
  private readonly widths = new Map<string, number>();

  constructor(private readonly context: CanvasRenderingContext2D) {}

  /** Makes the next placement depend on its view alone. */
  forget(): void {
    this.streets = [];
    this.roofs = [];
    this.placedFor = undefined;
  }

  place({ city, selected, named, spans }: Picture, view: Viewpoint, ends?: readonly ArcEnd[]): void {
    const last = this.placedFor;
    const sameView = last?.view.pose === view.pose && last.view.lens === view.lens && last.ends === ends;
    if (sameView && last.city === city && last.selected === selected && last.named === named) return;
    if (last?.city.roster !== city.roster && last?.city.layout !== city.layout) this.forget();
    this.placedFor = { city, selected, named, view, ends };
    const measure = (text: string) => this.measure(text);
    // Any other name over the selected building would be read as its own.
    const building = selected?.kind === "file" ? selected.index : undefined;
    const rivals = named.map((index) => placeOf(city, { kind: "file", index }).path);
    const nameOf = (one: number) => roofNameOf(city, view, measure, one, { amongArcs: spans.length > 0, rivals });
    const own = building === undefined ? [] : [nameOf(building)];
    const taken = own.flatMap((name) => [name, signAround(view, city.buildings.box(name.building))]);
    this.ends = placeEndNames(view, measure, ends ?? []);
    taken.push(...this.ends);
    for (const other of named) {
      const usual = nameOf(other);
      const raised = { ...usual, middle: { x: usual.middle.x, y: usual.middle.y - SECOND_TRY_LIFT } };
      const name = [usual, raised].find((spot) => !taken.some((placed) => overlap(spot, placed, NAME_GAP)));
      if (!name || other === building || view.remoteness(middleOf(city.buildings.box(other), 1)) <= NEAR_SHARE)
        continue;
      own.push(name);
      taken.push(name);
    }
    this.streets = placeStreetNames(city, view, measure, taken, this.streets).filter(
      ({ text, painted }) => painted || !this.ends.some((end) => end.text === `${text}/`),
    );
    const others = placeRoofNames(city, view, measure, [...taken, ...this.streets], selected, this.roofs).filter(
      (name) => !named.includes(name.building),
    );
    this.roofs = [...own.filter((name) => within(name, freeArea(view.lens), 0)), ...others];
  }

  /** A street's name stands for the street, which is often too thin or too hidden to point at. */
  streetAt(point: Point): Site | undefined {
    const name = this.streets.find((sign) => covers(sign, point));
    return name && { kind: "directory", index: name.directory };
  }

  /** Gives true while a name is still fading in. */
  draw({ city, scenery, selected, looks, input, tracing, named }: Picture): boolean {
    const { context } = this;
    const traced = !!tracing && !tracing.ambient;
    const litDirectory = selected?.kind === "directory" ? namesakeOf(city, selected.index) : undefined;
    const { directories, files } = city.roster;
    const { firstFile, endFile } = directories[litDirectory ?? 0];
    const outside = (file: number) => file < firstFile || file >= endFile;
    const now = performance.now();
    const appeared = new Map<string, number>();
    let fading = false;
    const set = (key: string, sign: Sign, dimmed: boolean, paint: (opacity: number) => void) => {
      const since = this.appeared.get(key) ?? now;
      const arrival = input.reducedMotion ? 1 : Math.min(1, (now - since) / FADE_MILLISECONDS);
      const opacity = dimmed ? arrival * DIMMED_OPACITY : arrival;
      appeared.set(key, since);
      fading ||= arrival < 1;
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
    if (!traced && (tracing || named.length > 0)) for (const name of this.roofs) drawStalk(context, name, scenery);
    for (const name of this.roofs) {
      set(
        `file ${name.building}`,
        name,
        (!traced && outside(files[name.building])) || isUnmatched(looks, name.building),
        (opacity) => {
          context.globalAlpha = opacity * HALO_OPACITY;
          context.lineWidth = HALO_WIDTH;
          context.strokeStyle = scenery.halo;
          context.strokeText(name.text, 0, 0.5);
          context.fillStyle = scenery.ink;
        },
      );
    }
    for (const name of this.streets) {
      set(
        `directory ${name.directory}`,
        name,
        name.directory !== litDirectory && (traced || !!name.behind || outside(directories[name.directory].firstFile)),
        (opacity) => {
          const lit = name.directory === litDirectory;
          context.globalAlpha = lit ? opacity : name.painted ? 0 : opacity * PLATE_OPACITY;
          context.fillStyle = lit ? scenery.accent : scenery.halo;
          fillPlate(context, name);
          context.fillStyle = lit ? scenery.halo : name.painted ? scenery.marking : scenery.ink;
        },
      );
    }
    for (const name of this.ends) {
      set(`end ${name.text}`, name, false, (opacity) => {
        Object.assign(context, { globalAlpha: opacity, fillStyle: scenery.halo });
        fillPlate(context, name);
        Object.assign(context, {
          globalAlpha: opacity * RIM_OPACITY,
          strokeStyle: scenery.ink,
          lineWidth: RIM_WIDTH,
        }).stroke();
        context.fillStyle = scenery.ink;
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

/** Joins a raised name to its roof, or it would be read as that of whatever lies behind it. */
function drawStalk(context: CanvasRenderingContext2D, { middle, roof, size }: RoofName, { halo, ink }: Scenery): void {
  const top = middle.y + HALF_HEIGHT * size;
  if (roof.y - top < SHORTEST_STALK) return;
  context.save();
  context.beginPath();
  context.moveTo(middle.x, top);
  context.lineTo(roof.x, roof.y);
  Object.assign(context, { strokeStyle: halo, lineWidth: STALK_CASING, globalAlpha: DIMMED_OPACITY }).stroke();
  Object.assign(context, { strokeStyle: ink, lineWidth: 1, globalAlpha: 1 }).stroke();
  context.restore();
}

function fillPlate(context: CanvasRenderingContext2D, { width, size }: Sign): void {
  const [halfWidth, halfHeight] = [(width / size / 2 + PADDING_ALONG) * SET_SIZE, HALF_HEIGHT * SET_SIZE];
  context.beginPath();
  context.roundRect(-halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight, halfHeight / 2);
  context.fill();
}
